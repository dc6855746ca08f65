//! The look, the keys and the hit area of a splitter's element. The Workbench's separators share them.

use std::{cell::Cell, rc::Rc};

use leptos::prelude::document;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use crate::{
    attached::ContainerCss,
    dom::{self, Axis, Listener},
};

pub static CSS: ContainerCss = ContainerCss::new("splitter", css_file!("layout/splitter.css"));

/// The default for the pixels of one arrow key.
pub const STEP: f64 = 10.0;
const MOUSE_IS_NEAR: &str = "data-attached-mouse";
/// A little more than the stylesheet's hit area for fingers.
const NEAR_PIXELS: f64 = 14.0;

/// How far `event` moves an edge away from the start of `axis`, if it is a key that moves one.
pub fn key_distance(event: &KeyboardEvent, axis: Axis, is_rtl: bool, step: f64) -> Option<f64> {
    let direction = if is_rtl && axis == Axis::X { -1.0 } else { 1.0 };
    match (dom::key_of(event).as_str(), axis) {
        ("ArrowUp", Axis::Y) | ("ArrowLeft", Axis::X) => Some(-step * direction),
        ("ArrowDown", Axis::Y) | ("ArrowRight", Axis::X) => Some(step * direction),
        ("Home", _) => Some(-1e9),
        ("End", _) => Some(1e9),
        _ => None,
    }
}

/// On a device with a touch screen, the hit area is wide enough for a finger. That would cover the
/// scrollbar beside it for a mouse, so it narrows while a mouse is near.
pub fn narrow_for_mouse(handle: &Element) -> Listener {
    let (element, while_near) = (handle.clone(), Rc::new(Cell::new(None)));
    Listener::bubbling(handle, "pointerover", move |event: &PointerEvent| {
        if event.pointer_type() != "mouse" {
            return;
        }
        dom::set_flag(&element, MOUSE_IS_NEAR, true);
        let (element, listener) = (element.clone(), Rc::downgrade(&while_near));
        while_near.set(Some(Listener::capturing(
            &document(),
            "pointermove",
            move |event: &PointerEvent| {
                if !dom::viewport_bounds(&element).contains(dom::point_of(event), NEAR_PIXELS) {
                    dom::set_flag(&element, MOUSE_IS_NEAR, false);
                    if let Some(listener) = listener.upgrade() {
                        listener.set(None);
                    }
                }
            },
        )));
    })
}
