//! The order of the Tab key: each group's tab, then its panel, and after all groups the children that are
//! no panels, and the separators.
//!
//! The DOM's order differs, because the children stay in the app's order. Where the browser must find a
//! panel's last stop, or tell us that the focus has left a child, a temporary stop is put beside the child.

use leptos::prelude::{Dom, document};
use web_sys::{Element, Event, KeyboardEvent};

use super::{
    elements::{Elements, Target},
    screen::Screen,
};
use crate::dom::{self, Listener, focus};

const BEFORE: &str = "beforebegin";
const AFTER: &str = "afterend";

pub(super) fn on_tab_key(
    event: &KeyboardEvent,
    target: Option<(Target, Element)>,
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
        let stop = panel_of(group).and_then(|panel| temporary_stop(&panel, AFTER, Vec::new()));
        stop.inspect(|stop| _ = focus::give(stop));
    };
    let (others, last_group) = (elements.other_children(), screen.groups.len().checked_sub(1));
    let stops_from = |first_other: usize| {
        let mut stops = stops_in(&others[first_other..]);
        stops.append(&mut elements.separators());
        stops
    };
    match (target, event.shift_key()) {
        (Some((Target::Tab(key), _)), false) => go_to(panel_of(screen.group_index(key)), event),
        (Some((Target::Tab(key), _)), true) => {
            go_back_into(screen.group_index(key).and_then(|group| group.checked_sub(1)))
        }
        (Some((Target::Panel(key), panel)), false) => {
            let next = selected(screen.group_index(key).map(|group| group + 1));
            let next_tab = next.and_then(|next| elements.tab(screen, next));
            temporary_stop(&panel, AFTER, next_tab.map_or_else(|| stops_from(0), |tab| vec![tab]));
        }
        (Some((Target::Panel(key), panel)), true) if focus::active().as_ref() == Some(&panel) => {
            go_to(elements.tab(screen, key), event)
        }
        (Some((Target::Separator(0), _)), true) => {
            if stops_in(&others).iter().rev().any(focus::reveal) {
                event.prevent_default();
            } else {
                go_back_into(last_group);
            }
        }
        (None, goes_back) => {
            let Some(index) = others.iter().position(focus::is_in) else { return };
            if goes_back {
                let mut stops = stops_in(panel_of(last_group).as_slice());
                stops.append(&mut stops_in(&others[..index]));
                stops.reverse();
                temporary_stop(&others[index], BEFORE, stops);
            } else {
                temporary_stop(&others[index], AFTER, stops_from(index + 1));
            }
        }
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

/// The tab stops among `children` and inside them.
fn stops_in(children: &[Element]) -> Vec<Element> {
    let mut stops = Vec::new();
    for child in children {
        if focus::is_tab_stop(child) {
            stops.push(child.clone());
        }
        stops.append(&mut focus::tab_stops(child));
    }
    stops
}

/// Adds a tab stop beside `child` for this key press. If it gets the focus, it passes that to the first of
/// `next` that takes it.
fn temporary_stop(child: &Element, side: &str, next: Vec<Element>) -> Option<Element> {
    let stop = document().create_element("span").ok()?;
    stop.set_attribute("tabindex", "0").ok()?;
    stop.set_attribute("data-attached-part", "stop").ok()?;
    child.insert_adjacent_element(side, &stop).ok()?;
    let listener =
        Listener::bubbling(&stop, "focus", move |_: &Event| _ = next.iter().any(focus::reveal));
    let added = stop.clone();
    dom::next_task(move || {
        drop(listener);
        Dom::remove(&added);
    });
    Some(stop)
}
