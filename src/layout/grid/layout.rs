//! A Grid's props, checked and resolved, and the marks that follow for its root and its children.

use std::sync::Arc;

use super::{
    GridTrack, GridTracks,
    areas::Areas,
    parse::is_drawable,
    setters::{AREA, INDEX, SPAN, SUBGRID},
    template::template,
    track::Size,
    tracks::MAX_TRACKS,
};
use crate::{
    attached::{Breakpoint, Marks, Values},
    css::{Length, Number, push_digits},
    dom::{Axis, PerAxis},
    page::warn,
};

/// A layout for each range of widths, with the breakpoint at which that range starts.
#[derive(PartialEq)]
pub(super) struct Layouts(Vec<(Breakpoint, Layout)>);

impl Layouts {
    pub fn new(
        starts: &[Breakpoint],
        layout_at: &dyn Fn(Option<Breakpoint>) -> Layout,
    ) -> Arc<Self> {
        Arc::new(Self(starts.iter().map(|start| (*start, layout_at(Some(*start)))).collect()))
    }

    pub fn at(&self, width: Breakpoint) -> &(Breakpoint, Layout) {
        self.0.iter().rfind(|(start, _)| start.holds_at(width)).unwrap_or(&self.0[0])
    }

    pub fn breakpoints(&self) -> impl Iterator<Item = Breakpoint> {
        self.0.iter().map(|(start, _)| *start)
    }

    pub fn can_collapse(&self) -> bool {
        self.0.iter().any(|(_, layout)| layout.can_collapse)
    }

    pub fn uses_container_width(&self) -> bool {
        self.breakpoints().any(|start| start.container > 0)
    }
}

#[derive(PartialEq)]
pub(crate) struct Layout {
    axes: PerAxis<AxisLayout>,
    areas: Areas,
    pub(super) can_collapse: bool,
}

#[derive(PartialEq)]
struct AxisLayout {
    tracks: GridTracks,
    gap: Option<Length>,
    /// `None` if the axis grows as needed, or if only the browser can count its tracks.
    count: Option<usize>,
    /// Whether any track has a [`cap`].
    has_caps: bool,
}

/// Where a child is on one axis.
#[derive(Clone, Copy)]
pub(super) struct TrackRange {
    /// Counted from 1. `None` if the browser places the child.
    pub first: Option<usize>,
    pub span: usize,
}

impl AxisLayout {
    /// `extent` is the number of tracks that the Grid's areas need.
    fn new(mut tracks: GridTracks, gap: Option<Length>, extent: usize, is_nested: bool) -> Self {
        if tracks.is_subgrid() && !is_nested {
            warn(format_args!(
                "\"subgrid\" has no Grid above it, so that axis has no tracks. Make this Grid a \
                 direct child of another."
            ));
            tracks.0.clear();
        }
        for track in tracks.0.iter_mut().filter(|track| !is_drawable(track)) {
            warn(format_args!(
                "the track \"{track}\" is not a valid length, so it is Auto. Give each length a unit, \
                 put a space on both sides of + and -, and a comma before a fallback."
            ));
            *track = GridTrack::auto();
        }
        let repeats = tracks.iter().any(|track| matches!(track.size, Size::Repeat(..)));
        // A variable that stands alone may hold any number of tracks.
        let is_variable = matches!(&*tracks, [only] if only.variable().is_some());
        let is_countable = !tracks.is_empty() && !repeats && !is_variable && !tracks.is_subgrid();
        let count = is_countable.then_some(tracks.len().max(extent));
        if let Some(count) = count {
            tracks.0.resize(count, GridTrack::auto());
        }
        Self { has_caps: tracks.iter().any(|track| cap(track).is_some()), tracks, gap, count }
    }

    fn clamp(&self, first: Option<usize>, span: usize) -> TrackRange {
        let (first, span) = match self.count {
            Some(count) => (first.map(|first| first.min(count).max(1)), span),
            // Growing to a huge index would push every other child out of sight.
            None => (
                first.filter(|first| *first <= MAX_TRACKS).map(|first| first.max(1)),
                if span > MAX_TRACKS { 1 } else { span },
            ),
        };
        let room = self.count.unwrap_or(MAX_TRACKS) + 1 - first.unwrap_or(1);
        TrackRange { first, span: span.min(room).max(1) }
    }
}

impl Layout {
    pub(super) fn new(
        props: &dyn Fn(Axis) -> (GridTracks, Option<Length>),
        areas: Areas,
        is_nested: bool,
    ) -> Self {
        let axes = PerAxis::from_fn(|axis| {
            let (tracks, gap) = props(axis);
            AxisLayout::new(tracks, gap, areas.extent[axis], is_nested)
        });
        let mut tracks = axes.x.tracks.iter().chain(&*axes.y.tracks);
        let can_collapse = tracks.any(|track| track.is_collapsed || track.collapsible.is_some());
        Self { axes, areas, can_collapse }
    }

