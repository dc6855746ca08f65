//! The order of the Tab key: each group's tab, then its panel, and after all groups the separators.
//!
//! The DOM's order differs, because the panels stay in the app's order. Where the browser must find a
//! panel's last stop, or tell us that the focus has left a panel, a temporary stop is put after the panel.

use leptos::prelude::{Dom, document};
use web_sys::{Element, Event, KeyboardEvent};

use super::{
    elements::{Elements, Target},
    screen::Screen,
};
use crate::dom::{self, Listener, focus};

pub(super) fn on_tab_key(
    event: &KeyboardEvent,
    target: Target,
    element: &Element,
    screen: &Screen,
    elements: &Elements,
) {
    // One visible group has the right order already.
    if screen.dividers.is_empty() {
        return;
    }
    let selected = |group: Option<usize>| Some(screen.groups.get(group?)?.selected);
    let panel_of = |group| elements.panel(screen, selected(group)?);
    let go_back_into = |group| {
        let stop = panel_of(group).and_then(|panel| temporary_stop(&panel, None));
        stop.inspect(|stop| _ = focus::give(stop));
    };
    match (target, event.shift_key()) {
        (Target::Tab(key), false) => go_to(panel_of(screen.group_index(key)), event),
        (Target::Tab(key), true) => {
            go_back_into(screen.group_index(key).and_then(|group| group.checked_sub(1)))
        }
        (Target::Panel(key), false) => {
            let next = selected(screen.group_index(key).map(|group| group + 1));
            let next_tab = next.and_then(|next| elements.tab(screen, next));
            temporary_stop(element, next_tab.or_else(|| elements.separators().into_iter().next()));
        }
        (Target::Panel(key), true) if focus::active().as_ref() == Some(element) => {
            go_to(elements.tab(screen, key), event)
        }
        (Target::Separator(0), true) => go_back_into(screen.groups.len().checked_sub(1)),
        _ => {}
    }
}

/// F6 goes to the next group's tab, and Shift+F6 to the previous one's.
pub(super) fn on_f6(event: &KeyboardEvent, target: Target, screen: &Screen, elements: &Elements) {
    let current = match target {
        Target::Tab(key) | Target::Panel(key) => screen.group_index(key),
        Target::Separator(index) => {
            screen.dividers.get(index).map(|divider| divider.groups[0].end - 1)
        }
    };
    if let Some(current) = current.filter(|_| !screen.dividers.is_empty()) {
        let count = screen.groups.len();
        let next = (current + if event.shift_key() { count - 1 } else { 1 }) % count;
        go_to(elements.tab(screen, screen.groups[next].selected), event);
    }
}

fn go_to(element: Option<Element>, event: &KeyboardEvent) {
    if element.iter().any(focus::reveal) {
        event.prevent_default();
    }
}

/// Adds a tab stop after `panel` for this key press. If it gets the focus, it passes that to `next`.
fn temporary_stop(panel: &Element, next: Option<Element>) -> Option<Element> {
    let stop = document().create_element("span").ok()?;
    stop.set_attribute("tabindex", "0").ok()?;
    stop.set_attribute("data-attached-part", "stop").ok()?;
    panel.after_with_node_1(&stop).ok()?;
    let listener =
        Listener::bubbling(&stop, "focus", move |_: &Event| _ = next.as_ref().map(focus::reveal));
    let added = stop.clone();
    dom::next_task(move || {
        drop(listener);
        Dom::remove(&added);
    });
    Some(stop)
}
