//! A row that has more tabs than room.

use web_sys::{Element, WheelEvent};

use crate::dom::{self, Axis};

const PIXELS_PER_LINE: f64 = 16.0;

pub fn axis_of(list: &Element) -> Axis {
    if dom::matches(list, "[aria-orientation=vertical]") { Axis::Y } else { Axis::X }
}

fn scroll_by(list: &Element, distance: f64) {
    let axis = axis_of(list);
    list.scroll_by_with_x_and_y(axis.pick(distance, 0.0), axis.pick(0.0, distance));
}

/// Whether there are tabs out of view toward the start, and toward the end.
fn hidden_ends(list: &Element) -> [bool; 2] {
    let (scrolled, room) = match axis_of(list) {
        Axis::X => (list.scroll_left().abs(), list.scroll_width() - list.client_width()),
        Axis::Y => (list.scroll_top(), list.scroll_height() - list.client_height()),
    };
    [scrolled > 1, room - scrolled > 1]
}

pub fn overflows(list: &Element) -> bool {
    hidden_ends(list) != [false; 2]
}

/// Sets the attributes by which the stylesheet fades the ends.
pub fn show_hidden_ends(list: &Element) {
    let [start, end] = hidden_ends(list);
    dom::set_flag(list, "data-overflow-start", start);
    dom::set_flag(list, "data-overflow-end", end);
}

/// Lets a vertical wheel scroll a horizontal row. At the row's end, the page scrolls instead.
pub fn on_wheel(list: &Element, event: &WheelEvent) {
    let is_lines = event.delta_mode() != WheelEvent::DOM_DELTA_PIXEL;
    let distance = event.delta_y() * if is_lines { PIXELS_PER_LINE } else { 1.0 };
    if axis_of(list) == Axis::X
        && !event.ctrl_key()
        && event.delta_y().abs() > event.delta_x().abs()
        && hidden_ends(list)[usize::from(distance > 0.0)]
    {
        event.prevent_default();
        scroll_by(list, if dom::is_rtl(list) { -distance } else { distance });
    }
}

/// Scrolls the list, and nothing around it, until `tab` is in view.
pub fn reveal(list: &Element, tab: &Element) {
    let axis = axis_of(list);
    let (window, tab) = (dom::bounds(list)[axis], dom::bounds(tab)[axis]);
    let (before, after) = (tab.start - window.start, tab.end - window.end);
    let distance =
        after.max(0.0).min(before.max(0.0)).ceil() + before.min(0.0).max(after.min(0.0)).floor();
    if tab.size() > 0.0 && distance != 0.0 {
        scroll_by(list, distance);
    }
}