    pub(super) fn subgrid_axes(&self) -> PerAxis<bool> {
        PerAxis::from_fn(|axis| self.tracks(axis).is_subgrid())
    }

    /// Attributes usually say which axes have tracks, but CSS cannot switch attributes by width.
    pub(super) fn mark_flow(&self, marks: &mut Marks) {
        let (has_rows, has_columns) =
            (!self.axes.y.tracks.is_empty(), !self.axes.x.tracks.is_empty());
        marks
            .attribute("data-attached-by-width", "")
            .style("--attached-flow", if has_rows && !has_columns { "column" } else { "row" })
            .style("--attached-more-rows", if has_rows { "max-content" } else { "auto" })
            .style(
                "--attached-more-columns",
                if has_columns { "max-content" } else { "minmax(0,1fr)" },
            );
    }

    pub(crate) fn tracks(&self, axis: Axis) -> &GridTracks {
        &self.axes[axis].tracks
    }

    /// Marks the root for one axis. A splitter may have resized `tracks`.
    pub(super) fn mark_axis(&self, axis: Axis, tracks: &GridTracks, marks: &mut Marks) {
        let tracks_name = axis.pick("--attached-columns", "--attached-rows");
        let gap_name = axis.pick("--attached-column-gap", "--attached-row-gap");
        let (gap, extent) = (&self.axes[axis].gap, self.areas.extent[axis]);
        if !tracks.is_empty() {
            let is_capped = tracks.iter().any(|track| cap(track).is_some());
            marks.style(tracks_name, template(tracks, &gap.clone().unwrap_or_default())).attribute(
                axis.pick("data-attached-columns", "data-attached-rows"),
                if is_capped { "capped" } else { "" },
            );
        } else if extent > 0 {
            marks.style(
                tracks_name,
                format!("repeat({extent},{})", axis.pick("minmax(0,1fr)", "auto")),
            );
        }
        if let Some(length) = gap {
            marks.style(gap_name, length.to_string());
        } else if tracks.is_subgrid() {
            marks.style(gap_name, "normal");
        }
    }

    /// Marks a child, and returns the tracks that it covers.
    pub(super) fn mark_child(&self, values: &Values, marks: &mut Marks) -> PerAxis<TrackRange> {
        let area = values.get(&AREA).filter(|name| !name.is_empty());
        let area = area.and_then(|name| self.areas.find(&name));
        // A subgrid with no span reaches to the last track.
        let mut fills = values.get(&SUBGRID).unwrap_or_default();
        let place = PerAxis::from_fn(|axis| {
            let area = area.map(|area| &area[axis]);
            let first = values.get(&INDEX[axis]).or(area.map(|tracks| tracks.start + 1));
            let span = values.get(&SPAN[axis]).or(area.map(|tracks| tracks.len()));
            fills[axis] &= span.is_none();
            self.axes[axis].clamp(first, span.unwrap_or(1))
        });

        let mut cell = String::with_capacity(16);
        push_line(&mut cell, "", place.y.first.or(fills.y.then_some(1)));
        push_line(&mut cell, "/", place.x.first.or(fills.x.then_some(1)));
        if place.y.span > 1 || place.x.span > 1 || fills.x || fills.y {
            for axis in Axis::BOTH {
                let (prefix, number) =
                    if fills[axis] { ("/-", 1) } else { ("/span ", place[axis].span) };
                push_line(&mut cell, prefix, Some(number));
            }
        }
        marks.style("--attached-cell", cell);
        marks.flag("data-attached-half-placed", place.x.first.is_some() != place.y.first.is_some());

        // CSS has no track that follows its content between two bounds, so the child gets the maximum.
        for axis in Axis::BOTH.into_iter().filter(|axis| self.axes[*axis].has_caps) {
            let index = place[axis].first.filter(|_| place[axis].span == 1);
            if let Some(max) =
                index.and_then(|index| self.tracks(axis).get(index - 1)).and_then(cap)
            {
                marks.style(
                    axis.pick("--attached-max-width", "--attached-max-height"),
                    format!("{max}px"),
                );
            }
        }
        place
    }
}

/// The maximum of a track that follows its content.
fn cap(track: &GridTrack) -> Option<Number> {
    let follows_content = matches!(track.size, Size::Auto | Size::Css(_));
    (follows_content && track.max.is_some()).then(|| Number::nearest(track.bounds().1))
}

fn push_line(cell: &mut String, before: &str, line: Option<usize>) {
    cell.push_str(before);
    match line {
        Some(line) => push_digits(cell, line),
        None => cell.push_str("auto"),
    }
}
