//! The pages of a Tabs, by index, by item key and by name.

use std::{collections::HashSet, sync::Arc};

use rustc_hash::FxHashMap;

use super::setters::{DISABLED, HEADER, KEY};
use crate::{attached::Item, page::warn};

#[derive(PartialEq)]
pub(super) struct Pages {
    pub list: Vec<Item>,
    /// The item key of each page.
    pub keys: Arc<[u64]>,
    pub index_of: FxHashMap<u64, usize>,
}

/// `index`, then the rest of `0..count`: forward first, and then backward.
pub(super) fn outward(index: usize, count: usize) -> impl Iterator<Item = usize> {
    (index..count).chain((0..index.min(count)).rev())
}

impl Pages {
    pub fn new(mut list: Vec<Item>) -> Self {
        list.retain(|item| item.get(&HEADER).is_some());
        let keys: Arc<[u64]> = list.iter().map(Item::key).collect();
        Self { index_of: keys.iter().copied().zip(0..).collect(), keys, list }
    }

    /// Whether the pages that are in both are in the same order.
    pub fn keeps_order_of(&self, other: &Self) -> bool {
        other.keys.iter().filter_map(|key| self.index_of.get(key)).is_sorted()
    }

    /// Empty for a page with no `Tabs::key`.
    pub fn name_at(&self, index: usize) -> String {
        self.list.get(index).and_then(|page| page.get(&KEY)).unwrap_or_default()
    }

    /// The first of `preferred` that is here and enabled, or else the nearest such page to `index`.
    pub fn choose(&self, preferred: impl Iterator<Item = u64>, index: usize) -> Option<u64> {
        let preferred = preferred.filter_map(|key| self.index_of.get(&key).copied());
        let mut candidates = preferred.chain(outward(index, self.list.len())).peekable();
        let first = *candidates.peek()?;
        let index = candidates.find(|index| self.list[*index].get(&DISABLED).is_none());
        Some(self.keys[index.unwrap_or(first)])
    }

    /// The index of the first page with this `Tabs::key`.
    pub fn find(&self, name: &str) -> Option<usize> {
        (0..self.list.len()).find(|index| !name.is_empty() && self.name_at(*index) == name)
    }

    pub fn warn_of_repeated_names(&self) {
        let mut names = HashSet::new();
        for name in (0..self.list.len()).map(|index| self.name_at(index)) {
            if !name.is_empty() && !names.insert(name.clone()) {
                warn(format_args!(
                    "two pages have Tabs::key({name:?}), so it selects the first. Give each its own."
                ));
            }
        }
    }
}
