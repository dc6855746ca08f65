//! What an app can read about one group.

use super::{geometry::Rect, tree::Group};

/// One group of tabs in a [`WorkbenchLayout`](super::WorkbenchLayout).
#[derive(Clone, Debug, PartialEq)]
pub struct WorkbenchGroup {
    pub(super) group: Group,
    pub(super) rect: Rect,
}

impl WorkbenchGroup {
    /// The keys of its panels, in the order of their tabs, with any hidden ones. There is at least one.
    pub fn panels(&self) -> &[String] {
        &self.group.panels
    }

    /// The key of the panel that shows, unless all its panels are hidden.
    pub fn selected(&self) -> &str {
        &self.group.panels[self.group.selected]
    }

    /// Its x, y, width and height, as fractions of the whole, when no group is maximized. They go by the
    /// weights alone, as if no panel were hidden or had a size in pixels.
    pub fn bounds(&self) -> [f64; 4] {
        let Rect { start, size } = self.rect;
        [start.x, start.y, size.x, size.y].map(|length| length.fraction)
    }

    /// Whether it covers the other groups.
    pub fn is_maximized(&self) -> bool {
        self.group.is_maximized
    }
}
