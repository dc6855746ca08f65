//! The words that a Workbench shows and announces.

use std::fmt::{self, Display, Formatter};

use crate::props::Dock;

/// A text that the prop `translate` of a [`Workbench()`](super::Workbench()) is asked for. It displays
/// as the English text.
///
/// A side here is the side on the screen, also in right-to-left text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WorkbenchLabel {
    /// "Split left", "Split right", "Split up" or "Split down".
    Split(Dock),
    /// "Dock", the submenu of the four edges.
    DockMenu,
    /// "Dock left", "Dock right", "Dock top" or "Dock bottom".
    Dock(Dock),
    /// "Move to group", the submenu of the other groups.
    MoveToGroup,
    /// "Move left", by one tab.
    MoveLeft,
    /// "Move right", by one tab.
    MoveRight,
    /// "Larger", which moves the group's splitter.
    Larger,
    /// "Smaller".
    Smaller,
    /// "Maximize".
    Maximize,
    /// "Restore", in the menu and on the button of a maximized group.
    Restore,
    /// "Close".
    Close,
    /// "Resize", which begins the name of a splitter. The titles of the panels beside it follow.
    Resize,
    /// "Center", the name of the group that shows the placeholder.
    Center,
}

impl Display for WorkbenchLabel {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Split(Dock::Top) => "Split up",
            Self::Split(Dock::Bottom) => "Split down",
            Self::Split(side) => return write!(formatter, "Split {}", side.name()),
            Self::DockMenu => "Dock",
            Self::Dock(side) => return write!(formatter, "Dock {}", side.name()),
            Self::MoveToGroup => "Move to group",
            Self::MoveLeft => "Move left",
            Self::MoveRight => "Move right",
            Self::Larger => "Larger",
            Self::Smaller => "Smaller",
            Self::Maximize => "Maximize",
            Self::Restore => "Restore",
            Self::Close => "Close",
            Self::Resize => "Resize",
            Self::Center => "Center",
        })
    }
}
