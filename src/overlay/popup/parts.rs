//! The parts of a DropdownButton or a Menu that an app can put attributes on.

/// The inner elements of a [`DropdownButton()`](crate::DropdownButton()) or a [`Menu()`](crate::Menu()),
/// for its [`Parts`](crate::attached::Parts).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DropdownPart {
    /// The `<button>`.
    Button,
    /// The popover that holds the children.
    Panel,
}

/// What a [`DropdownButton()`](crate::DropdownButton()) or a [`Menu()`](crate::Menu()) tells
/// its [`Parts`](crate::attached::Parts).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DropdownState {
    /// Whether the panel shows.
    pub open: bool,
    /// Whether the button is disabled.
    pub disabled: bool,
}
