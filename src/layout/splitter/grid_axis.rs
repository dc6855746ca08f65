//! One axis of a Grid, as the browser has laid it out.

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::panes::TOLERANCE;
use crate::{
    css::{Length, Number},
    dom::{self, Axis, Span},
};

const PROBE: &str = "data-attached-probe";

pub(super) struct GridAxis<'a> {
    grid: &'a Element,
    splitter: &'a Element,
    axis: Axis,
    /// Viewport pixels in one of the Grid's pixels. It is negative if columns run from right to left.
    pub scale: f64,
    /// Where the first track starts in the viewport.
    origin: f64,
    /// The size of the Grid's content box.
    room: f64,
    /// The distance between two tracks.
    pub gap: f64,
    /// Whether the tracks start at the Grid's start, rather than being centred or spread out.
    is_packed_at_start: bool,
    pub sizes: Vec<f64>,
}

fn pixels(text: &str) -> Option<f64> {
    Number::split_from(text).filter(|(_, unit)| *unit == "px").map(|(number, _)| number.get())
}

impl<'a> GridAxis<'a> {
    pub fn read(grid: &'a Element, splitter: &'a Element, axis: Axis) -> Self {
        let (bounds, html) =
            (dom::viewport_bounds(grid)[axis], grid.unchecked_ref::<HtmlElement>());
        let is_rtl = axis == Axis::X && dom::is_rtl(grid);
        let (outer, inner, scrolled) = match axis {
            Axis::X => (html.offset_width(), grid.client_width(), grid.scroll_left().abs()),
            Axis::Y => (html.offset_height(), grid.client_height(), grid.scroll_top()),
        };
        // `outer` is rounded, so a small difference does not mean a transform.
        let outer = f64::from(outer);
        let scale = if (bounds.size() - outer).abs() < 1.0 { 1.0 } else { bounds.size() / outer };
        let (scale, start) = if is_rtl { (-scale, bounds.end) } else { (scale, bounds.start) };

        let (tracks, side) = (axis.pick("column", "row"), axis.pick("inline", "block"));
        let style = |name: [&str; 3]| dom::computed(grid, &name.concat());
        let length = |name| pixels(&style(name)).unwrap_or(0.0);
        let padding = length(["padding-", side, "-start"]);
        let inset = length(["border-", side, "-start-width"]) + padding - f64::from(scrolled);
        let mut measured = Self {
            grid,
            splitter,
            axis,
            scale,
            origin: start + inset * scale,
            room: f64::from(inner) - padding - length(["padding-", side, "-end"]),
            gap: 0.0,
            is_packed_at_start: true,
            sizes: style(["grid-template-", tracks, "s"]).split(' ').filter_map(pixels).collect(),
        };
        measured.gap =
            Length::parse(&style([tracks, "-gap", ""])).map_or(0.0, |gap| measured.resolve(&gap));
        measured.distribute(&style([axis.pick("justify", "align"), "-content", ""]), is_rtl);
        measured
    }

    /// Allows for `justify-content` or `align-content`.
    fn distribute(&mut self, keyword: &str, is_rtl: bool) {
        let (unused, count) = (self.unused(), self.sizes.len() as f64);
        let free = unused.max(0.0);
        let movable = if keyword.starts_with("safe") { free } else { unused };
        let (before, between) = match keyword.rsplit(' ').next().unwrap_or_default() {
            "center" => (movable / 2.0, 0.0),
            "end" | "flex-end" => (movable, 0.0),
            side @ ("left" | "right") if (side == "left") == is_rtl => (movable, 0.0),
            "space-between" => (0.0, free / (count - 1.0).max(1.0)),
            "space-around" => (free / count / 2.0, free / count),
            "space-evenly" => (free / (count + 1.0), free / (count + 1.0)),
            _ => return,
        };
        self.origin += before * self.scale;
        self.gap += between;
        self.is_packed_at_start = false;
    }

    /// Converts `length` to pixels in this Grid, by having the browser lay out a temporary element.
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

    fn unused(&self) -> f64 {
        self.room + self.gap - self.sizes.iter().map(|size| size + self.gap).sum::<f64>()
    }

    pub fn overflows(&self) -> bool {
        self.unused() < -1.0
    }

    /// The pixels after the last track that tracks can be pushed into. If the tracks are centred,
    /// pushing would move the splitter away from the pointer, so there are none.
    pub fn free_space(&self) -> f64 {
        // The room is rounded.
        if self.is_packed_at_start && self.unused() > 1.0 { self.unused() } else { 0.0 }
    }

    /// Like [`free_space`](Self::free_space), but a Grid that takes its size from its tracks may double.
    /// To find that out, the stylesheet adds a track for a moment.
    pub fn free_space_or_growth(&self) -> f64 {
        let size = || self.axis.pick(self.grid.client_width(), self.grid.client_height());
        let before = size();
        _ = self.grid.set_attribute(PROBE, self.axis.pick("column", "row"));
        let grows = size() > before;
        _ = self.grid.remove_attribute(PROBE);
        if grows { self.room } else { self.free_space() }
    }

    /// Where each track is, in the Grid's pixels from the start of the first.
    pub fn tracks(&self) -> impl Iterator<Item = Span> {
        self.sizes.iter().scan(0.0, |start, size| {
            let track = Span { start: *start, end: *start + size };
            *start = track.end + self.gap;
            Some(track)
        })
    }

    /// Where `child` is, in the same terms.
    pub fn span_of(&self, child: &Element) -> Span {
        let bounds = dom::viewport_bounds(child)[self.axis];
        let [one, other] = [bounds.start, bounds.end].map(|edge| (edge - self.origin) / self.scale);
        Span { start: one.min(other), end: one.max(other) }
    }

    /// The value of `grid-column-start` and its like, where `end` is `"start"` or `"end"`.
    pub fn placement_of(&self, child: &Element, end: &str) -> String {
        dom::computed(child, &[self.axis.pick("grid-column-", "grid-row-"), end].concat())
    }

    pub fn alignment_of(&self, child: &Element) -> String {
        dom::computed(child, self.axis.pick("justify-self", "align-self"))
    }

    /// The track that `child` names, counted from 0.
    pub fn named_track_of(&self, child: &Element) -> Option<usize> {
        let line = Number::split_from(&self.placement_of(child, "start"))
            .filter(|(_, rest)| rest.is_empty())?
            .0
            .get();
        (line >= 1.0).then(|| line as usize - 1)
    }

    /// The track that `child` is in, counted from 0.
    pub fn track_of(&self, child: &Element) -> usize {
        self.named_track_of(child).unwrap_or_else(|| {
            let child = self.span_of(child);
            let holds_middle = |track: Span| {
                // Only a child of no size is in a track of no size.
                let reach =
                    if track.size() == 0.0 && child.size() == 0.0 { TOLERANCE } else { -TOLERANCE };
                child.middle() < track.end + self.gap / 2.0 + reach
            };
            self.tracks().position(holds_middle).unwrap_or(self.sizes.len().saturating_sub(1))
        })
    }

    /// The tracks on each side of the edge that `splitter` moves. There may be none before it.
    pub fn neighbours_of(&self, splitter: &Element) -> (Option<usize>, usize) {
        let own = self.track_of(splitter);
        match self.alignment_of(splitter) {
            edge if edge.ends_with("start") => (own.checked_sub(1), own),
            edge if edge.ends_with("end") => (Some(own), own + 1),
            _ => (own.checked_sub(1), own + 1),
        }
    }
}
