//! Shows the rows that the app selects: opens their folders, and scrolls to the first.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
    sync::Arc,
};

use leptos::prelude::untrack;
use web_sys::Element;

use super::state::State;
use crate::{
    dom::{self, Resizes, weak_job},
    selectable::Keys,
};

pub struct Revealer {
    state: Arc<State>,
    /// `selected` as it last was, and how often the app had written it.
    known: RefCell<(Vec<String>, u32)>,
    /// Keys that the app has selected, and whose rows have yet to come.
    awaited: RefCell<Vec<String>>,
    /// The key of the row to scroll to, which waits while the Tree is hidden.
    scroll_target: Cell<Option<String>>,
    _resizes: Option<Resizes>,
}

impl Revealer {
    pub fn new(state: Arc<State>, root: &Element) -> Rc<Self> {
        let selected = &state.list.props.selected;
        Rc::new_cyclic(|this| Self {
            known: RefCell::new((selected.get_untracked(), selected.revision())),
            state: state.clone(),
            awaited: RefCell::default(),
            scroll_target: Cell::new(None),
            _resizes: Resizes::of(&[root], weak_job(this, Self::scroll)),
        })
    }

    /// Call this in an effect.
    pub fn follow(&self) {
        let (rows, selected) = (self.state.list.rows(), &self.state.list.props.selected);
        let (keys, revision) = (selected.get(), selected.revision());
        let (keys_before, revision_before) = self.known.replace((keys.clone(), revision));
        if revision != revision_before {
            self.awaited.replace(newly_selected(keys_before, keys));
        } else if keys != keys_before {
            self.awaited.take();
            self.scroll_target.take();
        }
        let mut arrived = Vec::new();
        self.awaited
            .borrow_mut()
            .retain(|key| rows.keys.index_of(key).inspect(|it| arrived.push(*it)).is_none());
        if let Some(first) = arrived.first() {
            self.scroll_target.set(Some(rows.keys.list[*first].clone()));
            untrack(|| {
                self.state.folders.open_around(&arrived);
                self.state.flush();
            });
            self.scroll();
        }
    }

    fn scroll(&self) {
        let (rows, Some(key)) = (untrack(|| self.state.list.rows()), self.scroll_target.take())
        else {
            return;
        };
        match rows.keys.index_of(&key).and_then(|index| rows.element(index)) {
            Some(row) if dom::has_box(&row) => dom::scroll_to(&row),
            _ => self.scroll_target.set(Some(key)),
        }
    }
}

/// An app that writes the same keys again asks to see them again.
fn newly_selected(before: Vec<String>, mut now: Vec<String>) -> Vec<String> {
    if before != now {
        let mut known = Keys::default();
        before.into_iter().for_each(|key| _ = known.push(key, false));
        now.retain(|key| known.index_of(key).is_none());
    }
    now
}
