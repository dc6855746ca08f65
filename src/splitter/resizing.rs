//! How a splitter changes its Grid's tracks.

use crate::dom::window_width;
use crate::grid::{AxisAt, GridTracks, Resized, ShownTracks};

#[derive(Clone)]
pub(super) struct Resizing(pub ShownTracks);

/// Each prop that was resized, and what to.
#[derive(Default)]
struct Changes(Vec<(AxisAt, GridTracks, GridTracks)>);

impl Resized for Changes {
    /// A resize lasts until the prop itself changes.
    fn get(&mut self, of: AxisAt, prop: &GridTracks) -> Option<&GridTracks> {
        self.0.retain(|(its, before, _)| *its != of || before == prop);
        self.0.iter().find(|(its, ..)| *its == of).map(|(.., resized)| resized)
    }

    fn set(&mut self, of: AxisAt, prop: GridTracks, resized: GridTracks) {
        self.0.retain(|(its, ..)| *its != of);
        self.0.push((of, prop, resized));
    }
}

impl Resizing {
    /// The tracks that show at the present width, tracked.
    pub fn tracks(&self, axis: usize) -> GridTracks {
        self.0.with(axis, window_width(), |_, tracks| tracks.clone())
    }

    pub fn resize(&self, axis: usize, tracks: GridTracks) {
        self.0.resize(axis, window_width(), tracks, || Box::<Changes>::default());
    }
}
