//! The parts of Tabs that an app can put attributes on.

/// The inner elements of [`Tabs()`](super::Tabs()), for its [`Parts`](crate::attached::Parts).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TabsPart {
    /// The row of tabs.
    List,
    /// Each tab, with its index.
    Tab,
    /// The close button in a tab, with that tab's index and state.
    Close,
}

/// What [`Tabs()`](super::Tabs()) tells its parts about a tab. For the list, both are false.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TabState {
    /// Whether its page shows.
    pub selected: bool,
    /// Whether its page has [`Tabs::disabled`](super::Tabs::disabled).
    pub disabled: bool,
}
