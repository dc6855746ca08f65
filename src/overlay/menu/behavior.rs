//! What a menu does that a dropdown does not.

use leptos::prelude::*;
use web_sys::{Element, Event, KeyboardEvent};

use super::{hover, setters};
use crate::{
    attached::ContainerCss,
    dom::{self, Listener, focus},
    overlay::{
        self, CloseReason,
        close_on_click::DISABLED,
        popup::{self, Kind, MenuKind, Popup, Props},
    },
};

pub(super) static CSS: ContainerCss = ContainerCss::new("menu", css_file!("overlay/menu.css"));

const fn kind(is_at_pointer: bool) -> Kind {
    let menu = MenuKind { is_at_pointer, dress, listen, on_key };
    Kind { role: "menu", rows: hover::ITEM, closes, menu: Some(menu) }
}

static KINDS: [Kind; 2] = [kind(false), kind(true)];

pub(super) fn draw(is_at_pointer: bool, mut props: Props) -> AnyView {
    let children = props.children.take();
    props.children =
        Some(Box::new(|| (children.map(|children| children()), CSS.view()).into_any()));
    popup::draw(&KINDS[usize::from(is_at_pointer)], setters::visitor(), props)
}

/// A choice closes each menu that it is in, up to any dialog or dropdown between.
fn closes(panel: &Element, target: &Element) -> bool {
    let is_choice = |item: &Element| {
        !dom::matches(item, DISABLED)
            && !dom::matches(item, "[aria-haspopup][popovertarget],[data-attached-keeps-open]")
    };
    dom::closest(target, hover::ITEM)
        .is_some_and(|item| is_choice(&item) && panel.contains(Some(&item)))
        && dom::closest(target, "dialog,[role=dialog]").is_none_or(|it| !panel.contains(Some(&it)))
}

/// Buttons and links are items without a setter, so only the browser can find them.
fn dress(panel: &Element) {
    let is_own = |it: &&Element| overlay::around(it).as_ref() == Some(panel);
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
        let item = dom::as_element(event.target()).and_then(|it| dom::closest(&it, hover::ITEM));
        if item.is_some_and(|item| dom::matches(&item, DISABLED)) {
            event.prevent_default();
            event.stop_propagation();
        }
    }));
    listeners
}

fn on_key(popup: &Popup, event: &KeyboardEvent) {
    let (Some((button, panel)), Some(target)) = (popup.parts(), dom::as_element(event.target()))
    else {
        return;
    };
    let is_in_dialog =
        dom::closest(&target, "dialog,[role=dialog]").is_some_and(|it| panel.contains(Some(&it)));
    if is_in_dialog || event.default_prevented() {
        return;
    }
    match dom::key_of(event).as_str() {
        // The browser would close a submenu that the pointer opened together with its parent.
        "Escape" if !dom::matches(&target, "input,select,select *") || popup.is_at_pointer() => {
            event.prevent_default();
            popup.close(CloseReason::Escape);
        }
        // There is no button to go on from, so the focus goes back to where it was.
        "Tab" if popup.is_at_pointer() => {
            event.prevent_default();
            popup.close(CloseReason::Escape);
        }
        // Each level hears this, the outermost last, and the browser goes on from its button.
        "Tab" => {
            popup.close(CloseReason::FocusLeft);
            focus::give(&button);
        }
        _ => {}
    }
}
