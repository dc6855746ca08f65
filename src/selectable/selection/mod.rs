//! The rules of selection. There is no DOM here: a row is an index into a list of keys.

#[cfg(test)]
mod tests;

use std::sync::Arc;

use rustc_hash::FxHashMap;

/// The rows, in the order shown.
#[derive(Default, PartialEq)]
pub struct Keys {
    pub list: Vec<String>,
    pub are_disabled: Vec<bool>,
    index_of: FxHashMap<String, usize>,
}

impl Keys {
    /// Returns `false` if an earlier row has this key. The key then stands for that row.
    pub fn push(&mut self, key: String, is_disabled: bool) -> bool {
        let is_new = self.index_of(&key).is_none();
        if is_new {
            self.index_of.insert(key.clone(), self.list.len());
        }
        self.list.push(key);
        self.are_disabled.push(is_disabled);
        is_new
    }

    pub fn index_of(&self, key: &str) -> Option<usize> {
        self.index_of.get(key).copied()
    }

    /// For each row, whether its key is one of `keys`.
    pub fn flags(&self, keys: &[String]) -> Vec<bool> {
        let mut flags = vec![false; self.list.len()];
        for index in keys.iter().filter_map(|key| self.index_of(key)) {
            flags[index] = true;
        }
        flags
    }
}

/// What a click or a key does to the row that it leads to. The row gets the focus in any case.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Choice {
    Only,
    Toggle,
    /// The range from the anchor.
    Extend,
    /// Like `Only`, unless the row is selected already.
    Include,
    Focus,
}

/// Whether the app's own CSS shows the row at an index.
pub type IsDrawn<'a> = &'a dyn Fn(usize) -> bool;

#[derive(Clone, Default)]
pub struct Selection {
    pub keys: Arc<Keys>,
    /// For each row of a tree: itself, or the closed folder that hides it. It is empty for a flat list.
    shown_as: Arc<Vec<usize>>,
    /// In ascending order.
    pub selected: Vec<usize>,
    pub focus: Option<usize>,
    anchor: Option<usize>,
    /// The rows that only the last range has selected.
    range: Vec<usize>,
}

impl Selection {
    /// Takes in what the app has changed. The focus, the anchor and the range stay with their keys.
    pub fn update(&mut self, keys: Arc<Keys>, shown_as: Arc<Vec<usize>>, selected: &[String]) {
        let has_new_rows = !Arc::ptr_eq(&keys, &self.keys);
        let is_written = self.selected_keys() != selected;
        if has_new_rows {
            let old = std::mem::replace(&mut self.keys, keys.clone());
            let find = |index: usize| keys.index_of(&old.list[index]);
            let last = (0..keys.list.len()).next_back();
            self.focus =
                self.focus.and_then(|focus| (focus..old.list.len()).find_map(find).or(last));
            self.anchor = self.anchor.and_then(find);
            self.range = self.range.iter().copied().filter_map(find).collect();
        }
        if has_new_rows || is_written {
            self.set_flags(&keys.flags(selected));
        }
        if is_written {
            self.range.clear();
            self.anchor = self.anchor.filter(|anchor| self.is_selected(*anchor));
        }
        self.shown_as = shown_as;
        self.anchor = self.anchor.map(|anchor| self.shown_as(anchor));
        self.focus = self.focus.and_then(|focus| self.nearest(self.shown_as(focus), &|_| true));
    }

    fn shown_as(&self, index: usize) -> usize {
        self.shown_as.get(index).copied().unwrap_or(index)
    }

    pub fn is_in_sight(&self, index: usize, is_drawn: IsDrawn) -> bool {
        self.shown_as(index) == index && is_drawn(index)
    }

    pub fn is_usable(&self, index: usize, is_drawn: IsDrawn) -> bool {
        self.keys.are_disabled.get(index) == Some(&false) && self.is_in_sight(index, is_drawn)
    }

    pub fn is_selected(&self, index: usize) -> bool {
        self.selected.binary_search(&index).is_ok()
    }

    pub fn selected_keys(&self) -> Vec<String> {
        self.selected.iter().map(|index| self.keys.list[*index].clone()).collect()
    }

    /// The first usable row from `index` on, or else the last one before it.
    pub fn nearest(&self, index: usize, is_drawn: IsDrawn) -> Option<usize> {
        let is_usable = |index: &usize| self.is_usable(*index, is_drawn);
        (index..self.keys.list.len()).find(is_usable).or_else(|| (0..index).rfind(is_usable))
    }

    /// The row at which the focus enters the list.
    pub fn tab_stop(&self) -> Option<usize> {
        self.focus.or_else(|| self.first_selected()).or_else(|| self.nearest(0, &|_| true))
    }

    fn first_selected(&self) -> Option<usize> {
        self.selected.iter().copied().find(|index| self.is_usable(*index, &|_| true))
    }

    /// Call this before a key moves on from the focus. With no anchor yet, a range starts there.
    pub fn anchor_at_focus(&mut self) {
        self.anchor = self.anchor.or(self.focus);
    }

    /// Returns `false` if only the focus has moved.
    pub fn choose(&mut self, index: usize, choice: Choice, is_drawn: IsDrawn) -> bool {
        self.focus = Some(index);
        match (choice, self.selected.binary_search(&index)) {
            (Choice::Focus, _) | (Choice::Include, Ok(_)) => return false,
            (Choice::Extend, _) => {
                self.extend_to(index, is_drawn);
                return true;
            }
            (Choice::Only | Choice::Include, _) => self.selected = vec![index],
            (Choice::Toggle, Ok(position)) => _ = self.selected.remove(position),
            (Choice::Toggle, Err(position)) => self.selected.insert(position, index),
        }
        self.anchor = Some(index);
        self.range.clear();
        true
    }

    fn extend_to(&mut self, index: usize, is_drawn: IsDrawn) {
        let anchor = self.anchor.or_else(|| self.first_selected()).unwrap_or(index);
        self.anchor = Some(anchor);
        self.add_range(anchor.min(index), anchor.max(index) + 1, is_drawn);
    }

    pub fn select_all(&mut self, is_drawn: IsDrawn) {
        self.range.clear();
        self.add_range(0, self.keys.list.len(), is_drawn);
        self.range.clear();
    }

    /// Replaces the last range.
    fn add_range(&mut self, start: usize, end: usize, is_drawn: IsDrawn) {
        let mut flags = vec![false; self.keys.list.len()];
        for index in &self.selected {
            flags[*index] = true;
        }
        for index in std::mem::take(&mut self.range) {
            flags[index] = false;
        }
        for (index, flag) in flags.iter_mut().enumerate().take(end).skip(start) {
            if !*flag && self.is_usable(index, is_drawn) {
                *flag = true;
                self.range.push(index);
            }
        }
        self.set_flags(&flags);
    }

    fn set_flags(&mut self, flags: &[bool]) {
        self.selected = (0..flags.len()).filter(|index| flags[*index]).collect();
    }
}
