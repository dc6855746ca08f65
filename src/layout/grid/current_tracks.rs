//! The tracks that a Grid has now: its props, or what its splitters have made of them.

use std::{
    any::Any,
    sync::{Arc, Mutex, MutexGuard},
};

use leptos::prelude::*;
use web_sys::Element;

use super::{
    collapsed::{self, browser::CollapsedPanes},
    layout::{Layout, Layouts},
    tracks::GridTracks,
};
use crate::{
    attached::{Breakpoint, Live, Marks},
    dom::{self, Axis, PerAxis},
    page::lock,
};

/// The changes that splitters have made. This is a trait so that a plain Grid links none of that code,
/// which saves it over 3 KB of gzipped wasm.
pub(super) trait Resized: Any + Send + Sync {
    /// The tracks that replace `props`, which apply from `breakpoint`.
    fn tracks<'a>(
        &'a mut self,
        breakpoint: Breakpoint,
        props: PerAxis<&'a GridTracks>,
    ) -> PerAxis<&'a GridTracks>;

    /// Those tracks as CSS should get them, if some may shrink to fit.
    fn shrinkable(&self, breakpoint: Breakpoint, axis: Axis) -> Option<GridTracks>;
}

/// In context for a Grid's children.
#[derive(Clone)]
pub(crate) struct CurrentTracks(Arc<TrackState>);

struct TrackState {
    layouts: Live<Arc<Layouts>>,
    resized: Mutex<Option<Box<dyn Resized>>>,
    on_resize: ArcTrigger,
}

impl CurrentTracks {
    pub(super) fn new(layouts: Live<Arc<Layouts>>) -> Self {
        Self(Arc::new(TrackState {
            layouts,
            resized: Mutex::new(None),
            on_resize: ArcTrigger::new(),
        }))
    }

    pub(super) fn resized(&self) -> MutexGuard<'_, Option<Box<dyn Resized>>> {
        lock(&self.0.resized)
    }

    pub(super) fn notify(&self) {
        self.0.on_resize.notify();
    }

    /// Has the current effect run again when the Grid's props change.
    pub(super) fn track_props(&self) {
        self.0.layouts.get();
    }

    pub(super) fn layouts(&self) -> Arc<Layouts> {
        untrack(|| self.0.layouts.get())
    }

    /// Reads the tracks at `width`. Tracked like a signal read.
    pub(super) fn with(
        &self,
        width: Breakpoint,
        read: &mut dyn FnMut(&Layout, PerAxis<&GridTracks>),
    ) {
        self.0.on_resize.track();
        let layouts = self.0.layouts.get();
        let ((breakpoint, layout), mut resized) = (layouts.at(width), self.resized());
        let props = PerAxis::from_fn(|axis| layout.tracks(axis));
        read(layout, resized.as_mut().map_or(props, |resized| resized.tracks(*breakpoint, props)));
    }

    pub(super) fn get(&self, width: Breakpoint) -> PerAxis<GridTracks> {
        let mut copy = PerAxis::default();
        self.with(width, &mut |_, tracks| copy = PerAxis::from_fn(|axis| tracks[axis].clone()));
        copy
    }

    /// Tells one Grid's tracks from another's.
    pub(super) fn id(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    /// The widths of the window and of the query container around `grid`.
    pub(super) fn width_at(&self, grid: &Element) -> Breakpoint {
        let container = self.layouts().uses_container_width().then(|| dom::container_width(grid));
        Breakpoint::of_window(dom::window_width())
            .and(Breakpoint::of_container(container.unwrap_or(0)))
    }

    /// The tracks of `grid` at its current width. Tracked like a signal read.
    pub(super) fn at_width_of(&self, grid: &Element) -> PerAxis<GridTracks> {
        self.get(self.width_at(grid))
    }

    pub(super) fn mark_root(&self, width: Option<Breakpoint>, marks: &mut Marks) {
        let at = width.unwrap_or_default();
        let tracks = self.get(at);
        let layouts = self.layouts();
        let (breakpoint, layout) = layouts.at(at);
        for axis in Axis::BOTH {
            let shrinkable =
                self.resized().as_ref().and_then(|resized| resized.shrinkable(*breakpoint, axis));
            layout.mark_axis(axis, shrinkable.as_ref().unwrap_or(&tracks[axis]), marks);
        }
        if width.is_some() {
            layout.mark_flow(marks);
        }
        if layout.can_collapse {
            collapsed::mark_root(PerAxis::from_fn(|axis| &tracks[axis]), width.is_some(), marks);
        }
        if layouts.can_collapse() {
            let this = self.clone();
            marks.hold(move |grid| CollapsedPanes::follow(grid, &this));
        }
    }
}
