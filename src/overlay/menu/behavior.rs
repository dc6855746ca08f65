//! What a menu's panel does that a dropdown's does not.

use leptos::prelude::*;
use web_sys::{Element, Event, KeyboardEvent};

use super::{hover, setters};
use crate::{
    attached::ContainerCss,
    dom::{self, Listener, focus},
    overlay::{
        CloseReason,
        close_on_click::DISABLED,
        nesting::nearest_overlay,
        popup::{MenuBehavior, PanelProps, Popup, PopupKind},
    },
    props::Binding,
};

pub static CSS: ContainerCss = ContainerCss::new("menu", css_file!("overlay/menu.css"));

static MENU: PopupKind = PopupKind {
    role: "menu",
    item_selector: hover::ITEM,
    closes,
    menu: Some(MenuBehavior { assign_roles, listen, on_key }),
};

/// A menu's panel, for a button or a context menu to open.
pub fn panel(
    open: Binding<bool>,
    on_close: Option<Callback<CloseReason>>,
    children: Option<Children>,
) -> PanelProps {
    let children: Children = Box::new(|| {
        (children.map_or_else(|| ().into_any(), |children| children()), CSS.view()).into_any()
    });
    PanelProps {
        kind: &MENU,
        visitor: setters::visitor(),
        open,
        placement: None,
        on_close,
        children: Some(children),
    }
}

/// A choice closes each menu that it is in, up to any dialog or dropdown between.
fn closes(panel: &Element, target: &Element) -> bool {
    let is_choice = |item: &Element| {
        !dom::matches(item, DISABLED)
            && !dom::matches(item, "[aria-haspopup][popovertarget],[data-attached-keeps-open]")
    };
    dom::closest(target, hover::ITEM)
        .is_some_and(|item| is_choice(&item) && panel.contains(Some(&item)))
        && dom::closest(target, "dialog,[role=dialog]")
            .is_none_or(|dialog| !panel.contains(Some(&dialog)))
}

/// Buttons and links are items without a setter, so they can be found only in the DOM.
fn assign_roles(panel: &Element) {
    let is_own = |element: &&Element| nearest_overlay(element).as_ref() == Some(panel);
    for item in dom::find_all(panel, hover::ITEM).iter().filter(is_own) {
        let role = item.get_attribute("data-attached-item");
        if role.is_some() || !item.has_attribute("role") {
            _ = item.set_attribute("role", role.as_deref().unwrap_or("menuitem"));
        }
        _ = item.set_attribute("tabindex", "-1");
    }
    // A menu may hold only items, groups and separators.
    for list in dom::find_all(panel, ":is(ul,ol,li):not([role])").iter().filter(is_own) {
        _ = list.set_attribute("role", "none");
    }
}

fn listen(panel: &Element) -> Vec<Listener> {
    let mut listeners = hover::listen(panel);
    listeners.push(Listener::capturing(panel, "click", |event: &Event| {
        let item =
            dom::as_element(event.target()).and_then(|target| dom::closest(&target, hover::ITEM));
        if item.is_some_and(|item| dom::matches(&item, DISABLED)) {
            event.prevent_default();
            event.stop_propagation();
        }
    }));
    listeners
}

/// Tab closes the menu.
fn on_key(popup: &Popup, event: &KeyboardEvent) {
    let (Some(panel), Some(target)) = (popup.panel(), dom::as_element(event.target())) else {
        return;
    };
    let dialog =
        dom::closest(&target, "dialog,[role=dialog]").filter(|dialog| panel.contains(Some(dialog)));
    if dom::key_of(event) != "Tab" || dialog.is_some() || event.default_prevented() {
        return;
    }
    if let Some(button) = popup.button() {
        // Each level gets the key, the outermost last. The browser then goes on from that button.
        popup.close(CloseReason::FocusLeft);
        focus::give(&button);
    } else {
        // With no button to go on from, the focus returns to where it was.
        event.prevent_default();
        popup.close(CloseReason::Escape);
    }
}
