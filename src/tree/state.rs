//! What all the parts of one Tree share, and the marks of its rows.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;
use rustc_hash::FxHashMap;

use super::{
    TreeLabel, TreeMove,
    folders::Folders,
    outline::{Look, Outline},
    places::{Moving, Place},
    setters::LEVEL,
};
use crate::{
    attached::{Item, Marks},
    page::lock,
    props::Bound,
    selectable::{KEY, List, Rows},
};

pub struct State {
    pub list: Arc<List>,
    pub folders: Folders,
    pub can_be_moved: bool,
    pub can_move: Option<Callback<TreeMove, bool>>,
    pub renaming: Bound<String>,
    pub on_rename: Option<Callback<(String, String)>>,
    pub translate: Option<Callback<TreeLabel, String>>,
    pub marked: Mutex<Marked>,
}

#[derive(Default)]
pub struct Marked {
    /// How each item was last marked.
    looks: FxHashMap<u64, Look>,
    /// What all of them were last compared with. A click changes neither, and so does not go through the rows.
    checked: (Arc<Rows>, Arc<Outline>),
}

impl State {
    pub fn text(&self, label: TreeLabel) -> String {
        let english = label.to_string();
        self.translate.and_then(|translate| translate.try_run(label)).unwrap_or(english)
    }

    /// The selection if the row is in it, and otherwise just the row.
    pub fn keys_moving_with(&self, index: usize) -> Vec<String> {
        let mut selection = self.list.selection();
        if !selection.is_selected(index) {
            selection.selected = vec![index];
        }
        selection.selected.retain(|index| !selection.keys.are_disabled[*index]);
        selection.selected_keys()
    }

    /// `None` if that is no move, or the app refuses it.
    pub fn allowed_move(&self, rows: &Rows, moving: &Moving, place: Place) -> Option<TreeMove> {
        if !moving.is_move(place) || place.parent.is_some_and(|it| rows.keys.are_disabled[it]) {
            return None;
        }
        let key = |index: usize| rows.keys.list[index].clone();
        let change = TreeMove::new(
            moving.rows.iter().copied().map(key).collect(),
            place.parent.map(key),
            place.before.map(key),
        );
        self.can_move
            .is_none_or(|can_move| can_move.try_run(change.clone()) == Some(true))
            .then_some(change)
    }

    /// The outline is not tracked here: [`flush`](Self::flush) marks just the rows that change.
    pub fn mark(&self, item: &Item, marks: &mut Marks) {
        if item.get(&KEY).is_none() {
            return;
        }
        if self.list.mark(item, "treeitem", marks) && self.can_be_moved {
            marks.attribute("aria-description", self.text(TreeLabel::Keys));
        }
        let listed =
            untrack(|| Some(self.folders.outline().nodes[self.list.rows().index_of(item)?].look));
        // The server may stream a row after the others were read.
        let level = listed.map_or_else(|| item.get(&LEVEL).unwrap_or(1).max(1), |look| look.level);
        marks.attribute("aria-level", level.to_string());
        // The stylesheet has a rule for each of the first levels, which is faster than a style on each row.
        if level > super::LEVELS_IN_CSS {
            marks.style("--attached-level", level.to_string());
        }
        let Some(look) = listed else { return };
        lock(&self.marked).looks.insert(item.key(), look);
        marks.attribute("aria-posinset", look.position.to_string());
        marks.attribute("aria-setsize", look.siblings.to_string());
        if let Some(is_open) = look.is_open {
            marks.attribute("aria-expanded", if is_open { "true" } else { "false" });
        }
        marks.flag("data-attached-folded", look.is_hidden);
    }

    /// Marks the rows whose place has changed. Tracked.
    pub fn flush(&self) {
        let (rows, outline) = (self.list.rows(), self.folders.outline());
        let checked =
            std::mem::replace(&mut lock(&self.marked).checked, (rows.clone(), outline.clone()));
        if Arc::ptr_eq(&checked.0, &rows) && Arc::ptr_eq(&checked.1, &outline) {
            return;
        }
        let before = std::mem::take(&mut lock(&self.marked).looks);
        for (item, node) in rows.items.iter().zip(&outline.nodes) {
            if before.get(&item.key()) == Some(&node.look) {
                lock(&self.marked).looks.insert(item.key(), node.look);
            } else {
                untrack(|| (self.list.props.mark_again)(item.key()));
            }
        }
    }
}
