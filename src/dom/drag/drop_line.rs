//! The line that shows where a dragged tab or item would land.

use web_sys::Element;

use super::{Floating, Scroller, scrollers_around};
use crate::{
    css::Number,
    dom::{self, Axis, Span},
};

const THICKNESS: f64 = 2.0;
/// Forced colors keep a border, and take a background away.
const STYLE: &str = "display:none;box-sizing:border-box;\
                     border:1px solid var(--attached-accent,light-dark(#2757d6,#8aadff))";

/// A line in the viewport that crosses `axis` at `at`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub axis: Axis,
    pub at: f64,
    pub across: Span,
}

pub struct DropLine(Option<Floating>);

impl DropLine {
    /// It has the colors that apply to `dragged`, and is hidden at first.
    pub fn new(dragged: &Element) -> Self {
        let floating = Floating::new(dragged, "drop-line", STYLE);
        if let Some(Floating(line)) = &floating {
            for name in ["--attached-accent", "color-scheme"] {
                dom::set_style(line, name, &dom::computed(dragged, name));
            }
        }
        Self(floating)
    }

    /// Draws a line in a list, within the part of it that is scrolled into view. `None` hides it.
    pub fn show(&self, place: Option<(Line, &Element)>) {
        let Some(Floating(element)) = &self.0 else { return };
        dom::set_style(element, "display", if place.is_some() { "block" } else { "none" });
        let Some((Line { axis, at, mut across }, list)) = place else { return };
        let mut start = at - THICKNESS / 2.0;
        for Scroller { view, .. } in scrollers_around(list) {
            start = start.min(view[axis].end - THICKNESS).max(view[axis].start);
            across.start = across.start.max(view[axis.other()].start);
            across.end = across.end.min(view[axis.other()].end);
        }
        let names =
            axis.pick(["left", "width", "top", "height"], ["top", "height", "left", "width"]);
        let (values, zoom) =
            ([start, THICKNESS, across.start, across.size().max(0.0)], dom::zoom_of(element));
        for (name, value) in names.into_iter().zip(values) {
            dom::set_style(element, name, &format!("{}px", Number::nearest(value / zoom)));
        }
    }
}
