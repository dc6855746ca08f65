//! How a splitter changes its Grid's tracks.

use crate::grid::{GridTracks, Resized, ShownTracks};

#[derive(Clone)]
pub(super) struct Resizing(pub ShownTracks);

/// For each axis, a prop and what it was resized to.
#[derive(Default)]
struct Changes([Option<(GridTracks, GridTracks)>; 2]);

impl Resized for Changes {
    /// A resize lasts until the prop itself changes.
    fn get(&mut self, axis: usize, prop: &GridTracks) -> Option<&GridTracks> {
        self.0[axis].take_if(|(before, _)| before != prop);
        self.0[axis].as_ref().map(|(_, resized)| resized)
    }

    fn set(&mut self, axis: usize, prop: GridTracks, resized: GridTracks) {
        self.0[axis] = Some((prop, resized));
    }
}

impl Resizing {
    /// The tracks that show, tracked.
    pub fn tracks(&self, axis: usize) -> GridTracks {
        self.0.with(axis, |_, tracks| tracks.clone())
    }

    pub fn resize(&self, axis: usize, tracks: GridTracks) {
        self.0.resize(axis, tracks, || Box::<Changes>::default());
    }
}
