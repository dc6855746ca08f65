//! Connects the row of tabs to the pages and the selection.

use std::sync::Arc;

use leptos::prelude::*;
use web_sys::Element;

use super::{
    parts::{TabState, TabsPart},
    reorder::OnReorder,
    setters::{DISABLED, HEADER, ON_CLOSE},
    tab_list::{Tab, TabSource},
    updates::SelectionUpdates,
};
use crate::{
    attached::{Live, Parts, Setter},
    props::Cached,
};

pub(super) struct PageTabs {
    pub updates: Arc<SelectionUpdates>,
    pub parts: Parts<TabsPart, TabState>,
    pub is_manual: Live<bool>,
    pub on_reorder: Option<OnReorder>,
}

impl TabSource for PageTabs {
    fn keys(&self) -> Vec<u64> {
        self.updates.selection.pages().keys.to_vec()
    }

    fn selected(&self) -> Option<u64> {
        self.updates.selection.selected()
    }

    /// Tracks only the page's item, which is also notified when the page is selected or deselected.
    fn tab(&self, key: u64) -> Option<Tab> {
        let pages = untrack(|| self.updates.selection.pages());
        let page = pages.list[*pages.index_of.get(&key)?].current();
        let is_selected = self.updates.is_selected(key);
        Some(Tab {
            header: page.get(&HEADER)?,
            page_id: page.id().map(str::to_owned),
            is_selected,
            is_tab_stop: is_selected,
            is_disabled: page.get(&DISABLED).is_some(),
            closer: page.get(&ON_CLOSE),
        })
    }

    fn select(&self, key: u64) {
        self.updates.selection.select(key);
    }

    fn selects_on_focus(&self) -> bool {
        self.is_manual.given() != Some(true)
    }

    fn attributes(
        &self,
        part: TabsPart,
        key: u64,
        tab: &Cached<Option<Tab>>,
        reserved: &[&str],
    ) -> Option<Setter> {
        let (selection, tab) = (self.updates.selection.clone(), tab.clone());
        let state = move || {
            let state =
                |tab: &Tab| TabState { selected: tab.is_selected, disabled: tab.is_disabled };
            Option::as_ref(&tab.read()).map(state).unwrap_or_default()
        };
        self.parts.setter(part, reserved, move || selection.index_of(key), state)
    }

    fn connect(&self, list: &Element) {
        if let Some(on_reorder) = self.on_reorder {
            on_reorder.connect(list);
        }
    }
}
