//! Updates only the pages and tabs that a new selection changes, however many there are.

use std::sync::{Arc, Mutex, MutexGuard};

use leptos::prelude::*;

use super::selection::Selection;
use crate::{dom, page::lock};

pub(super) struct SelectionUpdates {
    pub selection: Arc<Selection>,
    /// The pages that were told that they are selected.
    told: Mutex<Vec<u64>>,
}

impl SelectionUpdates {
    pub fn new(selection: Arc<Selection>) -> Arc<Self> {
        Arc::new(Self { selection, told: Mutex::default() })
    }

    fn told(&self) -> MutexGuard<'_, Vec<u64>> {
        lock(&self.told)
    }

    /// Starts an effect that calls `update` for each page whose [`is_selected`](Self::is_selected)
    /// may have changed.
    pub fn follow(self: Arc<Self>, update: impl Fn(u64) + 'static) {
        dom::effect(Box::new(move || {
            let mut keys = std::mem::take(&mut *self.told());
            keys.extend(self.selection.selected().filter(|key| !keys.contains(key)));
            untrack(|| {
                for key in keys {
                    update(key);
                }
            });
        }));
    }

    /// Not tracked.
    pub fn is_selected(&self, key: u64) -> bool {
        let is_selected = untrack(|| self.selection.selected()) == Some(key);
        let mut told = self.told();
        if is_selected && !told.contains(&key) {
            told.push(key);
        }
        is_selected
    }
}
