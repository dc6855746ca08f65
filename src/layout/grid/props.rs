//! The props that decide a Grid's layout. Each may be `Responsive`, and so have a value for each range of widths.
//!
//! With `rows` that change at 640 and a `gap` that changes at 1024, there are three ranges, and a layout for each.

use std::sync::Arc;

use super::{
    areas::AreaNames,
    layout::{Layout, Layouts},
    tracks::GridTracks,
};
use crate::{
    attached::{Breakpoint, Live},
    dom::{Axis, PerAxis},
    layout::gaps::Gaps,
    props::Cached,
};

pub(super) struct LayoutProps {
    pub tracks: PerAxis<Live<GridTracks>>,
    pub areas: AreaNames,
    pub gaps: Gaps,
    /// Whether there is a Grid above, whose tracks a subgrid can share.
    pub is_nested: bool,
}

impl LayoutProps {
    /// The breakpoints at which any of the props changes.
    pub fn widths(&self) -> Vec<Breakpoint> {
        let Self { tracks, areas, gaps, .. } = self;
        [gaps.widths(), tracks.y.widths(), tracks.x.widths(), areas.text.widths()].concat()
    }

    pub fn into_layouts(self) -> Live<Arc<Layouts>> {
        let Self { tracks, areas, gaps, .. } = &self;
        if tracks.x.is_fixed() && tracks.y.is_fixed() && areas.text.is_fixed() && gaps.is_fixed() {
            return Live::fixed(self.layouts());
        }
        let cached = Cached::new(move |_| self.layouts());
        (move || cached.get()).into()
    }

    fn layouts(&self) -> Arc<Layouts> {
        Layouts::new(&Breakpoint::ranges(&self.widths()), &|width| {
            let along = |axis: Axis| {
                (self.tracks[axis].at_width(width).unwrap_or_default(), self.gaps.get(axis, width))
            };
            Layout::new(&along, self.areas.at_width(width), self.is_nested)
        })
    }
}
