//! What Modal and DropdownButton share.

pub mod close_on_click;
pub mod focus;
mod layer;

use leptos::prelude::*;
use web_sys::Element;

pub use layer::Layer;

use crate::{binding::Bound, dom};

pub const MODAL: &str = "[data-attached=modal]";
pub const PANEL: &str = "[data-attached=dropdown] > [popover]";

/// Why a [`Modal()`](crate::Modal()) or a [`DropdownButton()`](crate::DropdownButton()) closes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CloseReason {
    /// The Escape key, a back gesture, or the arrow key that leaves a nested dropdown.
    Escape,
    /// A click on a Modal's backdrop, or outside a dropdown.
    Outside,
    /// A click on an element with `close_on_click()`.
    Click,
    /// A form was sent: by a button with `close_on_click()`, or with `method="dialog"`.
    Submit,
    /// A second click on the dropdown's button.
    Button,
    /// The focus moved out of the dropdown.
    FocusLeft,
    /// The app set `open` to false.
    Programmatic,
    /// The browser or a script closed the element itself.
    Browser,
}

/// In context: whether the nearest overlay above is a dropdown.
#[derive(Clone, Copy)]
pub struct InDropdown(pub bool);

/// The nearest dialog or dropdown panel that `element` is, or is in.
pub fn around(element: &Element) -> Option<Element> {
    dom::closest(element, &["dialog,", PANEL].concat())
}

/// Keeps what `start` returns while `open` is true. Then gives it to `end`, and reports the reason.
///
/// When the component goes first, the session is only dropped.
pub fn while_open<Session: 'static>(
    open: Bound<bool>,
    on_close: Option<Callback<CloseReason>>,
    start: impl Fn() -> Option<Session> + 'static,
    end: fn(Session) -> CloseReason,
) {
    let mut session = None;
    dom::effect(Box::new(move || {
        if open.get() {
            session = session.take().or_else(&start);
        } else if let Some(reason) = session.take().map(end) {
            on_close.and_then(|report| untrack(|| report.try_run(reason)));
        }
    }));
}
