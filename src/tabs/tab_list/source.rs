//! What a row of tabs asks of its container.

use web_sys::Element;

use super::{Closer, Header};
use crate::{attached::Setter, props::Cached, tabs::parts::TabsPart};

/// All that one tab shows.
#[derive(Clone, PartialEq)]
pub struct Tab {
    pub header: Header,
    pub page_id: Option<String>,
    pub is_selected: bool,
    /// A row has one, even if none of its tabs is selected.
    pub is_tab_stop: bool,
    pub is_disabled: bool,
    pub closer: Option<Closer>,
}

/// A key is the [`Item::key`](crate::attached::Item::key) of a tab's page.
pub trait TabSource: Send + Sync {
    /// Tracked.
    fn keys(&self) -> Vec<u64>;

    /// Tracked.
    fn selected(&self) -> Option<u64>;

    /// Tracked. `None` once the page has gone.
    fn tab(&self, key: u64) -> Option<Tab>;

    /// Called when the user asks for a tab.
    fn select(&self, key: u64);

    /// Whether an arrow key selects the tab that it moves the focus to.
    fn selects_on_focus(&self) -> bool {
        true
    }

    /// More attributes for a tab or its close button, other than the `reserved` ones.
    fn attributes(
        &self,
        part: TabsPart,
        key: u64,
        tab: &Cached<Option<Tab>>,
        reserved: &[&str],
    ) -> Option<Setter>;

    /// Called in the browser with the row's element, under the row's owner.
    fn connect(&self, _list: &Element) {}
}
