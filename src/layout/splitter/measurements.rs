//! Finds out from the finished layout which tracks a splitter lies between, and how large they are.

use std::iter;

use web_sys::Element;

use super::{
    ResizeDirection,
    edge::Edge,
    grid_axis::GridAxis,
    panes::{Input, Pane},
};
use crate::{
    dom::{self, Axis, PerAxis},
    layout::grid::{GridTrack, GridTracks, Size, limits_in_size},
    page::warn,
};

/// The pane that a splitter controls is looked for among this many siblings on each side.
const NEARBY_SIBLINGS: usize = 16;

#[derive(Clone, PartialEq)]
pub(super) struct Measurements {
    pub axis: Axis,
    /// Viewport pixels in one of the Grid's pixels. It is negative if columns run from right to left.
    pub scale: f64,
    /// `None` if the splitter has nothing to resize.
    pub edge: Option<Edge>,
    /// Whether the tracks are larger than the Grid.
    pub overflows: bool,
    /// The id of the child before the splitter's edge, for `aria-controls`.
    pub pane_id: Option<String>,
}

fn axis_by_shape(splitter: &Element) -> Axis {
    let bounds = dom::bounds(splitter);
    if bounds.x.size() > bounds.y.size() { Axis::Y } else { Axis::X }
}

/// `track`, which is drawn `size` pixels long, with all its limits in pixels.
fn pane_of(track: &GridTrack, size: f64, measured: &GridAxis) -> Pane {
    let [inner_min, inner_max] =
        limits_in_size(track).map(|limit| limit.map(|length| measured.resolve(&length)));
    let collapsed_size =
        track.collapsible.map(|pixels| pixels.get()).or(track.is_collapsed.then_some(0.0));
    let min = measured
        .resolve(&track.min)
        .max(inner_min.unwrap_or(0.0))
        .max(collapsed_size.unwrap_or(0.0));
    let max = track.bounds().1.min(inner_max.unwrap_or(f64::INFINITY)).max(min);
    // A track that is already past a limit does not jump when it is grabbed.
    let min = if track.is_collapsed { min } else { min.min(size) };
    Pane { size, min, max: max.max(size), collapsed_size, is_locked: track.is_locked }
}

impl Measurements {
    /// `None` while the splitter is not laid out.
    pub fn read(
        splitter: &Element,
        direction: ResizeDirection,
        cascades: bool,
        tracks: &PerAxis<GridTracks>,
    ) -> Option<Self> {
        let grid = splitter.parent_element().filter(|_| dom::has_box(splitter))?;
        let axis = match direction {
            ResizeDirection::Rows => Axis::Y,
            ResizeDirection::Columns => Axis::X,
            ResizeDirection::Auto => axis_by_shape(splitter),
        };
        let measured = GridAxis::read(&grid, splitter, axis);
        let (name, tracks) = (axis.pick("columns", "rows"), tracks[axis].clone());
        let no_edge = Self {
            axis,
            scale: measured.scale,
            edge: None,
            overflows: measured.overflows(),
            pane_id: None,
        };
        if tracks.is_subgrid() {
            warn(format_args!(
                "a GridSplitter cannot resize `{name}=\"subgrid\"`. Put it in the Grid that lists the tracks."
            ));
            return Some(no_edge);
        }
        let repeats = tracks.iter().any(|track| matches!(track.size, Size::Repeat(..)));
        let neighbours = match measured.neighbours_of(splitter) {
            (Some(first), second)
                if !repeats && second < tracks.len() && tracks.len() <= measured.sizes.len() =>
            {
                [first, second]
            }
            _ => {
                warn(format_args!(
                    "a GridSplitter in track {} of the Grid's `{name}` has no neighbour to resize. \
                     Put it between two tracks that `{name}` lists, or hide it with Visibility.",
                    measured.track_of(splitter) + 1
                ));
                return Some(no_edge);
            }
        };

        let mut panes: Vec<_> = tracks
            .iter()
            .zip(&measured.sizes)
            .map(|(track, size)| pane_of(track, *size, &measured))
            .collect();
        // A cascade passes over the tracks of other splitters.
        let others = cascades.then(|| dom::find_all(&grid, ":scope > [data-attached=splitter]"));
        for other in others
            .iter()
            .flatten()
            .filter(|other| dom::has_box(other) && axis_by_shape(other) == axis)
        {
            if let (Some(first), second) = measured.neighbours_of(other) {
                for pane in panes.iter_mut().take(second).skip(first + 1) {
                    pane.is_locked = true;
                }
            }
        }
        let has_star = tracks.iter().any(|track| track.weight().is_some());
        let free_space = if has_star || cascades {
            measured.free_space()
        } else {
            measured.free_space_or_growth()
        };
        let pane_id =
            child_in(neighbours[0], splitter, &measured).map(|pane| dom::ensure_id(&pane));
        Some(Self {
            edge: Some(Edge { tracks, panes, neighbours, free_space, cascades }),
            pane_id,
            ..no_edge
        })
    }

    /// The tracks after a move of so many viewport pixels to the right or down.
    pub fn moved(&self, pixels: f64, input: Input) -> Option<GridTracks> {
        self.edge.as_ref()?.moved(pixels / self.scale, input)
    }
}

/// The sibling of `splitter` that is in `track`. If that track is collapsed, this may be only the one before.
fn child_in(track: usize, splitter: &Element, measured: &GridAxis) -> Option<Element> {
    let nearby = |step: fn(&Element) -> Option<Element>| {
        iter::successors(step(splitter), step).take(NEARBY_SIBLINGS)
    };
    let siblings =
        nearby(Element::previous_element_sibling).chain(nearby(Element::next_element_sibling));
    let panes: Vec<_> = siblings
        .filter(|sibling| {
            dom::has_box(sibling) && !dom::matches(sibling, "[data-attached=splitter]")
        })
        .collect();
    panes.iter().find(|pane| measured.track_of(pane) == track).or(panes.first()).cloned()
}
