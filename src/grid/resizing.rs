//! The way by which a splitter changes its Grid's tracks.

use leptos::prelude::*;

use super::{GridTracks, layout::Layout};

/// In context for a Grid's children.
#[derive(Clone)]
pub(crate) struct Resizing {
    pub layout: ArcMemo<Layout>,
    pub(super) resized: Resized,
}

/// For each axis: the prop that was resized, and what it became.
#[derive(Clone, Default)]
pub(super) struct Resized(ArcRwSignal<[Change; 2]>);

#[derive(Default)]
struct Change {
    prop: GridTracks,
    resized: Option<GridTracks>,
}

impl Resized {
    /// The tracks to show. A resize lasts until the prop itself changes.
    pub fn over(&self, props: [GridTracks; 2]) -> [GridTracks; 2] {
        self.0.track();
        let mut shown = props;
        if let Some(mut changes) = self.0.try_write_untracked() {
            for (change, tracks) in changes.iter_mut().zip(&mut shown) {
                if change.prop != *tracks {
                    *change = Change { prop: tracks.clone(), resized: None };
                } else if let Some(resized) = &change.resized {
                    tracks.clone_from(resized);
                }
            }
        }
        shown
    }
}

impl Resizing {
    pub fn resize(&self, axis: usize, tracks: GridTracks) {
        self.resized.0.write()[axis].resized = Some(tracks);
    }
}
