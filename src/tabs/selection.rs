//! Which page shows. The app speaks of an index, but the selection belongs to a page.

use std::{collections::HashMap, time::Duration};

use leptos::prelude::*;

use super::{DISABLED, HEADER};
use crate::{
    attached::{Item, warn},
    binding::Bound,
    dom::{self, Lifetime},
};

#[derive(Clone, Copy)]
pub(super) struct Selection {
    pages: Memo<Pages>,
    selected: StoredValue<Bound<usize>>,
    /// Counts the writes to `selected`, also of the same index.
    writes: Memo<usize>,
    pin: StoredValue<Option<Pin>>,
    shown: Memo<Option<u64>>,
}

#[derive(PartialEq)]
struct Pages {
    list: Vec<Item>,
    index_of: HashMap<u64, usize>,
}

/// Ties the selection to a page, until `selected` is written again.
struct Pin {
    write: usize,
    /// That page, then the ones after it, then the ones before: who inherits if it goes.
    heirs: Vec<u64>,
}

/// `index`, then the rest of `0..count`: onward first, and then back.
fn outward(index: usize, count: usize) -> impl Iterator<Item = usize> {
    (index..count).chain((0..index.min(count)).rev())
}

impl Pages {
    fn choose(&self, selected: usize, pin: Option<&Pin>) -> Option<u64> {
        let heirs = pin.iter().flat_map(|pin| &pin.heirs);
        let heirs = heirs.filter_map(|key| self.index_of.get(key).copied());
        let mut candidates = heirs.chain(outward(selected, self.list.len())).peekable();
        let first = *candidates.peek()?;
        let index = candidates.find(|at| self.list[*at].get(&DISABLED).is_none());
        Some(self.list[index.unwrap_or(first)].key())
    }
}

impl Selection {
    pub fn new(items: Signal<Vec<Item>>, selected: Bound<usize>, lifetime: &Lifetime) -> Self {
        let selected = StoredValue::new(selected);
        let pages = Memo::new(move |_| {
            let mut list = items.try_get().unwrap_or_default();
            list.retain(|item| item.get(&HEADER).is_some());
            let index_of = list.iter().map(Item::key).zip(0..).collect();
            Pages { list, index_of }
        });
        let writes = Memo::new(move |before: Option<&usize>| {
            selected.try_with_value(Bound::get);
            before.map_or(0, |count| count.wrapping_add(1))
        });
        let pin = StoredValue::new(None::<Pin>);
        let shown = Memo::new(move |_| {
            let (write, pin) = (writes.try_get()?, pin.try_read_value()?);
            let pin = pin.as_ref().filter(|pin| pin.write == write);
            pages.try_read()?.choose(selected.try_with_value(Bound::get_untracked)?, pin)
        });
        let selection = Self { pages, selected, writes, pin, shown };

        let keep_settled = move |has_run: Option<()>| {
            pages.track();
            shown.track();
            writes.track();
            if has_run.is_none() || selection.is_pinned() {
                selection.settle();
            } else {
                // An app that adds a page and selects it means the list that is still on its way.
                let settle = dom::under_owner(move || _ = selection.settle());
                set_timeout(settle, Duration::ZERO);
            }
        };
        lifetime.with(|| Effect::new(keep_settled));
        selection
    }

    fn is_pinned(self) -> bool {
        let write = self.writes.try_get_untracked();
        self.pin.try_with_value(|pin| pin.as_ref().map(|pin| pin.write) == write) == Some(true)
    }

    /// Pins the page that shows, and tells `selected` its index.
    fn settle(self) -> Option<()> {
        untrack(|| {
            let is_pinned = self.is_pinned();
            if !is_pinned && !self.check_range() {
                return None;
            }
            // With no page, as while a fallback shows, the pin waits for the pages to come back.
            let index = self.index_of(self.shown.try_get()??)?;
            let keys: Vec<u64> = self.pages.try_read()?.list.iter().map(Item::key).collect();
            let selected = self.selected.try_get_value()?;
            if selected.get() != index {
                selected.set(index);
            }
            let heirs = outward(index, keys.len()).map(|at| keys[at]).collect();
            self.pin.set_value(Some(Pin { write: self.writes.try_get()?, heirs }));
            Some(())
        })
    }

    /// Whether there is a page at `selected`. Warns if there are pages, but not that one.
    pub fn check_range(self) -> bool {
        let count = self.pages.try_with_untracked(|pages| pages.list.len()).unwrap_or(0);
        let selected = self.selected.try_with_value(Bound::get_untracked).unwrap_or(0);
        if count > 0 && selected >= count {
            warn(format_args!(
                "Tabs has no page {selected}, so the last one shows. `selected` counts from 0."
            ));
        }
        selected < count
    }

    pub fn select(self, key: u64) {
        if let Some(index) = untrack(|| self.index_of(key)) {
            self.selected.try_get_value().inspect(|selected| selected.set(index));
            self.settle();
        }
    }

    pub fn shows(self, key: u64) -> bool {
        self.shown.try_get() == Some(Some(key))
    }

    pub fn pages(self) -> Vec<Item> {
        self.pages.try_with(|pages| pages.list.clone()).unwrap_or_default()
    }

    pub fn index_of(self, key: u64) -> Option<usize> {
        self.pages.try_read()?.index_of.get(&key).copied()
    }

    pub fn page(self, key: u64) -> Option<Item> {
        self.pages.try_read()?.list.get(self.index_of(key)?).cloned()
    }
}
