//! Tells of a new selection only the tabs and pages that it concerns, however many there are.

use std::collections::HashMap;

use leptos::prelude::*;

use super::selection::Selection;
use crate::dom::{self, Lifetime};

#[derive(Clone, Copy)]
pub(super) struct Spotlight {
    selection: Selection,
    /// Those that were told that they show.
    lit: StoredValue<Vec<u64>>,
    tabs: StoredValue<HashMap<u64, ArcTrigger>>,
}

impl Spotlight {
    pub fn new(
        selection: Selection,
        mark_page: impl Fn(u64) + 'static,
        lifetime: &Lifetime,
    ) -> Self {
        let spotlight =
            Self { selection, lit: StoredValue::default(), tabs: StoredValue::default() };
        let follow = move || {
            let mut keys = spotlight.lit.try_update_value(std::mem::take).unwrap_or_default();
            keys.extend(selection.shown().filter(|key| !keys.contains(key)));
            for key in keys {
                spotlight.tabs.try_with_value(|tabs| tabs.get(&key).map(ArcTrigger::notify));
                untrack(|| mark_page(key));
            }
        };
        lifetime.with(|| dom::effect(Box::new(follow)));
        spotlight
    }

    /// Untracked. A page is marked again when this changes, and a tab hears it from its trigger.
    pub fn shows(self, key: u64) -> bool {
        let shows = untrack(|| self.selection.shown()) == Some(key);
        if let Some(mut lit) = self.lit.try_write_value().filter(|lit| shows && !lit.contains(&key))
        {
            lit.push(key);
        }
        shows
    }

    /// For the tab that is being drawn.
    pub fn trigger(self, key: u64) -> ArcTrigger {
        let trigger = ArcTrigger::new();
        if !crate::attached::SERVER {
            self.tabs.try_update_value(|tabs| {
                if tabs.len() == tabs.capacity() {
                    tabs.retain(|key, _| untrack(|| self.selection.index_of(*key)).is_some());
                }
                tabs.insert(key, trigger.clone());
            });
        }
        trigger
    }
}
