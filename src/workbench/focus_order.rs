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
) -> Option<()> {
    // One visible group has the right order already.
    let last_group = screen.dividers.first().and(screen.groups.len().checked_sub(1))?;
    let selected = |group: usize| screen.groups.get(group).map(|group| group.selected);
    let go_to = |element: Element| focus::reveal(&element).then(|| event.prevent_default());
    let go_back_into = |group: usize| {
        let stop = temporary_stop(&elements.panel(screen, selected(group)?)?, None)?;
        focus::give(&stop).then_some(())
    };
    match (target, event.shift_key()) {
        (Target::Tab(key), false) => go_to(elements.panel(screen, screen.group_of(key)?.selected)?),
        (Target::Tab(key), true) => go_back_into(screen.group_index(key)?.checked_sub(1)?),
        (Target::Panel(key), false) => {
            let next_tab =
                selected(screen.group_index(key)? + 1).and_then(|next| elements.tab(screen, next));
            temporary_stop(element, next_tab.or_else(|| elements.separators().into_iter().next()))
                .map(drop)
        }
        (Target::Panel(key), true) if focus::active().as_ref() == Some(element) => {
            go_to(elements.tab(screen, key)?)
        }
        (Target::Separator(0), true) => go_back_into(last_group),
        _ => None,
    }
}

/// F6 goes to the next group's tab, and Shift+F6 to the previous one's.
pub(super) fn on_f6(
    event: &KeyboardEvent,
    target: Target,
    screen: &Screen,
    elements: &Elements,
) -> Option<()> {
    let count = screen.dividers.first().map(|_| screen.groups.len())?;
    let current = match target {
        Target::Tab(key) | Target::Panel(key) => screen.group_index(key)?,
        Target::Separator(index) => screen.dividers.get(index)?.groups[0].end - 1,
    };
    let next = (current + if event.shift_key() { count - 1 } else { 1 }) % count;
    focus::reveal(&elements.tab(screen, screen.groups[next].selected)?)
        .then(|| event.prevent_default())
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
