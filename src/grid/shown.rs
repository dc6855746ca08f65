//! The tracks that a Grid shows: its props, or what a splitter has made of them.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use leptos::prelude::*;

use super::{layout::Layout, tracks::GridTracks};
use crate::attached::{Live, Marks};

/// A splitter's changes. The Grid only knows of them by this, so that it links none of their code.
pub(crate) trait Resized: Send + Sync {
    /// What takes the place of `prop`, if anything does.
    fn get(&mut self, axis: usize, prop: &GridTracks) -> Option<&GridTracks>;

    fn set(&mut self, axis: usize, prop: GridTracks, resized: GridTracks);
}

/// In context for a Grid's children.
#[derive(Clone)]
pub(crate) struct ShownTracks(Arc<Shared>);

struct Shared {
    layout: Live<Arc<Layout>>,
    resized: Mutex<Option<Box<dyn Resized>>>,
    on_resize: ArcTrigger,
}

impl ShownTracks {
    pub(super) fn new(layout: Live<Arc<Layout>>) -> Self {
        Self(Arc::new(Shared { layout, resized: Mutex::new(None), on_resize: ArcTrigger::new() }))
    }

    fn resized(&self) -> MutexGuard<'_, Option<Box<dyn Resized>>> {
        self.0.resized.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Tracked like a signal read.
    pub fn with<T>(&self, axis: usize, read: impl FnOnce(&Layout, &GridTracks) -> T) -> T {
        self.0.on_resize.track();
        let layout = self.0.layout.get();
        let (prop, mut resized) = (layout.tracks(axis), self.resized());
        read(&layout, resized.as_mut().and_then(|it| it.get(axis, prop)).unwrap_or(prop))
    }

    pub fn resize(&self, axis: usize, tracks: GridTracks, start: fn() -> Box<dyn Resized>) {
        let prop = untrack(|| self.0.layout.get()).tracks(axis).clone();
        self.resized().get_or_insert_with(start).set(axis, prop, tracks);
        self.0.on_resize.notify();
    }

    pub(super) fn mark_root(&self, marks: &mut Marks) {
        for axis in 0..2 {
            self.with(axis, |layout, tracks| layout.mark_axis(axis, tracks, marks));
        }
    }
}
