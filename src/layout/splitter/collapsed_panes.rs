//! Measures which children are in a collapsed track. See `grid/collapsed.rs`.

use web_sys::Element;

use super::grid_axis::{GridAxis, PROBE};
use crate::{
    css::Number,
    dom::{self, Axis, PerAxis},
    layout::grid::{GridTracks, is_hidden},
};

const STATE: &str = "data-attached-pane";
/// With a smaller gap, a collapsed track cannot be told from its neighbours by position.
const MIN_GAP: f64 = 2.0;

/// Which tracks are collapsed to nothing.
pub(super) type CollapsedTracks = PerAxis<Vec<bool>>;

pub(super) fn collapsed_tracks(tracks: &PerAxis<GridTracks>) -> CollapsedTracks {
    PerAxis::from_fn(|axis| {
        tracks[axis].iter().map(|track| track.is_collapsed_to_nothing()).collect()
    })
}

/// Removes the marks, which leaves it to the Grid until the next measurement.
pub(super) fn clear(grid: &Element) {
    for child in dom::find_all(grid, ":scope > [data-attached-pane]") {
        _ = child.remove_attribute(STATE);
    }
}

pub(super) fn mark(grid: &Element, splitter: &Element, tracks: &PerAxis<GridTracks>) {
    let collapsed = collapsed_tracks(tracks);
    let axes: Vec<Axis> =
        Axis::BOTH.into_iter().filter(|axis| collapsed[*axis].contains(&true)).collect();
    if axes.is_empty() {
        return clear(grid);
    }
    let is_in_flow = |child: &Element| {
        dom::has_box(child) && !matches!(&*dom::computed(child, "position"), "absolute" | "fixed")
    };
    let mut children: Vec<(Element, bool)> =
        dom::children(grid).filter(is_in_flow).map(|child| (child, false)).collect();
    for axis in axes {
        let mut measured = GridAxis::read(grid, splitter, axis);
        if measured.gap < MIN_GAP {
            _ = grid.set_attribute(PROBE, axis.pick("column-gap", "row-gap"));
            measured = GridAxis::read(grid, splitter, axis);
        }
        let places = measured
            .tracks()
            .enumerate()
            .filter(|(index, _)| collapsed[axis].get(*index) == Some(&true));
        let places: Vec<(usize, f64)> = places.map(|(index, track)| (index, track.start)).collect();
        for (child, is_collapsed) in &mut children {
            let first = measured.named_track_of(child).or_else(|| {
                let edge = aligned_edge(&measured, child);
                places
                    .iter()
                    .find(|(_, place)| (place - edge).abs() < MIN_GAP / 2.0)
                    .map(|(index, _)| *index)
            });
            *is_collapsed |= first.is_some_and(|first| {
                is_hidden(&tracks[axis], first, span_of(&measured, child, first))
            });
        }
        _ = grid.remove_attribute(PROBE);
    }
    for (child, is_collapsed) in children {
        _ = child.set_attribute(STATE, if is_collapsed { "collapsed" } else { "expanded" });
    }
}

/// The point of `child` that is aligned with its track. The rest of it may overflow the track.
fn aligned_edge(measured: &GridAxis, child: &Element) -> f64 {
    let (span, [before, after]) = (measured.span_of(child), measured.margins_of(child));
    match measured.alignment_of(child) {
        alignment if alignment.ends_with("end") => span.end + after,
        alignment if alignment.ends_with("center") => span.middle() + (after - before) / 2.0,
        _ => span.start - before,
    }
}

/// The number of tracks that `child` covers, given the `first` of them.
fn span_of(measured: &GridAxis, child: &Element, first: usize) -> usize {
    let sides = ["start", "end"].map(|end| measured.placement_of(child, end));
    let number = |text: &str| Some(Number::split_from(text)?.0.get());
    let span = sides.iter().find_map(|side| number(side.strip_prefix("span ")?));
    let end = number(&sides[1])
        .map(|line| if line < 0.0 { measured.sizes.len() as f64 + 1.0 + line } else { line - 1.0 });
    span.or(end.map(|end| end - first as f64)).unwrap_or(1.0).max(1.0) as usize
}
