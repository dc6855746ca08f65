//! A Tree's outline as it is now, from its rows and from `expanded`.

use std::sync::Arc;

use super::{
    outline::{Given, Outline},
    setters::{FOLDER, LEVEL},
};
use crate::{
    attached::Item,
    page::warn,
    props::{Bound, Cached, Cause},
    selectable::Rows,
};

#[derive(Clone)]
pub struct Folders {
    rows: Cached<Rows>,
    outline: Cached<Outline>,
    expanded: Bound<Vec<String>>,
}

fn outline_of(rows: &Rows, expanded: &[String]) -> Outline {
    let given = |(item, is_expanded): (&Item, bool)| Given {
        level: item.get(&LEVEL).unwrap_or(1),
        is_folder: item.get(&FOLDER).is_some(),
        is_expanded,
    };
    let given: Vec<_> = rows.items.iter().zip(rows.keys.flags(expanded)).map(given).collect();
    let outline = Outline::new(&given);
    let is_wrong = |index: &usize| given[*index].level != outline.nodes[*index].look.level;
    if cfg!(debug_assertions)
        && let Some(index) = (0..given.len()).find(is_wrong)
    {
        let (key, level, used) =
            (&rows.keys.list[index], given[index].level, outline.nodes[index].look.level);
        warn(format_args!(
            "the row {key:?} has Tree::level({level}), so {used} is used. Start at 1, and go down one level at a time."
        ));
    }
    outline
}

impl Folders {
    pub fn new(rows: Cached<Rows>, expanded: Bound<Vec<String>>) -> Self {
        let (source, keys) = (rows.clone(), expanded.clone());
        Self {
            outline: Cached::new(move |_| outline_of(&source.read(), &keys.get())),
            rows,
            expanded,
        }
    }

    /// Tracked.
    pub fn outline(&self) -> Arc<Outline> {
        self.outline.read()
    }

    /// Opens or closes the row, and returns whether it is a folder.
    pub fn toggle(&self, index: usize) -> bool {
        let Some(is_open) = self.outline().nodes[index].look.is_open else { return false };
        let (mut keys, key) =
            (self.expanded.get_untracked(), self.rows.read().keys.list[index].clone());
        keys.retain(|other| *other != key);
        keys.extend((!is_open).then_some(key));
        self.expanded.set(keys);
        true
    }

    /// Opens all the folders around these rows.
    pub fn open_around(&self, indexes: &[usize]) {
        let (rows, outline, mut keys) =
            (self.rows.read(), self.outline(), self.expanded.get_untracked());
        let (count, mut are_open) = (keys.len(), rows.keys.flags(&keys));
        for folder in indexes.iter().flat_map(|index| outline.ancestors(*index)) {
            if !std::mem::replace(&mut are_open[folder], true) {
                keys.push(rows.keys.list[folder].clone());
            }
        }
        if keys.len() > count {
            self.expanded.write(keys, Cause::Other);
        }
    }
}
