//! The second press of a double-click or a double tap lands in the overlay that the first one has opened. It must not
//! press whatever happens to be there.

use std::cell::Cell;

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::{MouseEvent, PointerEvent};

use super::{Point, point_of};

/// Safari does not count taps, so two that are this close in time and place are a double tap.
const TAP_MILLISECONDS: f64 = 400.0;
const TAP_PIXELS: f64 = 24.0;

/// The presses since an overlay opened.
pub struct Presses {
    /// When and where the click was that opened it.
    opening_click: Option<(f64, Point)>,
    count: Cell<u32>,
    is_second_tap: Cell<bool>,
}

impl Presses {
    /// Call this as the overlay opens.
    pub fn from_now() -> Self {
        // An effect of a click runs while that is still the window's event.
        let event = window().event().dyn_into::<MouseEvent>().ok();
        let click = event.filter(|event| event.type_() == "click");
        Self {
            opening_click: click.map(|click| (click.time_stamp(), point_of(&click))),
            count: Cell::new(0),
            is_second_tap: Cell::new(false),
        }
    }

    pub fn add(&self, press: &PointerEvent) {
        let is_close = |(time, point): (f64, Point)| {
            press.time_stamp() - time < TAP_MILLISECONDS
                && point.distance_to(point_of(press)) < TAP_PIXELS
        };
        self.count.set(self.count.get().saturating_add(1));
        self.is_second_tap
            .set(press.pointer_type() == "touch" && self.opening_click.is_some_and(is_close));
    }

    /// Whether `event` belongs to a press that pairs with the one that opened the overlay.
    pub fn is_second(&self, event: &MouseEvent) -> bool {
        // A key's click, or a script's, has a `detail` of 0.
        let clicks = event.detail();
        self.count.get() == 1 && (clicks > 1 || clicks == 1 && self.is_second_tap.get())
    }
}
