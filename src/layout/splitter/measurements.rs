//! Finds, from the finished layout, which tracks a splitter lies between.

use web_sys::Element;

use super::{ResizeDirection, axis::Axis, edge::Edge, limits, panes::Input};
use crate::{
    attached::warn,
    dom,
    layout::grid::{GridTracks, Size},
};

#[derive(Clone, PartialEq)]
pub(super) struct Gauge {
    /// 0 for rows and 1 for columns.
    pub axis: usize,
    /// Screen pixels for one of the grid's. Negative where columns run right to left.
    pub scale: f64,
    pub edge: Option<Edge>,
}

fn is_wide(element: &Element) -> bool {
    let rect = element.get_bounding_client_rect();
    rect.width() > rect.height()
}

impl Gauge {
    /// `None` while the splitter is not laid out.
    pub fn read(
        splitter: &Element,
        direction: ResizeDirection,
        cascades: bool,
        [rows, columns]: [GridTracks; 2],
    ) -> Option<Self> {
        let grid = splitter.parent_element().filter(|_| dom::has_box(splitter))?;
        let is_rows = direction == ResizeDirection::Rows
            || direction == ResizeDirection::Auto && is_wide(splitter);
        let axis = Axis::read(&grid, splitter, is_rows);
        let (name, tracks) = if is_rows { ("rows", rows) } else { ("columns", columns) };
        let mut gauge = Self { axis: usize::from(!is_rows), scale: axis.scale, edge: None };
        if tracks.is_subgrid() {
            warn(format_args!(
                "a GridSplitter cannot resize `{name}=\"subgrid\"`. Put it in the Grid that lists the tracks."
            ));
            return Some(gauge);
        }
        let repeats = tracks.iter().any(|track| matches!(track.size, Size::Repeat(..)));
        let neighbours = match axis.neighbours_of(splitter) {
            (Some(first), second)
                if !repeats && second < tracks.len() && tracks.len() <= axis.sizes.len() =>
            {
                [first, second]
            }
            _ => {
                warn(format_args!(
                    "a GridSplitter in track {} of the Grid's `{name}` has no neighbour to resize. \
                     Put it between two tracks that `{name}` lists.",
                    axis.track_of(splitter) + 1
                ));
                return Some(gauge);
            }
        };

        let pane = |(track, size): (_, &f64)| limits::pane(track, *size, &|it| axis.resolve(it));
        let mut panes: Vec<_> = tracks.iter().zip(&axis.sizes).map(pane).collect();
        // A cascade passes over the tracks of other splitters.
        let others = cascades.then(|| dom::find_all(&grid, ":scope > [data-attached=splitter]"));
        for other in others.iter().flatten().filter(|it| dom::has_box(it) && is_wide(it) == is_rows)
        {
            if let (Some(first), second) = axis.neighbours_of(other) {
                panes.iter_mut().take(second).skip(first + 1).for_each(|it| it.is_locked = true);
            }
        }
        let has_star = tracks.iter().any(|track| track.weight().is_some());
        let slack = if has_star || cascades { axis.slack() } else { axis.slack_or_growth() };
        gauge.edge = Some(Edge { tracks, panes, neighbours, slack, cascades });
        Some(gauge)
    }

    /// The tracks after a move of so many screen pixels to the right and down.
    pub fn moved(&self, (x, y): (f64, f64), input: Input) -> Option<GridTracks> {
        self.edge.as_ref()?.moved([y, x][self.axis] / self.scale, input)
    }
}
