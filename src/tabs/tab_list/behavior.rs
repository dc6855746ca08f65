//! A row of tabs in the browser: its keys, its focus and its scrolling.

use std::{
    cell::Cell,
    iter,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, js_sys::Array};

use super::{
    TabSource,
    overflow::{self, axis_of},
};
use crate::dom::{self, Axis, Listener, Resizes, focus, weak_handler, weak_job};

pub struct TabList {
    this: Weak<Self>,
    element: Element,
    source: Arc<dyn TabSource>,
    /// The tab that was last scrolled into view, and the row's width and height at that time.
    revealed: Cell<Option<(u64, i32, i32)>>,
    resizes: Cell<Option<Resizes>>,
    _listeners: [Listener; 3],
}

/// The keys that point to the previous and the next tab.
fn arrows(list: &Element) -> [&'static str; 2] {
    if axis_of(list) == Axis::Y { ["ArrowUp", "ArrowDown"] } else { dom::inline_arrows(list) }
}

fn sibling(tab: &Element, is_next: bool) -> Option<Element> {
    if is_next { tab.next_element_sibling() } else { tab.previous_element_sibling() }
}

/// The position of `element` among its siblings.
pub fn index_of(element: &Element) -> usize {
    let all = element.parent_element().map(|parent| Array::from(parent.children().unchecked_ref()));
    all.map_or(0, |all| all.index_of(element, 0) as usize)
}

fn target_tab(list: &Element, event: &KeyboardEvent) -> Option<Element> {
    dom::as_element(event.target())
        .filter(|tab| dom::is_plain_key(event) && tab.parent_element().as_ref() == Some(list))
}

/// For Shift and an arrow: takes the event, and returns the tab's index and the index that it moves to.
pub fn key_move(list: &Element, event: &KeyboardEvent) -> Option<(usize, usize)> {
    let (tab, key) = (target_tab(list, event).filter(|_| event.shift_key())?, dom::key_of(event));
    let is_next = arrows(list).iter().position(|arrow| *arrow == key)? == 1;
    event.prevent_default();
    Some((index_of(&tab), index_of(&visible_neighbour(&tab, is_next)?)))
}

pub fn visible_neighbour(tab: &Element, is_next: bool) -> Option<Element> {
    iter::successors(sibling(tab, is_next), |other| sibling(other, is_next)).find(dom::has_box)
}

impl TabList {
    pub fn new(element: Element, source: Arc<dyn TabSource>) -> Rc<Self> {
        source.connect(&element);
        Rc::new_cyclic(|this| {
            let on = |name, method: fn(&Self, &Event)| {
                Listener::bubbling(&element, name, weak_handler(this, method))
            };
            Self {
                this: this.clone(),
                source,
                revealed: Cell::new(None),
                resizes: Cell::new(None),
                _listeners: [
                    on("keydown", |list, event| list.on_key(event.unchecked_ref())),
                    on("wheel", |list, event| {
                        overflow::on_wheel(&list.element, event.unchecked_ref())
                    }),
                    on("scroll", |list, _| overflow::show_hidden_ends(&list.element)),
                ],
                element,
            }
        })
    }

    /// Call this in an effect. A new observer reports after the next layout, and so forces none.
    pub fn follow_source(&self) {
        _ = (self.source.keys(), self.source.selected());
        let last = self.element.last_element_child().unwrap_or(self.element.clone());
        let report = weak_job(&self.this, Self::after_layout);
        self.resizes.set(Resizes::of(&[&self.element, &last], report));
    }

    fn after_layout(&self) {
        let (list, selected) = (&self.element, untrack(|| self.source.selected()));
        let now = selected.map(|key| (key, list.client_width(), list.client_height()));
        if self.revealed.replace(now) != now
            && let Some(tab) = &self.selected_tab()
        {
            overflow::reveal(list, tab);
        }
        overflow::show_hidden_ends(list);
    }

    fn selected_tab(&self) -> Option<Element> {
        selected_tab(&self.element, &*self.source)
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let Some(current) = target_tab(&self.element, event) else { return };
        let key = dom::key_of(event);
        if key == "Tab" {
            // From any other tab, the focus might stop at the selected one on its way out.
            if let Some(tab) = &self.selected_tab() {
                _ = focus::give(tab);
            }
        } else if let Some(tab) = self.move_focus(&current, &key) {
            event.prevent_default();
            if self.source.selects_on_focus()
                && let Some(page) = self.source.keys().get(index_of(&tab))
            {
                self.source.select(*page);
            }
        }
    }

    /// Focuses the tab that `key` leads to from `current`, and returns it.
    fn move_focus(&self, current: &Element, key: &str) -> Option<Element> {
        let list = &self.element;
        let end = |is_first| {
            if is_first { list.first_element_child() } else { list.last_element_child() }
        };
        let step = |tab: &Element, is_next| sibling(tab, is_next).or_else(|| end(is_next));
        let [previous, next] = arrows(list);
        let (first, is_next) = match key {
            "Home" => (end(true)?, true),
            "End" => (end(false)?, false),
            _ if key == next || key == previous => (step(current, key == next)?, key == next),
            _ => return None,
        };
        // A disabled or hidden tab refuses the focus.
        let following = |tab: &Element| step(tab, is_next).filter(|other| *other != first);
        iter::successors(Some(first.clone()), following).find(focus::reveal)
    }
}

fn selected_tab(list: &Element, source: &dyn TabSource) -> Option<Element> {
    untrack(|| {
        let selected = source.selected()?;
        list.children().item(source.keys().iter().position(|key| *key == selected)? as u32)
    })
}

/// Call this before the tabs change, because a tab that is moved or removed loses the focus.
pub fn keep_focus(source: &Arc<dyn TabSource>, list: &Element) {
    let Some(focused) = focus::active().filter(|_| focus::is_in(list)) else { return };
    let (source, list) = (source.clone(), list.clone());
    spawn_local(async move {
        let next =
            if focused.is_connected() { Some(focused) } else { selected_tab(&list, &*source) };
        if let Some(tab) = next.filter(|tab| focus::active().is_none_or(|active| active == *tab)) {
            focus::note_moved_by_us();
            focus::give(&tab);
            overflow::reveal(&list, &tab);
        }
    });
}
