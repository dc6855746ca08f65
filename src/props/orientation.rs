//! The direction that StackPanel, WrapPanel and Tabs share.

/// The direction in which children follow each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Orientation {
    /// In the direction of the text.
    Horizontal,
    /// From top to bottom.
    #[default]
    Vertical,
}

live_prop!(Orientation: Orientation);
