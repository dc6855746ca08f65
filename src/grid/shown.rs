//! The tracks that a Grid shows: its props, or what a splitter has made of them.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use leptos::prelude::*;

use super::{
    layout::{Layout, Layouts},
    tracks::GridTracks,
};
use crate::attached::{Live, Marks};

/// An axis, and the width from which its tracks hold.
pub(crate) type AxisAt = (usize, u32);

/// A splitter's changes. The Grid only knows of them by this, so that it links none of their code.
pub(crate) trait Resized: Send + Sync {
    /// What takes the place of `prop`, if anything does.
    fn get(&mut self, of: AxisAt, prop: &GridTracks) -> Option<&GridTracks>;

    fn set(&mut self, of: AxisAt, prop: GridTracks, resized: GridTracks);
}

/// In context for a Grid's children.
#[derive(Clone)]
pub(crate) struct ShownTracks(Arc<Shared>);

struct Shared {
    layout: Live<Arc<Layouts>>,
    resized: Mutex<Option<Box<dyn Resized>>>,
    on_resize: ArcTrigger,
}

impl ShownTracks {
    pub(super) fn new(layout: Live<Arc<Layouts>>) -> Self {
        Self(Arc::new(Shared { layout, resized: Mutex::new(None), on_resize: ArcTrigger::new() }))
    }

    fn resized(&self) -> MutexGuard<'_, Option<Box<dyn Resized>>> {
        self.0.resized.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The tracks in a window of `width`, tracked like a signal read.
    pub fn with<T>(
        &self,
        axis: usize,
        width: u32,
        read: impl FnOnce(&Layout, &GridTracks) -> T,
    ) -> T {
        self.0.on_resize.track();
        let layouts = self.0.layout.get();
        let ((from, layout), mut resized) = (layouts.at(width), self.resized());
        let prop = layout.tracks(axis);
        read(layout, resized.as_mut().and_then(|it| it.get((axis, *from), prop)).unwrap_or(prop))
    }

    pub fn resize(
        &self,
        axis: usize,
        width: u32,
        tracks: GridTracks,
        start: fn() -> Box<dyn Resized>,
    ) {
        let layouts = untrack(|| self.0.layout.get());
        let (from, layout) = layouts.at(width);
        self.resized().get_or_insert_with(start).set(
            (axis, *from),
            layout.tracks(axis).clone(),
            tracks,
        );
        self.0.on_resize.notify();
    }

    pub(super) fn mark_root(&self, width: Option<u32>, marks: &mut Marks) {
        for axis in 0..2 {
            self.with(axis, width.unwrap_or(0), |layout, tracks| {
                layout.mark_axis(axis, tracks, marks);
                if width.is_some() {
                    layout.mark_flow(marks);
                }
            });
        }
    }
}
