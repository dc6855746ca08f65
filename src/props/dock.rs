//! The edges that DockPanel, Modal and Workbench share.

/// An edge of a [`DockPanel()`](crate::DockPanel()), or of the window or a Workbench.
///
/// In right-to-left text, left and right swap, as in XAML.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dock {
    /// Along the left edge of the space that is left.
    #[default]
    Left,
    /// Along its top edge.
    Top,
    /// Along its right edge.
    Right,
    /// Along its bottom edge.
    Bottom,
    /// Over all that the other children leave.
    Fill,
}

impl Dock {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Top => "top",
            Self::Right => "right",
            Self::Bottom => "bottom",
            Self::Fill => "fill",
        }
    }
}

impl From<Dock> for crate::attached::Live<Option<Dock>> {
    fn from(side: Dock) -> Self {
        Self::fixed(Some(side))
    }
}

live_prop!(Option<Dock>: Option<Dock>);
