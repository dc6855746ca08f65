//! What a Grid's props come to, and the marks that follow for its root and its children.

use std::sync::Arc;

use super::{
    GridTrack, GridTracks,
    areas::Areas,
    parse::adds_up,
    setters::{AREA, INDEXES, SPANS, SUBGRID},
    template::template,
    track::Size,
    tracks::MOST_TRACKS,
};
use crate::attached::{
    Marks, Values,
    css::{Length, Number},
    warn,
};

/// A layout for each width that the props name, with that width.
#[derive(PartialEq)]
pub(super) struct Layouts(Vec<(u32, Layout)>);

impl Layouts {
    pub fn new(widths: &[u32], lay_out: &dyn Fn(Option<u32>) -> Layout) -> Arc<Self> {
        let mut all = Vec::new();
        for width in std::iter::once(&0).chain(widths) {
            all.push((*width, lay_out(Some(*width))));
        }
        Arc::new(Self(all))
    }

    pub fn at(&self, width: u32) -> &(u32, Layout) {
        let mut widest = &self.0[0];
        for band in &self.0 {
            if (widest.0 + 1..=width).contains(&band.0) {
                widest = band;
            }
        }
        widest
    }
}

#[derive(PartialEq)]
pub(crate) struct Layout {
    /// Rows, then columns, as in every pair here.
    axes: [Axis; 2],
    areas: Areas,
    pub(super) can_shut: bool,
}

#[derive(PartialEq)]
struct Axis {
    tracks: GridTracks,
    gap: Option<Length>,
    /// `None` when it grows as needed, or only the browser can count the tracks.
    count: Option<usize>,
}

impl Layout {
    pub(super) fn new(
        tracks: [GridTracks; 2],
        gaps: [Option<Length>; 2],
        areas: Areas,
        is_nested: bool,
    ) -> Self {
        let mut can_shut = false;
        let mut axis = |mut tracks: GridTracks, gap, extent: usize| {
            if tracks.is_subgrid() && !is_nested {
                warn(format_args!(
                    "\"subgrid\" has no Grid above it, so that axis has no tracks. Make this Grid a \
                     direct child of another."
                ));
                tracks.0.clear();
            }
            for track in tracks.0.iter_mut().filter(|track| !adds_up(track)) {
                warn(format_args!(
                    "the track \"{track}\" does not add up to a length, so it is Auto. Give each \
                     length a unit, and put a space on both sides of + and -."
                ));
                *track = GridTrack::auto();
            }
            can_shut |= tracks.iter().any(|it| it.is_collapsed || it.collapsible.is_some());
            let repeats = tracks.iter().any(|track| matches!(track.size, Size::Repeat(..)));
            // A variable that stands alone may hold any number of tracks.
            let is_variable = matches!(&*tracks, [only] if only.variable().is_some());
            let is_countable =
                !tracks.is_empty() && !repeats && !is_variable && !tracks.is_subgrid();
            let count = is_countable.then_some(tracks.len().max(extent));
            if let Some(count) = count {
                tracks.0.resize(count, GridTrack::auto());
            }
            Axis { tracks, gap, count }
        };
        let ([rows, columns], [row_gap, column_gap]) = (tracks, gaps);
        let axes =
            [axis(rows, row_gap, areas.extent[0]), axis(columns, column_gap, areas.extent[1])];
        Self { axes, areas, can_shut }
    }

    pub(super) fn shares_tracks(&self) -> usize {
        usize::from(self.tracks(0).is_subgrid()) | usize::from(self.tracks(1).is_subgrid()) << 1
    }

    /// Attributes say which axes have tracks, but CSS cannot switch those with the width.
    pub(super) fn mark_flow(&self, marks: &mut Marks) {
        let [has_rows, has_columns] = [0, 1].map(|axis| !self.tracks(axis).is_empty());
        marks
            .attribute("data-attached-by-width", "")
            .style("--attached-flow", if has_rows && !has_columns { "column" } else { "row" })
            .style("--attached-more-rows", if has_rows { "max-content" } else { "auto" })
            .style(
                "--attached-more-columns",
                if has_columns { "max-content" } else { "minmax(0,1fr)" },
            );
    }

