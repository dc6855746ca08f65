//! One axis of a Grid, as the browser has laid it out.

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::panes::HAIR;
use crate::{
    attached::css::{Length, Number},
    dom,
};

const PROBE: &str = "data-attached-probe";

pub(super) struct Axis<'a> {
    grid: &'a Element,
    splitter: &'a Element,
    is_rows: bool,
    /// Screen pixels for one of the grid's. Negative where columns run right to left.
    pub scale: f64,
    /// Where the first track starts on the screen.
    origin: f64,
    /// What percentages are of.
    room: f64,
    gap: f64,
    pub sizes: Vec<f64>,
}

fn pixels(text: &str) -> Option<f64> {
    Number::split_from(text).filter(|(_, unit)| *unit == "px").map(|(number, _)| number.get())
}

impl<'a> Axis<'a> {
    pub fn read(grid: &'a Element, splitter: &'a Element, is_rows: bool) -> Self {
        let (whole, boxed) = (grid.get_bounding_client_rect(), grid.unchecked_ref::<HtmlElement>());
        let is_rtl = !is_rows && dom::is_rtl(grid);
        let (tracks, side, seen, laid_out, inside, scrolled, start) = if is_rows {
            let (outer, inner) = (boxed.offset_height(), grid.client_height());
            ("row", "block", whole.height(), outer, inner, grid.scroll_top(), whole.top())
        } else {
            let (outer, inner) = (boxed.offset_width(), grid.client_width());
            let start = if is_rtl { whole.right() } else { whole.left() };
            ("column", "inline", whole.width(), outer, inner, grid.scroll_left().abs(), start)
        };
        // The laid-out size is rounded, so a small difference is no transform.
        let laid_out = f64::from(laid_out);
        let scale = if (seen - laid_out).abs() < 1.0 { 1.0 } else { seen / laid_out };
        let scale = if is_rtl { -scale } else { scale };

        let style = |name: [&str; 3]| dom::computed(grid, &name.concat());
        let length = |name| pixels(&style(name)).unwrap_or(0.0);
        let padding = length(["padding-", side, "-start"]);
        let inset = length(["border-", side, "-start-width"]) + padding - f64::from(scrolled);
        let mut axis = Self {
            grid,
            splitter,
            is_rows,
            scale,
            origin: start + inset * scale,
            room: f64::from(inside) - padding - length(["padding-", side, "-end"]),
            gap: 0.0,
            sizes: style(["grid-template-", tracks, "s"]).split(' ').filter_map(pixels).collect(),
        };
        axis.gap =
            Length::parse(&style([tracks, "-gap", ""])).map_or(0.0, |gap| axis.resolve(&gap));
        axis
    }

    /// The pixels of `length` in this Grid. The browser works them out, on a probe.
    pub fn resolve(&self, length: &Length) -> f64 {
        let probe = || {
            let probe: HtmlElement = document().create_element("div").ok()?.unchecked_into();
            probe.style().set_css_text(&format!(
                "position:fixed;visibility:hidden;display:grid;width:{}px;grid-template-columns:{length}",
                Number::nearest(self.room)
            ));
            self.splitter.append_child(&probe).ok()?;
            let size = dom::computed(&probe, "grid-template-columns");
            probe.remove();
            pixels(&size)
        };
        length.pixels().or_else(probe).unwrap_or(0.0)
    }

    /// The pixels that no track takes.
    pub fn slack(&self) -> f64 {
        let slack = self.room + self.gap - self.sizes.iter().map(|it| it + self.gap).sum::<f64>();
        // The room is rounded.
        if slack > 1.0 { slack } else { 0.0 }
    }

    /// As [`slack`](Self::slack), but a Grid that is as large as its tracks may double. The stylesheet
    /// adds a track for a moment, to tell.
    pub fn slack_or_growth(&self) -> f64 {
        let size =
            || if self.is_rows { self.grid.client_height() } else { self.grid.client_width() };
        let before = size();
        _ = self.grid.set_attribute(PROBE, if self.is_rows { "row" } else { "column" });
        let grows = size() > before;
        _ = self.grid.remove_attribute(PROBE);
        if grows { self.room } else { self.slack() }
    }

    /// The track that `child` is in, from 0.
    pub fn track_of(&self, child: &Element) -> usize {
        let name = if self.is_rows { "grid-row-start" } else { "grid-column-start" };
        if let Some((line, "")) = Number::split_from(&dom::computed(child, name))
            && line.get() >= 1.0
        {
            return line.get() as usize - 1;
        }
        let rect = child.get_bounding_client_rect();
        let (start, length) =
            if self.is_rows { (rect.top(), rect.height()) } else { (rect.left(), rect.width()) };
        let middle = (start + length / 2.0 - self.origin) / self.scale;
        let (mut end, mut last) = (-self.gap, 0);
        for (at, size) in self.sizes.iter().enumerate() {
            (end, last) = (end + self.gap + size, at);
            // Only a child of no size is in a track of none.
            let reach = if *size == 0.0 && length == 0.0 { HAIR } else { -HAIR };
            if middle < end + self.gap / 2.0 + reach {
                break;
            }
        }
        last
    }

    /// The tracks on each side of the edge that `splitter` moves, the first of which may be missing.
    pub fn neighbours_of(&self, splitter: &Element) -> (Option<usize>, usize) {
        let own = self.track_of(splitter);
        match dom::computed(splitter, if self.is_rows { "align-self" } else { "justify-self" }) {
            edge if edge.ends_with("start") => (own.checked_sub(1), own),
            edge if edge.ends_with("end") => (Some(own), own + 1),
            _ => (own.checked_sub(1), own + 1),
        }
    }
}
