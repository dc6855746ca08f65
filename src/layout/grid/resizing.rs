//! Keeps what splitters have done to a Grid's tracks, for each axis and breakpoint.

use std::{any::Any, sync::Arc};

use leptos::prelude::untrack;
use web_sys::Element;

use super::{
    GridTracks,
    current_tracks::{CurrentTracks, Resized},
    limits::{are_alike, shrinkable},
    track::Size,
};
use crate::{
    attached::Breakpoint,
    dom::{self, Axis, PerAxis},
    page::SERVER,
};

/// A splitter's handle on its Grid's tracks.
#[derive(Clone)]
pub(crate) struct Resizing(pub(super) CurrentTracks);

type OnCommit = Arc<dyn Fn(&[ResizedAxis]) + Send + Sync>;

#[derive(Default)]
pub(super) struct ResizedAxes {
    pub axes: Vec<ResizedAxis>,
    /// Called after a drag, a key or a double-click.
    pub on_commit: Option<OnCommit>,
}

pub(super) struct ResizedAxis {
    pub axis: Axis,
    pub breakpoint: Breakpoint,
    /// The tracks as the app first gave them. They stay when the app stores a resize in the prop.
    pub original: GridTracks,
    pub prop: GridTracks,
    pub current: GridTracks,
    /// What has happened to the prop since `storage_key` last looked.
    pub news: Option<PropNews>,
    /// The indexes of the tracks that give way when the Grid is short of space.
    shrinking: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum PropNews {
    OtherTracks,
    /// The same tracks, with other sizes or states.
    OtherSizes,
}

impl ResizedAxis {
    /// A resize lasts until the app changes the prop, other than to collapse or expand a track.
    fn follow(&mut self, prop: &GridTracks) {
        if self.prop == *prop {
            return;
        }
        let mut toggled = self.prop.clone();
        for (index, (before, now)) in self.prop.iter().zip(&**prop).enumerate() {
            if before.is_collapsed != now.is_collapsed {
                toggled.0[index].is_collapsed = now.is_collapsed;
                self.current.0[index].is_collapsed = now.is_collapsed;
            }
        }
        if !are_alike(&self.original, prop) {
            self.original = prop.clone();
            self.shrinking.clear();
            self.news = Some(PropNews::OtherTracks);
        }
        self.news.get_or_insert(PropNews::OtherSizes);
        if toggled != *prop {
            self.current = prop.clone();
        }
        self.prop = prop.clone();
    }
}

impl ResizedAxes {
    fn find(&self, axis: Axis, breakpoint: Breakpoint) -> Option<&ResizedAxis> {
        self.axes.iter().find(|resized| (resized.axis, resized.breakpoint) == (axis, breakpoint))
    }

    fn find_mut(&mut self, axis: Axis, breakpoint: Breakpoint) -> Option<&mut ResizedAxis> {
        self.axes
            .iter_mut()
            .find(|resized| (resized.axis, resized.breakpoint) == (axis, breakpoint))
    }
}

impl Resized for ResizedAxes {
    fn tracks<'a>(
        &'a mut self,
        breakpoint: Breakpoint,
        props: PerAxis<&'a GridTracks>,
    ) -> PerAxis<&'a GridTracks> {
        for axis in Axis::BOTH {
            let copy = || props[axis].clone();
            match self.find_mut(axis, breakpoint) {
                Some(resized) => resized.follow(props[axis]),
                None => self.axes.push(ResizedAxis {
                    axis,
                    breakpoint,
                    original: copy(),
                    prop: copy(),
                    current: copy(),
                    news: Some(PropNews::OtherTracks),
                    shrinking: Vec::new(),
                }),
            }
        }
        PerAxis::from_fn(|axis| {
            self.find(axis, breakpoint).map_or(props[axis], |resized| &resized.current)
        })
    }

    fn shrinkable(&self, breakpoint: Breakpoint, axis: Axis) -> Option<GridTracks> {
        let resized =
            self.find(axis, breakpoint).filter(|resized| !resized.shrinking.is_empty())?;
        // A star with a maximum is calculated from the other tracks, which must then keep their sizes.
        if resized
            .current
            .iter()
            .any(|track| matches!(track.size, Size::Star(..)) && track.max.is_some())
        {
            return None;
        }
        let mut tracks = resized.current.clone();
        for index in &resized.shrinking {
            if let Some(track) = tracks.get(*index).and_then(shrinkable) {
                tracks.0[*index] = track;
            }
        }
        Some(tracks)
    }
}

impl Resizing {
    /// Notes the tracks as they are now.
    pub fn new(tracks: CurrentTracks) -> Self {
        if !SERVER {
            tracks.resized().get_or_insert_with(|| Box::<ResizedAxes>::default());
            untrack(|| tracks.get(Breakpoint::of_window(dom::window_width())));
        }
        Self(tracks)
    }

    pub(super) fn with_axes<T>(&self, change: impl FnOnce(&mut ResizedAxes) -> T) -> Option<T> {
        let mut resized = self.0.resized();
        let resized: &mut dyn Any = resized.as_deref_mut()?;
        resized.downcast_mut().map(change)
    }

    /// The tracks of `grid` at its current width. Tracked like a signal read.
    pub fn tracks(&self, grid: &Element) -> PerAxis<GridTracks> {
        self.0.at_width_of(grid)
    }

    /// Runs `change` on one axis. If that returns `true`, the Grid is drawn again.
    fn change(&self, grid: &Element, axis: Axis, change: impl FnOnce(&mut ResizedAxis) -> bool) {
        let width = self.0.width_at(grid);
        // Reading the tracks applies any change of the prop.
        untrack(|| self.0.get(width));
        let breakpoint = self.0.layouts().at(width).0;
        if self.with_axes(|all| all.find_mut(axis, breakpoint).is_some_and(change)) == Some(true) {
            self.0.notify();
        }
    }

    /// Sets the tracks of `axis`, or with `None` goes back to the original ones.
    pub fn resize(&self, grid: &Element, axis: Axis, tracks: Option<GridTracks>) {
        self.change(grid, axis, |resized| {
            let tracks = tracks.unwrap_or_else(|| resized.original.clone());
            // The app may have changed the tracks during a drag.
            let fits = tracks.len() == resized.prop.len();
            if fits {
                resized.current = tracks;
            }
            fits
        });
    }

    /// Lets these tracks give way when the Grid is short of space.
    pub fn allow_shrinking(&self, grid: &Element, axis: Axis, indexes: &[usize]) {
        self.change(grid, axis, |resized| {
            let count = resized.shrinking.len();
            for index in indexes {
                if !resized.shrinking.contains(index) {
                    resized.shrinking.push(*index);
                }
            }
            resized.shrinking.len() > count
        });
    }

    pub fn commit(&self) {
        self.with_axes(|all| {
            if let Some(on_commit) = &all.on_commit {
                on_commit(&all.axes);
            }
        });
    }
}
