//! Clicks and taps on the rows.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
    sync::Arc,
};

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent, PointerEvent};

use super::{list::List, modifiers::Modifiers, selection::Choice};
use crate::dom::{self, Listener, Timer, drag::LONG_PRESS_MILLISECONDS, focus, weak_handler};

pub struct Pointer {
    this: Weak<Self>,
    list: Arc<List>,
    is_finger: Cell<bool>,
    long_press: Cell<Option<Timer>>,
    _listeners: [Listener; 7],
}

fn modifiers_of(event: &MouseEvent) -> Modifiers {
    Modifiers { shift: event.shift_key(), ctrl: event.ctrl_key(), meta: event.meta_key() }
}

impl Pointer {
    pub fn new(list: Arc<List>, element: &Element) -> Rc<Self> {
        Rc::new_cyclic(|this| {
            let handler = |method: fn(&Self, &MouseEvent)| weak_handler(this, method);
            let early = |name, method| Listener::capturing(element, name, handler(method));
            let late = |name, method| Listener::bubbling(element, name, handler(method));
            Self {
                this: this.clone(),
                list,
                is_finger: Cell::new(false),
                long_press: Cell::new(None),
                _listeners: [
                    early("pointerdown", Self::on_pointer_down),
                    early("pointerup", |it, _| it.long_press.set(None)),
                    early("pointercancel", |it, _| it.long_press.set(None)),
                    early("contextmenu", |it, event| it.include(dom::path_of(event).first())),
                    late("mousedown", Self::on_mouse_down),
                    late("click", Self::on_click),
                    late("dblclick", Self::on_double_click),
                ],
            }
        })
    }

    /// The row that `event` is for, unless a handler or a control in the row has taken it.
    fn row_of(&self, event: &Event) -> Option<usize> {
        let rows = self.list.rows();
        let target = rows
            .target_of(event)
            .filter(|it| !it.is_on_control && !rows.keys.are_disabled[it.index])?;
        (!event.default_prevented()).then_some(target.index)
    }

    /// For a context menu or a drag, which act on the selection.
    fn include(&self, pressed: Option<&Element>) {
        let pressed = pressed.filter(|it| !dom::matches(it, ":read-write"));
        if let Some(target) = pressed.and_then(|it| self.list.rows().target_at(it)) {
            self.list.choose(target.index, Choice::Include);
        }
    }

    /// A finger that moves is scrolling. One that rests may open a menu, for which iOS sends no event.
    fn on_pointer_down(&self, event: &MouseEvent) {
        self.is_finger.set(event.unchecked_ref::<PointerEvent>().pointer_type() == "touch");
        if self.is_finger.get() && self.row_of(event).is_some() {
            let (include, path) = (
                weak_handler(&self.this, |it, path: &Vec<Element>| it.include(path.first())),
                dom::path_of(event),
            );
            self.long_press
                .set(Some(Timer::after(LONG_PRESS_MILLISECONDS, move || include(&path))));
        }
    }

    /// A press on a selected row keeps the others, so that all can be dragged. The click then narrows the selection.
    fn on_mouse_down(&self, event: &MouseEvent) {
        let Some(target) = self.list.rows().target_of(event).filter(|_| !event.default_prevented())
        else {
            return;
        };
        let is_plain =
            modifiers_of(event).choice(self.list.is_multiple(), Choice::Toggle) == Choice::Only;
        let selects = is_plain && event.button() == 0 && !target.is_on_control;
        self.list.choose(target.index, if selects { Choice::Include } else { Choice::Focus });
    }

    fn on_click(&self, event: &MouseEvent) {
        let Some(index) = self.row_of(event) else { return };
        let element = self.list.rows().element(index);
        self.list
            .choose(index, modifiers_of(event).choice(self.list.is_multiple(), Choice::Toggle));
        // Safari does not focus a button or a link, and a screen reader clicks with no press.
        if focus::active().is_none() {
            element.iter().any(focus::give);
        }
        if self.is_finger.get() && event.detail() == 1 {
            self.open(event);
        }
    }

    fn on_double_click(&self, event: &MouseEvent) {
        if !self.is_finger.get()
            && modifiers_of(event).choice(self.list.is_multiple(), Choice::Toggle) == Choice::Only
        {
            self.open(event);
        }
    }

    fn open(&self, event: &Event) {
        if let Some(index) = self.row_of(event) {
            (self.list.props.open)(index);
        }
    }
}