    pub(crate) fn tracks(&self, axis: usize) -> &GridTracks {
        &self.axes[axis].tracks
    }

    /// Marks the root for one axis, whose `tracks` a splitter may have resized.
    pub(super) fn mark_axis(&self, axis: usize, tracks: &GridTracks, marks: &mut Marks) {
        let [tracks_name, gap_name, flag, implied] = [
            ["--attached-rows", "--attached-row-gap", "data-attached-rows", "auto"],
            [
                "--attached-columns",
                "--attached-column-gap",
                "data-attached-columns",
                "minmax(0,1fr)",
            ],
        ][axis];
        let (gap, extent) = (&self.axes[axis].gap, self.areas.extent[axis]);
        if !tracks.is_empty() {
            let is_capped = tracks.iter().any(|track| cap(track).is_some());
            marks
                .style(tracks_name, template(tracks, &gap.clone().unwrap_or_default()))
                .attribute(flag, if is_capped { "capped" } else { "" });
        } else if extent > 0 {
            marks.style(tracks_name, format!("repeat({extent},{implied})"));
        }
        if let Some(length) = gap {
            marks.style(gap_name, length.to_string());
        } else if tracks.is_subgrid() {
            marks.style(gap_name, "normal");
        }
    }

    /// Returns the child's first track, if it has one, and its span, on each axis.
    pub(super) fn mark_child(
        &self,
        values: &Values,
        marks: &mut Marks,
    ) -> [(Option<usize>, usize); 2] {
        let area = values.get(&AREA).filter(|name| !name.is_empty());
        let area = area.and_then(|name| self.areas.find(&name));
        let (shares, mut fills) = (values.get(&SUBGRID).unwrap_or_default(), [false; 2]);
        let [(row, rows), (column, columns)] = [0, 1].map(|axis| {
            let cover = area.map(|area| &area[axis]);
            let index = values.get(&INDEXES[axis]).or(cover.map(|it| it.start + 1));
            let span = values.get(&SPANS[axis]).or(cover.map(|it| it.len()));
            fills[axis] = shares & 1 << axis != 0 && span.is_none();
            self.axes[axis].clamp(index, span.unwrap_or(1))
        });

        let mut cell = String::with_capacity(16);
        push_line(&mut cell, "", row.or(fills[0].then_some(1)));
        push_line(&mut cell, "/", column.or(fills[1].then_some(1)));
        if rows > 1 || columns > 1 || fills != [false; 2] {
            for (span, fills) in [(rows, fills[0]), (columns, fills[1])] {
                push_line(
                    &mut cell,
                    if fills { "/-" } else { "/span " },
                    Some(if fills { 1 } else { span }),
                );
            }
        }
        marks.style("--attached-cell", cell);
        if row.is_some() != column.is_some() {
            marks.attribute("data-attached-seeks", "");
        }

        // CSS has no track that follows its content between two bounds, so the child takes the cap.
        let limits =
            [(row, rows, "--attached-max-height"), (column, columns, "--attached-max-width")];
        for (axis, (index, span, name)) in self.axes.iter().zip(limits) {
            let track = index.filter(|_| span == 1).and_then(|index| axis.tracks.get(index - 1));
            if let Some(max) = track.and_then(cap) {
                marks.style(name, format!("{max}px"));
            }
        }
        [(row, rows), (column, columns)]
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

/// For 1 to [`MOST_TRACKS`]. This runs for every child, and `write!` costs several times as much.
fn push_digits(text: &mut String, number: usize) {
    for unit in [10_000, 1000, 100, 10, 1] {
        if number >= unit {
            text.push(char::from(b'0' + (number / unit % 10) as u8));
        }
    }
}

impl Axis {
    fn clamp(&self, index: Option<usize>, span: usize) -> (Option<usize>, usize) {
        let (index, span) = match self.count {
            Some(count) => (index.map(|index| index.min(count).max(1)), span),
            // Growing to an absurd index would push every other child out of sight.
            None => (
                index.filter(|index| *index <= MOST_TRACKS).map(|index| index.max(1)),
                if span > MOST_TRACKS { 1 } else { span },
            ),
        };
        let room = self.count.unwrap_or(MOST_TRACKS) + 1 - index.unwrap_or(1);
        (index, span.min(room).max(1))
    }
}
