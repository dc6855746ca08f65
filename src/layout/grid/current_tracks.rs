//! The tracks that a Grid shows: its props, or what a splitter has made of them.

use std::{
    any::Any,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use leptos::prelude::*;

use super::{
    layout::{Layout, Layouts},
    shut,
    tracks::GridTracks,
};
use crate::attached::{Live, Marks};

/// An axis, and the width from which its tracks hold.
pub(crate) type AxisAt = (usize, u32);

/// A splitter's changes. The Grid only knows of them by this, so that it links none of their code.
pub(crate) trait Resized: Any + Send + Sync {
    /// What takes the place of the `props` that hold from `width`.
    fn shown<'a>(&'a mut self, width: u32, props: [&'a GridTracks; 2]) -> [&'a GridTracks; 2];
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

    pub fn resized(&self) -> MutexGuard<'_, Option<Box<dyn Resized>>> {
        self.0.resized.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn notify(&self) {
        self.0.on_resize.notify();
    }

    /// The width from which the tracks in a window of `width` hold.
    pub fn band(&self, width: u32) -> u32 {
        untrack(|| self.0.layout.get()).at(width).0
    }

    /// The rows and the columns in a window of `width`, tracked like a signal read.
    pub fn with(&self, width: u32, read: &mut dyn FnMut(&Layout, [&GridTracks; 2])) {
        self.0.on_resize.track();
        let layouts = self.0.layout.get();
        let ((from, layout), mut resized) = (layouts.at(width), self.resized());
        let props = [layout.tracks(0), layout.tracks(1)];
        read(layout, resized.as_mut().map_or(props, |resized| resized.shown(*from, props)));
    }

    pub fn get(&self, width: u32) -> [GridTracks; 2] {
        let mut copy = Default::default();
        self.with(width, &mut |_, tracks| copy = tracks.map(GridTracks::clone));
        copy
    }

    pub(super) fn mark_root(&self, width: Option<u32>, marks: &mut Marks) {
        self.with(width.unwrap_or(0), &mut |layout, tracks| {
            for (axis, tracks) in tracks.into_iter().enumerate() {
                layout.mark_axis(axis, tracks, marks);
            }
            if width.is_some() {
                layout.mark_flow(marks);
            }
            if layout.can_shut {
                shut::mark_root(tracks, width.is_some(), marks);
            }
        });
    }
}
