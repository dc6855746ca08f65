//! The list of tabs in the browser: its keys, its focus and its scrolling.

use leptos::{html::Div, prelude::*, task::spawn_local};
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent, js_sys::Array};

use super::selection::Selection;
use crate::{
    attached::Live,
    dom::{self, Resizes, focus},
};

#[derive(Clone, Copy)]
pub(super) struct Strip {
    pub node: NodeRef<Div>,
    pub selection: Selection,
    pub is_manual: StoredValue<Live<bool>>,
}

pub(super) fn is_vertical(list: &Element) -> bool {
    list.get_attribute("aria-orientation").as_deref() == Some("vertical")
}

/// The keys that point back and onward along `list`.
pub(super) fn arrows(list: &Element) -> [&'static str; 2] {
    if is_vertical(list) { ["ArrowUp", "ArrowDown"] } else { dom::inline_arrows(list) }
}

/// The next element after or before `tab`.
pub(super) fn beside(tab: &Element, is_onward: bool) -> Option<Element> {
    if is_onward { tab.next_element_sibling() } else { tab.previous_element_sibling() }
}

/// The place of `tab` in its list.
pub(super) fn index_of(tab: &Element) -> usize {
    let tabs = tab.parent_element().map(|list| Array::from(list.children().unchecked_ref()));
    tabs.map_or(0, |tabs| tabs.index_of(tab, 0) as usize)
}

/// Scrolls the list, and nothing around it, until `tab` is in sight.
fn bring_into_sight(list: &Element, tab: &Element) {
    let (window, tab) = (list.get_bounding_client_rect(), tab.get_bounding_client_rect());
    let by = |before: f64, after: f64| {
        after.max(0.0).min(before.max(0.0)).ceil() + before.min(0.0).max(after.min(0.0)).floor()
    };
    let x = by(tab.left() - window.left(), tab.right() - window.right());
    let y = by(tab.top() - window.top(), tab.bottom() - window.bottom());
    if tab.width() > 0.0 && (x != 0.0 || y != 0.0) {
        list.scroll_by_with_x_and_y(x, y);
    }
}

impl Strip {
    pub fn list(self) -> Option<Element> {
        self.node.try_get()?.map(Into::into)
    }

    fn selected_tab(self) -> Option<Element> {
        untrack(|| {
            let index = self.selection.index_of(self.selection.shown()?)?;
            self.list()?.children().item(index as u32)
        })
    }

    /// Keeps the selected tab in sight. An observer reports after the layout, and so forces none.
    pub fn watch(self) -> Option<Resizes> {
        let list = self.selection.shown().and(self.list())?;
        Resizes::of(&[&list.clone()], move || {
            self.selected_tab().inspect(|tab| bring_into_sight(&list, tab));
        })
    }

    /// Call it before the tabs change. A tab that is moved or removed loses the focus.
    pub fn keep_focus(self) -> Option<()> {
        let list = untrack(|| self.list()).filter(focus::is_in)?;
        let focused = focus::active()?;
        spawn_local(async move {
            let heir = if focused.is_connected() { Some(focused) } else { self.selected_tab() };
            if let Some(tab) = heir.filter(|tab| focus::active().is_none_or(|it| it == *tab)) {
                focus::give(&tab);
                bring_into_sight(&list, &tab);
            }
        });
        Some(())
    }

    pub fn on_key(self, event: &KeyboardEvent) -> Option<()> {
        let list = untrack(|| self.list()).filter(|_| dom::is_plain_key(event))?;
        let current = dom::as_element(event.target())?;
        if current.parent_element()? != list {
            return None;
        }
        let end = |is_first| {
            if is_first { list.first_element_child() } else { list.last_element_child() }
        };
        let next = |tab: &Element, is_onward| beside(tab, is_onward).or_else(|| end(is_onward));
        let [back, onward] = arrows(&list);
        let (first, is_onward) = match dom::key_of(event).as_str() {
            // From any other tab, it might stop at the selected one on its way out.
            "Tab" => return self.selected_tab().map(|tab| _ = focus::give(&tab)),
            "Home" => (end(true)?, true),
            "End" => (end(false)?, false),
            key if key == onward || key == back => (next(&current, key == onward)?, key == onward),
            _ => return None,
        };
        // A disabled or hidden tab refuses the focus.
        let onward = |tab: &Element| next(tab, is_onward).filter(|it| *it != first);
        let tab = std::iter::successors(Some(first.clone()), onward).find(focus::reveal)?;
        event.prevent_default();
        if !untrack(|| self.is_manual.try_with_value(Live::get))? {
            self.selection.select(self.selection.key_at(index_of(&tab))?);
        }
        Some(())
    }
}
