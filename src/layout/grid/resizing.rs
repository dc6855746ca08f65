//! How a splitter changes its Grid's tracks.

use std::any::Any;

use leptos::prelude::untrack;

use super::limits::are_alike;
use crate::{
    dom::window_width,
    layout::grid::{AxisAt, GridTracks, Resized, ShownTracks},
};

#[derive(Clone)]
pub(super) struct Resizing(ShownTracks);

#[derive(Default)]
struct Histories(Vec<History>);

/// What became of one prop.
struct History {
    of: AxisAt,
    /// As the app first gave it, which outlasts the resizes that the app stores in it.
    first: GridTracks,
    prop: GridTracks,
    shown: GridTracks,
}

impl History {
    /// A resize lasts until the app changes the prop, other than to shut or open a track.
    fn follow(&mut self, prop: &GridTracks) {
        if self.prop == *prop {
            return;
        }
        let mut toggled = self.prop.clone();
        for (at, (before, now)) in self.prop.iter().zip(&**prop).enumerate() {
            if before.is_collapsed != now.is_collapsed {
                toggled.toggle(at + 1);
                if self.shown[at].is_collapsed != now.is_collapsed {
                    self.shown.toggle(at + 1);
                }
            }
        }
        if !are_alike(&self.first, prop) {
            self.first = prop.clone();
        }
        if toggled != *prop {
            self.shown = prop.clone();
        }
        self.prop = prop.clone();
    }
}

impl Histories {
    fn find(&mut self, of: AxisAt) -> Option<&mut History> {
        self.0.iter_mut().find(|history| history.of == of)
    }
}

impl Resized for Histories {
    fn shown<'a>(&'a mut self, width: u32, props: [&'a GridTracks; 2]) -> [&'a GridTracks; 2] {
        for (axis, prop) in props.into_iter().enumerate() {
            let (of, copy) = ((axis, width), || prop.clone());
            match self.find(of) {
                Some(history) => history.follow(prop),
                None => self.0.push(History { of, first: copy(), prop: copy(), shown: copy() }),
            }
        }
        let shown = |axis| self.0.iter().find(|history| history.of == (axis, width));
        [0, 1].map(|axis| shown(axis).map_or(props[axis], |history| &history.shown))
    }
}

impl Resizing {
    /// Notes the tracks as they are now.
    pub fn new(grid: ShownTracks) -> Self {
        let resizing = Self(grid);
        if !crate::attached::SERVER {
            resizing.0.resized().get_or_insert_with(|| Box::<Histories>::default());
            untrack(|| resizing.tracks());
        }
        resizing
    }

    /// The rows and the columns that show at the present width, tracked.
    pub fn tracks(&self) -> [GridTracks; 2] {
        self.0.get(window_width())
    }

    /// Shows `tracks`, or with `None` those that the app first gave. Returns what now shows.
    pub fn resize(&self, axis: usize, tracks: Option<GridTracks>) -> Option<GridTracks> {
        // This brings the history up to date.
        untrack(|| self.tracks());
        let of = (axis, self.0.band(window_width()));
        let shown = {
            let mut resized = self.0.resized();
            let histories: &mut dyn Any = resized.as_deref_mut()?;
            let history = histories.downcast_mut::<Histories>()?.find(of)?;
            // The app may have changed the tracks during a drag.
            history.shown = Some(tracks.unwrap_or_else(|| history.first.clone()))
                .filter(|tracks| tracks.len() == history.prop.len())?;
            history.shown.clone()
        };
        self.0.notify();
        Some(shown)
    }
}
