//! The keys of a row that has the focus. `focus.rs` has Tab.

use std::{cell::RefCell, rc::Rc, sync::Arc};

use web_sys::{Element, KeyboardEvent};

use super::{list::List, modifiers::Modifiers, neighbours::Neighbours, selection::Choice};
use crate::dom::{self, Axis, Listener, Typeahead, flow::Direction, weak_handler};

pub struct Keyboard {
    list: Arc<List>,
    typeahead: RefCell<Typeahead>,
    _listeners: [Listener; 2],
}

fn modifiers_of(event: &KeyboardEvent) -> Modifiers {
    Modifiers { shift: event.shift_key(), ctrl: event.ctrl_key(), meta: event.meta_key() }
}

impl List {
    /// The row that has the focus itself, if no handler has taken `event`.
    pub fn row_of_key(&self, event: &KeyboardEvent) -> Option<usize> {
        let (rows, focused) = (self.rows(), dom::path_of(event).into_iter().next());
        let index = rows.target_at(focused.as_ref()?)?.index;
        (rows.element(index) == focused && !event.default_prevented()).then_some(index)
    }

    pub fn choice_of_key(&self, event: &KeyboardEvent, with_mod: Choice) -> Choice {
        modifiers_of(event).choice(self.is_multiple(), with_mod)
    }
}

impl Keyboard {
    pub fn new(list: Arc<List>, element: &Element) -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            list,
            typeahead: RefCell::default(),
            _listeners: [
                Listener::capturing(
                    element,
                    "keydown",
                    weak_handler(this, Self::before_context_menu),
                ),
                Listener::bubbling(element, "keydown", weak_handler(this, Self::on_key)),
            ],
        })
    }

    fn before_context_menu(&self, event: &KeyboardEvent) {
        if let Some(index) =
            dom::asks_for_context_menu(event).then(|| self.list.row_of_key(event)).flatten()
        {
            self.list.choose(index, Choice::Include);
        }
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let Some(index) = self.list.row_of_key(event) else { return };
        if self.on_letter(event, index) || self.on_command(event, index) {
            event.prevent_default();
        }
    }

    /// Returns whether the key was handled.
    fn on_letter(&self, event: &KeyboardEvent, focused: usize) -> bool {
        let Some(letter) = dom::typed_letter(event).filter(|_| !dom::is_shortcut(event)) else {
            return false;
        };
        let (rows, selection) = (self.list.rows(), self.list.selection());
        let name_of = |index| {
            selection.is_usable(index, &|index| rows.is_drawn(index)).then(|| rows.text(index))?
        };
        let (time, count) = (event.time_stamp(), rows.items.len());
        if letter == " " && !self.typeahead.borrow_mut().takes_space(time, count, &name_of) {
            return false;
        }
        let found = self.typeahead.borrow_mut().find(&letter, time, Some(focused), count, &name_of);
        if let Some(index) = found {
            self.list.go_to(index, Choice::Only);
        }
        true
    }

    /// Returns whether the key was handled.
    fn on_command(&self, event: &KeyboardEvent, focused: usize) -> bool {
        let held = modifiers_of(event);
        if event.alt_key() || held.has_other() {
            return false;
        }
        let (list, key) = (&self.list, dom::key_of(event));
        let (rows, selection) = (list.rows(), list.selection());
        let (neighbours, is_drawn) =
            (Neighbours { rows: &rows, selection: &selection }, |index| rows.is_drawn(index));
        let vertical = |is_reversed| Direction { axis: Axis::Y, is_reversed };
        // On a Cyrillic or a Greek keyboard, that key types another letter.
        let is_a = key.eq_ignore_ascii_case("a") || !key.is_ascii() && event.code() == "KeyA";
        let (target, with_mod) = match (key.as_str(), Direction::of_key(&key)) {
            ("Enter", _) if !held.shift && !held.has_mod() => {
                return event.repeat() || (list.props.open)(focused);
            }
            _ if is_a && held.has_mod() && !held.shift && list.is_multiple() => {
                list.select_all();
                return true;
            }
            (" ", _) => (Some(focused).filter(|_| !event.repeat()), Choice::Toggle),
            ("Home", _) => (selection.nearest(0, &is_drawn), Choice::Focus),
            ("End", _) => (selection.nearest(rows.items.len(), &is_drawn), Choice::Focus),
            ("PageUp" | "PageDown", _) => {
                (neighbours.page_toward(focused, vertical(key == "PageUp")), Choice::Focus)
            }
            (_, Some(arrow)) => match neighbours.toward(focused, arrow).next() {
                // A wide table still scrolls sideways.
                None if arrow.axis == Axis::X => return false,
                target => (target, Choice::Focus),
            },
            _ => return false,
        };
        self.typeahead.take();
        if let Some(index) = target {
            list.go_to(index, list.choice_of_key(event, with_mod));
        }
        true
    }
}
