//! Why an overlay closed.

use crate::dom::layers::Dismissal;

/// Why a [`Modal()`](crate::Modal()), a [`DropdownButton()`](crate::DropdownButton()) or a
/// [`Menu()`](crate::Menu()) closes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CloseReason {
    /// The Escape key, a back gesture, or the arrow key that leaves a nested dropdown.
    Escape,
    /// A click on a Modal's backdrop, or outside a dropdown.
    Outside,
    /// A click on an element with `close_on_click()`, or a choice in a menu.
    Click,
    /// A form was submitted: by a button with `close_on_click()`, or with `method="dialog"`.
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

impl CloseReason {
    pub(super) fn of(dismissal: Dismissal) -> Self {
        match dismissal {
            Dismissal::Escape => Self::Escape,
            Dismissal::PressOutside => Self::Outside,
        }
    }
}
