//! The pages of a Tabs, by index, by item key and by name.

use std::{collections::HashSet, sync::Arc};

use rustc_hash::FxHashMap;

use super::setters::{DISABLED, HEADER, KEY};
use crate::{attached::Item, page::warn};

#[derive(PartialEq)]
pub(super) struct Pages {
    pub list: Vec<Item>,
    /// The item key of each page.
    pub keys: Arc<Vec<u64>>,
    pub index_of: FxHashMap<u64, usize>,
}

/// `index`, then the rest of `0..count`: forward first, and then backward.
fn outward(index: usize, count: usize) -> impl Iterator<Item = usize> {
    (0..count).map(move |step| if index < count - step { index + step } else { count - 1 - step })
}

impl Pages {
    pub fn new(items: Vec<Item>) -> Self {
        let (mut list, mut keys, mut index_of) = (Vec::new(), Vec::new(), FxHashMap::default());
        for item in items {
            if item.get(&HEADER).is_some() {
                index_of.insert(item.key(), list.len());
                keys.push(item.key());
                list.push(item);
            }
        }
        Self { list, keys: Arc::new(keys), index_of }
    }

    /// Whether the pages that are in both are in the same order.
    pub fn keeps_order_of(&self, other: &Self) -> bool {
        other.keys.iter().filter_map(|key| self.index_of.get(key)).is_sorted()
    }

    /// Empty for a page with no `Tabs::key`.
    pub fn name_at(&self, index: usize) -> String {
        self.list.get(index).and_then(|page| page.get(&KEY)).unwrap_or_default()
    }

    /// Of the keys in `preferred` whose pages are here and enabled, the nearest to position `near`. Or else
    /// the nearest such page to `index`. A disabled page is chosen only if all are.
    pub fn choose(&self, preferred: &[u64], near: usize, index: usize) -> Option<u64> {
        let mut first = None;
        for (keys, start) in [(preferred, near), (&self.keys, index)] {
            for at in outward(start, keys.len()) {
                let Some(page) = self.index_of.get(&keys[at]) else { continue };
                if self.list[*page].get(&DISABLED).is_none() {
                    return Some(keys[at]);
                }
                first = first.or(Some(keys[at]));
            }
        }
        first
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
