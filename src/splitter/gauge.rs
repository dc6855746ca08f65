//! Finds, from the finished layout, which tracks a splitter lies between.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::{ResizeDirection, pair::Pair, resizing::Resizing};
use crate::{
    attached::{css::Number, warn},
    dom,
    grid::{GridTracks, Size},
};

#[derive(Clone, PartialEq)]
pub(super) struct Gauge {
    /// 0 for rows and 1 for columns.
    pub axis: usize,
    /// Screen pixels for one of the grid's. Negative where columns run right to left.
    pub scale: f64,
    pub pair: Option<Pair>,
}

fn pixels(text: &str) -> Option<f64> {
    Number::split_from(text).filter(|(_, unit)| *unit == "px").map(|(number, _)| number.get())
}

impl Gauge {
    /// `None` while the splitter is not laid out.
    pub fn read(
        splitter: &Element,
        direction: ResizeDirection,
        resizing: &Resizing,
    ) -> Option<Self> {
        let grid = splitter.parent_element()?;
        let (own, whole) = (splitter.get_bounding_client_rect(), grid.get_bounding_client_rect());
        if own.width() == 0.0 && own.height() == 0.0 {
            return None;
        }
        let is_rows = direction == ResizeDirection::Rows
            || direction == ResizeDirection::Auto && own.width() > own.height();
        let (axis, is_rtl) = (usize::from(!is_rows), !is_rows && dom::is_rtl(&grid));
        let [template, gap, align, border, padding] = if is_rows {
            ["grid-template-rows", "row-gap", "align-self", "border-top-width", "padding-top"]
        } else {
            [
                "grid-template-columns",
                "column-gap",
                "justify-self",
                "border-inline-start-width",
                "padding-inline-start",
            ]
        };

        let boxed = grid.unchecked_ref::<HtmlElement>();
        let (seen, laid_out, middle, scrolled) = if is_rows {
            (
                whole.height(),
                boxed.offset_height(),
                own.top() + own.height() / 2.0 - whole.top(),
                grid.scroll_top(),
            )
        } else {
            let middle = own.left() + own.width() / 2.0;
            let from_start = if is_rtl { whole.right() - middle } else { middle - whole.left() };
            (whole.width(), boxed.offset_width(), from_start, grid.scroll_left().abs())
        };
        // The laid-out size is rounded, so a small difference is no transform.
        let laid_out = f64::from(laid_out);
        let scale = if (seen - laid_out).abs() < 1.0 { 1.0 } else { seen / laid_out };

        let length = |name| pixels(&dom::computed(&grid, name)).unwrap_or(0.0);
        let sizes: Vec<f64> =
            dom::computed(&grid, template).split(' ').filter_map(pixels).collect();
        let (gap, mut rest) =
            (length(gap), middle / scale + f64::from(scrolled) - length(border) - length(padding));
        let own_track = sizes.iter().position(|size| {
            rest -= size + gap;
            rest < -gap / 2.0
        });
        let own_track = own_track.unwrap_or(sizes.len().saturating_sub(1));
        let neighbours = match dom::computed(splitter, align) {
            edge if edge.ends_with("start") => (own_track.checked_sub(1), own_track),
            edge if edge.ends_with("end") => (Some(own_track), own_track + 1),
            _ => (own_track.checked_sub(1), own_track + 1),
        };

        let tracks = resizing.tracks(axis);
        let is_shared = tracks.is_subgrid();
        let is_countable =
            !is_shared && !tracks.iter().any(|track| matches!(track.size, Size::Repeat(..)));
        let pair = neighbours
            .0
            .filter(|_| is_countable)
            .and_then(|first| Pair::new(tracks, sizes, [first, neighbours.1]));
        let name = ["rows", "columns"][axis];
        if is_shared {
            warn(format_args!(
                "a GridSplitter cannot resize `{name}=\"subgrid\"`. Put it in the Grid that lists the tracks."
            ));
        } else if pair.is_none() {
            warn(format_args!(
                "a GridSplitter in track {} of the Grid's `{name}` has no neighbour to resize. \
                 Put it between two tracks that `{name}` lists.",
                own_track + 1
            ));
        }
        Some(Self { axis, scale: if is_rtl { -scale } else { scale }, pair })
    }

    /// The tracks after a move of so many screen pixels to the right and down.
    pub fn moved(&self, (x, y): (f64, f64)) -> Option<GridTracks> {
        Some(self.pair.as_ref()?.moved([y, x][self.axis] / self.scale))
    }
}
