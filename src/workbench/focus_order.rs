//! The order of the Tab key: each group's tab, actions and panel, and after all groups the placeholder,
//! the children that are no panels, and the separators. Each of these is a *region*.
//!
//! The DOM's order differs, because the children stay in the app's order. So the browser moves the focus
//! within a region, and a *guard* beside the region catches it on its way out and passes it on.

use std::sync::Arc;

use leptos::prelude::{Dom, document};
use web_sys::{Element, Event, KeyboardEvent};

use super::{
    elements::{Elements, Target},
    screen::Screen,
    state::State,
};
use crate::dom::{self, Listener, focus};

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Before,
    After,
}

/// A tab stop that is in the page until this is dropped.
pub(super) struct Guard {
    element: Element,
    _listener: Listener,
}

impl Guard {
    fn new(region: &Element, side: Side, on_focus: Box<dyn Fn()>) -> Option<Self> {
        let element = document().create_element("span").ok()?;
        element.set_attribute("tabindex", "0").ok()?;
        element.set_attribute("data-attached-part", "stop").ok()?;
        let position = if side == Side::Before { "beforebegin" } else { "afterend" };
        region.insert_adjacent_element(position, &element).ok()?;
        let listener = Listener::bubbling(&element, "focus", move |_: &Event| on_focus());
        Some(Self { element, _listener: listener })
    }

    /// Passes the focus to the nearest stop on that side of `region`.
    fn leading_on(region: &Element, side: Side, state: &Arc<State>) -> Option<Self> {
        let (left, state) = (region.clone(), state.clone());
        let pass_on = move || {
            let Some(elements) = Elements::of(&state) else { return };
            let mut regions = regions(&state.screen(), &elements);
            if side == Side::Before {
                regions.reverse();
            }
            _ = regions.iter().skip_while(|region| **region != left).skip(1).any(|region| {
                let mut stops = stops_in(region);
                if side == Side::Before {
                    stops.reverse();
                }
                stops.iter().any(focus::reveal)
            });
        };
        Self::new(region, side, Box::new(pass_on))
    }

    fn keep_for_this_key(self) {
        dom::next_task(move || drop(self));
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        Dom::remove(&self.element);
    }
}

/// Empty if the DOM has the right order, as it does with one visible group.
fn regions(screen: &Screen, elements: &Elements) -> Vec<Element> {
    let mut regions = Vec::new();
    if !screen.dividers.is_empty() {
        for (group, bar) in screen.groups_with_tabs().zip(elements.bars()) {
            regions.push(bar);
            regions.extend(group.selected.and_then(|key| elements.panel(screen, key)));
        }
        regions.append(&mut elements.placeholders());
        regions.append(&mut elements.other_children());
        regions.append(&mut elements.separators());
    }
    regions
}

/// The tab stops inside `region`, after the region itself if it is one.
fn stops_in(region: &Element) -> Vec<Element> {
    let mut stops = focus::tab_stops(region);
    if focus::is_tab_stop(region) && dom::is_visible(region) && !dom::matches(region, ":disabled") {
        stops.insert(0, region.clone());
    }
    stops
}

pub(super) fn on_tab_key(event: &KeyboardEvent, state: &Arc<State>, elements: &Elements) {
    let regions = regions(&state.screen(), elements);
    let Some(index) = regions.iter().position(focus::is_in) else { return };
    let (region, is_last) = (&regions[index], index + 1 == regions.len());
    let is_at_start = |active: Element| {
        active == *region && active.has_attribute("tabindex")
            || dom::matches(&active, "[data-attached-part=bar] > * > [data-attached-part=tab]")
                && active.parent_element() == region.first_element_child()
    };
    let guard = if !event.shift_key() {
        (!is_last).then(|| Guard::leading_on(region, Side::After, state)).flatten()
    } else if index == 0 {
        None
    } else if focus::active().is_some_and(is_at_start) {
        // Only the browser can find the last stop in an iframe or a date field, so it starts from there.
        let previous = regions[..index].iter().rfind(|region| !stops_in(region).is_empty());
        let start = previous.and_then(|region| Guard::new(region, Side::After, Box::new(|| ())));
        start.filter(|start| focus::give(&start.element))
    } else {
        Guard::leading_on(region, Side::Before, state)
    };
    if let Some(guard) = guard {
        guard.keep_for_this_key();
    }
}

/// Guards for the region that has the focus, for as long as that is in an iframe, whose keys we do not see.
pub(super) fn guard_focused_region(state: &Arc<State>, elements: &Elements) -> Vec<Guard> {
    let (regions, mut guards) = (regions(&state.screen(), elements), Vec::new());
    if let Some(region) = regions.iter().find(|region| focus::is_in(region)) {
        for side in [Side::Before, Side::After] {
            guards.extend(Guard::leading_on(region, side, state));
        }
    }
    guards
}

/// F6 goes to the next group's tab, and Shift+F6 to the previous one's.
pub(super) fn on_f6(event: &KeyboardEvent, target: Target, screen: &Screen, elements: &Elements) {
    let current = match target {
        Target::Separator(id) => screen.divider(id).map(|divider| divider.groups()[0].end - 1),
        _ => target.key().and_then(|key| screen.group_index(key)),
    };
    let Some(current) = current.filter(|_| !screen.dividers.is_empty()) else { return };
    let count = screen.groups.len();
    let step = if event.shift_key() { count - 1 } else { 1 };
    let next =
        (1..=count).find_map(|steps| screen.groups[(current + steps * step) % count].selected);
    if next.and_then(|key| elements.tab(screen, key)).iter().any(focus::reveal) {
        event.prevent_default();
    }
}
