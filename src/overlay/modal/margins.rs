//! Keeps a Modal on the screen when the app gives it a margin, such as `margin-top: 10vh`.
//!
//! `max-height: stretch` would do this, but Firefox and Safari lack it. And CSS cannot tell the app's margin from `auto`.

use web_sys::Element;

use crate::dom;

/// The stylesheet takes this off the Modal's `max-height`.
const MARGINS: &str = "--attached-margins";
/// Half of what the stylesheet leaves free without it.
const EDGE_PIXELS: f64 = 12.0;

pub(super) fn fit(dialog: &Element) {
    dom::set_style(dialog, MARGINS, "");
    let margin = |side| dom::computed_number(dialog, side).unwrap_or(0.0).max(0.0);
    let margins = margin("margin-top") + margin("margin-bottom");
    let room = dom::window_height() / dom::zoom_of(dialog);
    // A margin of `auto` takes only the room that is left.
    if margins + f64::from(dialog.client_height()) > room + 1.0 {
        dom::set_style(dialog, MARGINS, &format!("{}px", (margins + EDGE_PIXELS) as i32));
    }
}
