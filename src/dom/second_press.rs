//! The second press of a double-click or a double tap lands in the overlay that the first one has opened. It must not
//! press whatever happens to be there.

use std::{cell::Cell, rc::Rc};

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent, PointerEvent};

use super::{Listener, Point, path_of, point_of};

/// Safari does not count taps, so two that are this close in time and place are a double tap.
const TAP_MILLISECONDS: f64 = 400.0;
const TAP_PIXELS: f64 = 24.0;

struct Presses {
    overlay: Element,
    /// When and where the click was that is opening the overlay.
    opening_click: Option<(f64, Point)>,
    since_opening: Cell<u32>,
    is_second_tap: Cell<bool>,
}

/// Call this as `overlay` opens, and keep the result until it closes.
pub fn ignore_second_press(overlay: &Element) -> [Listener; 4] {
    // An effect of a click runs while that is still the window's event.
    let click =
        window().event().dyn_into::<MouseEvent>().ok().filter(|event| event.type_() == "click");
    let presses = Rc::new(Presses {
        overlay: overlay.clone(),
        opening_click: click.map(|click| (click.time_stamp(), point_of(&click))),
        since_opening: Cell::new(0),
        is_second_tap: Cell::new(false),
    });
    let on = |name, method: fn(&Presses, &Event)| {
        let presses = presses.clone();
        Listener::capturing(&window(), name, move |event| method(&presses, event))
    };
    [
        on("pointerdown", Presses::count),
        on("mousedown", Presses::check),
        on("click", Presses::check),
        on("dblclick", Presses::check),
    ]
}

impl Presses {
    fn count(&self, event: &Event) {
        let pointer: &PointerEvent = event.unchecked_ref();
        let is_close = |(time, point): (f64, Point)| {
            event.time_stamp() - time < TAP_MILLISECONDS
                && point.distance_to(point_of(pointer)) < TAP_PIXELS
        };
        self.since_opening.set(self.since_opening.get().saturating_add(1));
        self.is_second_tap
            .set(pointer.pointer_type() == "touch" && self.opening_click.is_some_and(is_close));
    }

    fn check(&self, event: &Event) {
        // A key's click, or a script's, counts no presses.
        let count = event.unchecked_ref::<MouseEvent>().detail();
        if self.since_opening.get() == 1
            && (count > 1 || count == 1 && self.is_second_tap.get())
            && path_of(event).contains(&self.overlay)
        {
            event.prevent_default();
            event.stop_propagation();
        }
    }
}
