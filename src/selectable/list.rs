//! Keeps a [`Selection`] in step with the rows, with the app's `selected`, and with the rows' marks.

use std::sync::{Arc, Mutex, MutexGuard};

use leptos::prelude::*;

use super::{
    rows::{ITEM, Rows},
    selection::{Choice, IsDrawn, Selection},
    setters::{DISABLED, KEY},
};
use crate::{
    attached::{Item, Live, Marks},
    dom::{self, focus},
    page::lock,
    props::{Bound, Cached},
};

pub struct ListProps {
    pub rows: Cached<Rows>,
    /// For each row of a tree: itself, or the closed folder that hides it. Tracked.
    pub shown_as: Box<dyn Fn() -> Arc<Vec<usize>> + Send + Sync>,
    pub selected: Bound<Vec<String>>,
    pub multiple: Live<bool>,
    /// Opens the row at an index, and returns whether that means anything.
    pub open: Box<dyn Fn(usize) -> bool + Send + Sync>,
    pub mark_again: Box<dyn Fn(u64) + Send + Sync>,
}

pub struct List {
    pub props: ListProps,
    current: Mutex<Current>,
}

#[derive(Default)]
struct Current {
    rows: Arc<Rows>,
    shown_as: Arc<Vec<usize>>,
    /// How many writes of `selected` have been taken in.
    changes: u32,
    selection: Selection,
    tab_stop: Option<usize>,
    /// The items whose marks are out of date.
    stale: Vec<u64>,
}

impl Current {
    /// Notes the rows that are in both, and look different. A new row is marked anyway.
    fn replace(&mut self, rows: Arc<Rows>, selection: Selection) {
        let tab_stop = selection.tab_stop();
        let (old, new) =
            ((&self.rows, &self.selection, self.tab_stop), (&rows, &selection, tab_stop));
        for ((rows, selection, stop), (other_rows, other, other_stop)) in [(old, new), (new, old)] {
            for &index in selection.selected.iter().chain(&stop) {
                let look = (selection.is_selected(index), stop == Some(index));
                let differs = |at: usize| (other.is_selected(at), other_stop == Some(at)) != look;
                if other_rows.index_of(&rows.items[index]).is_some_and(differs) {
                    self.stale.push(rows.items[index].key());
                }
            }
        }
        (self.rows, self.selection, self.tab_stop) = (rows, selection, tab_stop);
    }
}

impl List {
    pub fn new(props: ListProps) -> Arc<Self> {
        Arc::new(Self { props, current: Mutex::default() })
    }

    /// Takes in the app's changes first. Tracked.
    fn current(&self) -> MutexGuard<'_, Current> {
        let ListProps { rows, shown_as, selected, .. } = &self.props;
        let (rows, shown_as, changes) = (rows.read(), shown_as(), selected.changes());
        let mut current = lock(&self.current);
        if !Arc::ptr_eq(&rows, &current.rows)
            || !Arc::ptr_eq(&shown_as, &current.shown_as)
            || changes != current.changes
        {
            let mut selection = current.selection.clone();
            selection.update(rows.keys.clone(), shown_as.clone(), &selected.get_untracked());
            current.replace(rows, selection);
            (current.shown_as, current.changes) = (shown_as, changes);
        }
        current
    }

    pub fn rows(&self) -> Arc<Rows> {
        self.props.rows.read()
    }

    pub fn selection(&self) -> Selection {
        self.current().selection.clone()
    }

    pub fn tab_stop(&self) -> Option<usize> {
        self.current().tab_stop
    }

    pub fn is_multiple(&self) -> bool {
        self.props.multiple.get()
    }

    /// Marks a row, and returns whether it is the tab stop. Not tracked: [`flush`](Self::flush) marks just those that change.
    pub fn mark(&self, item: &Item, role: &'static str, marks: &mut Marks) -> bool {
        let Some(key) = item.get(&KEY) else { return false };
        let current = untrack(|| self.current());
        let (is_selected, is_tab_stop) = match current.rows.index_of(item) {
            Some(index) => (current.selection.is_selected(index), current.tab_stop == Some(index)),
            // The server streams this row after the list was read.
            None => (self.props.selected.get_untracked().contains(&key), false),
        };
        marks.attribute(ITEM, key).attribute("role", role);
        marks.attribute("aria-selected", if is_selected { "true" } else { "false" });
        marks.attribute("tabindex", if is_tab_stop { "0" } else { "-1" });
        if item.get(&DISABLED).is_some() {
            marks.attribute("aria-disabled", "true");
        }
        is_tab_stop
    }

    /// Marks the rows whose state has changed. Tracked.
    pub fn flush(&self) {
        let stale = std::mem::take(&mut self.current().stale);
        untrack(|| stale.into_iter().for_each(&self.props.mark_again));
    }

    /// For what the user does. `change` returns whether to tell the app of the selection.
    fn change(&self, change: &dyn Fn(&mut Selection, IsDrawn) -> bool) {
        let (rows, mut selection) = (self.rows(), self.selection());
        let keys = change(&mut selection, &|index| rows.is_drawn(index))
            .then(|| selection.selected_keys());
        self.current().replace(rows, selection);
        if let Some(keys) = keys.filter(|keys| *keys != self.props.selected.get_untracked()) {
            self.props.selected.set(keys);
        }
        self.flush();
    }

    /// Does nothing to a row that is disabled or hidden.
    pub fn choose(&self, index: usize, choice: Choice) {
        self.change(&|it, is_drawn| {
            it.is_usable(index, &|_| true) && it.choose(index, choice, is_drawn)
        });
    }

    pub fn select_all(&self) {
        self.change(&|selection, is_drawn| {
            selection.select_all(is_drawn);
            true
        });
    }

    /// For a key. The row gets the focus, and scrolls into view.
    pub fn go_to(&self, index: usize, choice: Choice) {
        let Some(element) = self.rows().element(index) else { return };
        self.current().selection.anchor_at_focus();
        self.choose(index, choice);
        // The app's setter may have sent the focus elsewhere.
        if focus::active().is_none_or(|active| self.rows().target_at(&active).is_some()) {
            focus::give(&element);
        }
        dom::scroll_to(&element);
    }
}
