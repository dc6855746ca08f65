//! The pages of a Tabs, by place, by identity and by name.

use std::{collections::HashMap, sync::Arc};

use super::setters::{DISABLED, HEADER, KEY};
use crate::attached::{Item, warn};

#[derive(PartialEq)]
pub(super) struct Pages {
    pub list: Vec<Item>,
    /// The identity of each.
    pub keys: Arc<[u64]>,
    pub index_of: HashMap<u64, usize>,
}

/// `index`, then the rest of `0..count`: onward first, and then back.
pub(super) fn outward(index: usize, count: usize) -> impl Iterator<Item = usize> {
    (index..count).chain((0..index.min(count)).rev())
}

impl Pages {
    pub fn new(mut list: Vec<Item>) -> Self {
        list.retain(|item| item.get(&HEADER).is_some());
        let keys: Arc<[u64]> = list.iter().map(Item::key).collect();
        Self { index_of: keys.iter().copied().zip(0..).collect(), keys, list }
    }

    /// Empty for a page with no `Tabs::key`.
    pub fn name_at(&self, index: usize) -> String {
        self.list.get(index).and_then(|page| page.get(&KEY)).unwrap_or_default()
    }

    /// The first of `heirs` that is here and enabled, or else the nearest such page to `index`.
    pub fn choose(&self, heirs: impl Iterator<Item = u64>, index: usize) -> Option<u64> {
        let heirs = heirs.filter_map(|key| self.index_of.get(&key).copied());
        let mut candidates = heirs.chain(outward(index, self.list.len())).peekable();
        let first = *candidates.peek()?;
        let index = candidates.find(|at| self.list[*at].get(&DISABLED).is_none());
        Some(self.keys[index.unwrap_or(first)])
    }

    /// The index of each name.
    pub fn names(&self) -> HashMap<String, usize> {
        let mut names = HashMap::new();
        for index in 0..self.list.len() {
            let name = self.name_at(index);
            if !name.is_empty() && *names.entry(name.clone()).or_insert(index) != index {
                warn(format_args!(
                    "two pages have Tabs::key({name:?}), so it selects the first. Give each its own."
                ));
            }
        }
        names
    }
}
