//! The way by which a splitter changes its Grid's tracks. Only the root's marks depend on it.

use std::sync::Arc;

use leptos::prelude::*;

use super::{GridTracks, layout::Layout};
use crate::attached::{Live, Marks};

/// In context for a Grid's children.
#[derive(Clone)]
pub(crate) struct Resizing {
    layout: Live<Arc<Layout>>,
    changes: ArcRwSignal<[Option<Change>; 2]>,
}

struct Change {
    prop: GridTracks,
    resized: GridTracks,
}

impl Resizing {
    pub(super) fn new(layout: Live<Arc<Layout>>) -> Self {
        Self { layout, changes: ArcRwSignal::default() }
    }

    /// The tracks to show, tracked. A resize lasts until the prop itself changes.
    pub fn tracks(&self, axis: usize) -> GridTracks {
        self.changes.track();
        let layout = self.layout.get();
        let prop = layout.tracks(axis);
        let mut changes = self.changes.write_untracked();
        changes[axis].take_if(|change| change.prop != *prop);
        changes[axis].as_ref().map_or(prop, |change| &change.resized).clone()
    }

    pub fn resize(&self, axis: usize, resized: GridTracks) {
        let prop = untrack(|| self.layout.get()).tracks(axis).clone();
        self.changes.write()[axis] = Some(Change { prop, resized });
    }

    pub(super) fn mark_root(&self, marks: &mut Marks) {
        for axis in 0..2 {
            self.layout.get().mark_axis(axis, &self.tracks(axis), marks);
        }
    }
}
