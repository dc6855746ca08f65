//! Panels that come and go.

use std::sync::Arc;

use super::{Model, NewLayout, Panels, REMEMBERED_PANELS};
use crate::workbench::layout::{MAX_DEPTH, WorkbenchLayout};

/// In a deeper tree, absent panels give up their groups, so that the user's edits have room.
const CROWDED_DEPTH: usize = MAX_DEPTH * 3 / 4;

impl Model {
    /// The children have changed.
    pub fn set_panels(&mut self, panels: Arc<Panels>) {
        let before = self.clone();
        self.panels = panels;
        if self.new_layout == Some(NewLayout::Empty) {
            self.layout = WorkbenchLayout::default();
        }
        let is_named = self.named_panels();
        let had_panels = self.layout.root.has_panel(&|_| true);
        self.set_closed(&[&before.closed, &before.panels], &|_| true);
        self.place_new_panels(before.active_document());
        if had_panels {
            self.show_opened(&before, &is_named);
        }
        self.show_requested();
        self.follow_selections(&before);
        if is_named.contains(&false) {
            self.forget_oldest();
        }
        self.finish();
    }

    /// The closed panels are those of `lists` that are absent and pass `keep`.
    fn set_closed(&mut self, lists: &[&Panels], keep: &dyn Fn(&str) -> bool) {
        let mut closed = Panels::default();
        for panel in lists.iter().flat_map(|panels| &panels.list) {
            if !self.panels.has(&panel.name) && keep(&panel.name) {
                closed.push(panel.clone());
            }
        }
        self.closed = Arc::new(closed);
    }

    /// Selects a panel that has opened in each group, and puts one of those in use.
    fn show_opened(&mut self, before: &Self, is_named: &[bool]) {
        let has_arrived = |name: &str| self.panels.has(name) && !before.panels.has(name);
        let arrivals = self.panels.list.iter().filter(|panel| has_arrived(&panel.name)).count();
        let is_new = |name: &str| self.panels.index_of_name(name).is_some_and(|at| !is_named[at]);
        let has_returned = |name: &str| {
            let was_closed = before.closed.has(name);
            let was_opened = if self.layout.is_hidden(name) {
                // If several come back at once, a `Suspense` has loaded them again.
                was_closed && arrivals == 1
            } else {
                // Before any input, a panel that arrives for the first time was only slow to load.
                was_closed || self.has_had_input
            };
            has_arrived(name) && was_opened && self.new_layout.is_none()
        };
        let mut opened = Vec::new();
        for group in self.layout.root.groups() {
            let new = group.panels.iter().rfind(|name| is_new(name));
            let selected = group.panels.get(group.selected).filter(|name| has_returned(name));
            let returned = || group.panels.iter().rfind(|name| has_returned(name));
            opened.extend(new.or(selected).or_else(returned).cloned());
        }
        let rank = |name: &&String| {
            (is_new(name), self.recent.iter().position(|used| used == *name), !self.is_tool(name))
        };
        let Some(foremost) = opened.iter().max_by_key(rank).cloned() else { return };
        for group in self.layout.root.groups_mut() {
            let index = opened.iter().find_map(|name| group.position(name));
            group.selected = index.unwrap_or(group.selected);
        }
        self.show(&foremost);
    }

    /// Panels that this Workbench has never had are forgotten before those that it saw close.
    pub(super) fn forget_oldest(&mut self) {
        let (panels, closed) = (self.panels.clone(), self.closed.clone());
        let mut is_placed = vec![false; closed.list.len()];
        let mut absent: usize = 0;
        for group in self.layout.root.groups() {
            for name in group.panels.iter().filter(|name| !panels.has(name)) {
                absent += 1;
                if let Some(index) = closed.index_of_name(name) {
                    is_placed[index] = true;
                }
            }
        }
        let mut excess = absent.saturating_sub(REMEMBERED_PANELS);
        self.layout.retain(&mut |name| {
            let is_forgotten = excess > 0 && !panels.has(name) && !closed.has(name);
            excess -= usize::from(is_forgotten);
            !is_forgotten
        });
        for is_placed in is_placed.iter_mut().filter(|is_placed| **is_placed).take(excess) {
            *is_placed = false;
        }
        let is_kept = |name: &str| closed.index_of_name(name).is_none_or(|index| is_placed[index]);
        self.layout.retain(&mut |name| is_kept(name));
        self.set_closed(&[&closed], &is_kept);
        self.keep_shallow();
    }

    pub(super) fn keep_shallow(&mut self) {
        if self.layout.root.depth() > CROWDED_DEPTH {
            self.layout.retain(&mut |name| self.panels.has(name));
        }
    }
}
