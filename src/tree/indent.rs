//! A row's indentation. The stylesheet draws it, with the arrow, as the row's `::before`.

use leptos::prelude::window;
use web_sys::{Element, js_sys::parse_float};

use crate::dom::{self, Point, Span};

/// In the pixels of the viewport.
pub struct Indent {
    row: Span,
    is_rtl: bool,
    padding: f64,
    /// The width of one level.
    step: f64,
}

impl Indent {
    pub fn of(row: &Element, level: usize) -> Self {
        let before = window().get_computed_style_with_pseudo_elt(row, "::before").ok().flatten();
        let width =
            before.and_then(|style| style.get_property_value("width").ok()).unwrap_or_default();
        let pixels = |text: &str| parse_float(text).max(0.0) * dom::zoom_of(row);
        Self {
            row: dom::viewport_bounds(row).x,
            is_rtl: dom::is_rtl(row),
            padding: pixels(&dom::computed(row, "padding-inline-start")),
            step: pixels(&width) / level as f64,
        }
    }

    /// The level whose text starts at `point`, or last before it.
    pub fn level_at(&self, point: Point) -> usize {
        let from_start =
            if self.is_rtl { self.row.end - point.x } else { point.x - self.row.start };
        ((from_start - self.padding) / self.step) as usize
    }

    /// From where the text of a row at `level` starts, to the row's end.
    pub fn span_of(&self, level: usize) -> Span {
        let (Span { start, end }, width) = (self.row, self.padding + self.step * level as f64);
        if self.is_rtl {
            Span { start, end: end - width }
        } else {
            Span { start: start + width, end }
        }
    }
}
