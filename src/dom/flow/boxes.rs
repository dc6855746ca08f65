//! What a [`Flow`](super::Flow) is made from.

use web_sys::Element;

use super::{Direction, Rect};
use crate::dom::{Axis, computed, is_rtl, viewport_bounds};

pub fn visible_box(element: &Element) -> Option<Rect> {
    Some(viewport_bounds(element)).filter(|rect| rect.x.size() + rect.y.size() > 0.0)
}

/// How the children of `parent` would flow if there were enough of them to tell.
pub fn likely_direction(parent: &Element) -> Direction {
    let style = |name| computed(parent, name);
    let display = style("display");
    let is_row = display.ends_with("flex") && style("flex-direction").starts_with("row")
        || display.ends_with("grid")
            && (style("grid-auto-flow").starts_with("column")
                || style("grid-template-columns").contains(' '));
    let axis = if is_row { Axis::X } else { Axis::Y };
    Direction { axis, is_reversed: is_row && is_rtl(parent) }
}
