//! Makes the list one tab stop, and keeps the page's focus on the row that has the list's.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::{list::List, selection::Choice};
use crate::dom::{self, Listener, Resizes, focus, weak_handler, weak_job};

pub struct FocusKeeper {
    this: Weak<Self>,
    list: Arc<List>,
    pub element: Element,
    /// This stays on for a moment when the browser takes the focus from a row that goes or moves.
    has_focus: Cell<bool>,
    is_tabbing: Cell<bool>,
    is_leaving: Cell<bool>,
    /// The tab stop. Any CSS can hide it, which shows as a change of its size.
    stop: RefCell<Option<(Element, Option<Resizes>)>>,
    _listeners: [Listener; 4],
}

impl FocusKeeper {
    pub fn new(list: Arc<List>, element: Element) -> Rc<Self> {
        Rc::new_cyclic(|this| {
            let handler = |method: fn(&Self, &Event)| weak_handler(this, method);
            Self {
                this: this.clone(),
                list,
                has_focus: Cell::new(focus::is_in(&element)),
                is_tabbing: Cell::new(false),
                is_leaving: Cell::new(false),
                stop: RefCell::default(),
                _listeners: [
                    Listener::capturing(&window(), "keydown", handler(Self::note_tab)),
                    Listener::bubbling(&element, "keydown", handler(Self::on_tab)),
                    Listener::bubbling(&element, "focusin", handler(Self::on_focus_in)),
                    Listener::bubbling(&element, "focusout", handler(Self::on_focus_out)),
                ],
                element,
            }
        })
    }

    fn stop_element(&self) -> Option<Element> {
        self.list.rows().element(self.list.tab_stop()?)
    }

    /// Call this when the rows or the selection have changed.
    pub fn follow(&self) {
        let (stop, active) = (self.stop_element(), focus::active());
        let row = active.as_ref().and_then(|active| self.list.rows().target_at(active));
        let is_elsewhere = match row {
            Some(row) if row.is_on_control && self.list.rows().keys.are_disabled[row.index] => {
                false
            }
            Some(row) => Some(row.index) != self.list.tab_stop(),
            // An overlay takes the focus from a row that goes.
            None => active.is_none_or(|active| active.contains(Some(&self.element))),
        };
        if self.has_focus.get() && is_elsewhere && !self.is_leaving.get() {
            _ = stop.iter().any(focus::give) || stop.is_none() && focus::force(&self.element);
        }
        if stop.as_ref() != self.stop.borrow().as_ref().map(|(element, _)| element) {
            let observe = |stop: Element| {
                let resizes = Resizes::of(
                    &[&stop, &self.element],
                    weak_job(&self.this, Self::leave_hidden_stop),
                );
                (stop, resizes)
            };
            self.stop.replace(stop.map(observe));
        }
    }

    fn leave_hidden_stop(&self) {
        let (rows, Some(stop)) = (self.list.rows(), self.list.tab_stop()) else { return };
        if !rows.is_drawn(stop)
            && dom::has_box(&self.element)
            && let Some(next) = self.list.selection().nearest(stop, &|index| rows.is_drawn(index))
        {
            self.list.choose(next, Choice::Focus);
            self.follow();
        }
    }

    fn note_tab(&self, event: &Event) {
        if dom::key_of(event) == "Tab" {
            self.is_tabbing.set(true);
            dom::next_task(weak_job(&self.this, |it| it.is_tabbing.set(false)));
        }
    }

    /// Tab passes over the controls of the other rows: the focus goes to the list's end, and the browser goes on from there.
    fn on_tab(&self, event: &Event) {
        let key: &KeyboardEvent = event.unchecked_ref();
        if dom::key_of(key) != "Tab" || !dom::is_plain_key(key) {
            return;
        }
        let (rows, selection) = (self.list.rows(), self.list.selection());
        let end_of = |index: usize| {
            let row = rows.element(index)?;
            if key.shift_key() { Some(row) } else { focus::tab_stops(&row).pop().or(Some(row)) }
        };
        if rows.target_of(event).is_some_and(|target| end_of(target.index) == focus::active()) {
            let is_in_sight =
                |index: &usize| selection.is_in_sight(*index, &|index| rows.is_drawn(index));
            let mut all = (0..rows.items.len()).filter(is_in_sight);
            let last = if key.shift_key() { all.next() } else { all.next_back() };
            // With no control on the way, the browser needs no help.
            if dom::find(&self.element, "[aria-selected] :is(a,button,input,select,textarea,summary,[tabindex],[contenteditable])").is_some() {
                self.is_leaving.set(true);
                last.and_then(end_of).iter().any(focus::give);
                self.is_leaving.set(false);
            }
        }
    }

    fn on_focus_in(&self, event: &Event) {
        self.has_focus.set(true);
        let Some(target) = self.list.rows().target_of(event).filter(|_| !self.is_leaving.get())
        else {
            return;
        };
        // Tab has come to a control of another row, or a menu that has deleted its row has closed.
        if Some(target.index) != self.list.tab_stop()
            && (self.is_tabbing.get() || focus::is_moved_by_us())
        {
            self.stop_element().iter().any(focus::reveal);
        } else {
            self.list.choose(target.index, Choice::Focus);
            self.follow();
        }
    }

    fn on_focus_out(&self, _: &Event) {
        dom::next_task(weak_job(&self.this, |it| it.has_focus.set(focus::is_in(&it.element))));
    }
}
