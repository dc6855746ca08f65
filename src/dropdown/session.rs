//! A dropdown from opening to closing.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use leptos::{html::Div, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, FocusEvent, HtmlElement, KeyboardEvent};

use super::{Placement, placement};
use crate::{
    attached::Live,
    binding::Bound,
    dom::{self, Listener, Mutations, Resizes},
    overlay::{CloseReason, Layer, PANEL, close_on_click::Closers, focus},
};

pub(super) const CLOSERS: Closers =
    Closers { marked: "[data-attached-closes-dropdown]", kind: PANEL };

#[derive(Clone)]
pub(super) struct Dropdown {
    pub root: NodeRef<Div>,
    pub open: Bound<bool>,
    pub placement: Option<Live<Placement>>,
    pub is_nested: bool,
    /// Why it is closing, if the app did not ask.
    pub reason: StoredValue<Option<CloseReason>>,
}

impl Dropdown {
    fn is_open(&self) -> bool {
        !self.reason.is_disposed() && self.open.get_untracked()
    }

    pub fn placement(&self) -> Placement {
        let usual = if self.is_nested { Placement::EndTop } else { Placement::BottomStart };
        self.placement.as_ref().and_then(Live::given).unwrap_or(usual)
    }

    pub fn close(&self, reason: CloseReason) {
        if self.is_open() {
            self.reason.try_set_value(Some(reason));
            self.open.set(false);
        }
    }

    fn closer(&self) -> impl Fn(CloseReason) + use<> {
        let this = self.clone();
        move |reason| this.close(reason)
    }
}

/// The button and the panel in a dropdown's root.
pub(super) fn parts_of(root: &Element) -> Option<(Element, Element)> {
    Some((root.first_element_child()?, root.last_element_child()?))
}

pub(super) struct Session {
    state: Rc<State>,
    listeners: Vec<Listener>,
    _observers: (Option<Mutations>, Option<Resizes>),
}

struct State {
    root: Element,
    button: Element,
    panel: Element,
    dropdown: Dropdown,
    /// `None` while it is off the page.
    layer: RefCell<Option<Rc<Layer>>>,
    /// What the last press would mean, should the browser close the popover now.
    gesture: Cell<Option<CloseReason>>,
    had_focus: Cell<bool>,
    is_tabbing: Cell<bool>,
    browser_hides_it: Cell<bool>,
}

impl Session {
    pub fn start(root: Element, dropdown: Dropdown) -> Option<Self> {
        let (button, panel) = parts_of(&root)?;
        dropdown.reason.try_set_value(None);
        let state = Rc::new(State {
            root,
            button,
            panel,
            dropdown,
            layer: RefCell::default(),
            browser_hides_it: Cell::default(),
            gesture: Cell::default(),
            had_focus: Cell::default(),
            is_tabbing: Cell::default(),
        });
        let State { root, button, panel, .. } = &*state;
        let on = |handle: fn(&State, &Event)| {
            let state = state.clone();
            move |event: &Event| handle(&state, event)
        };
        let mut listeners = vec![
            Listener::capturing(&window(), "pointerdown", on(State::on_press)),
            Listener::capturing(&window(), "click", on(State::on_press)),
            Listener::capturing(&window(), "keydown", on(State::on_key)),
            Listener::capturing(&window(), "scroll", on(|it, _| it.place())),
            Listener::bubbling(&window(), "resize", on(|it, _| it.place())),
            Listener::bubbling(panel, "focusin", on(State::on_focus_in)),
            Listener::bubbling(root, "focusout", on(State::on_focus_out)),
            Listener::bubbling(panel, "beforetoggle", on(State::on_toggle)),
        ];
        listeners.extend(CLOSERS.listen(panel, Rc::new(state.dropdown.closer())));

        let (syncing, placing) = (state.clone(), state.clone());
        let observers = (
            Mutations::of_page(move || syncing.sync()),
            Resizes::of(&[button], move || placing.place()),
        );
        state.sync();
        Some(Self { state, listeners, _observers: observers })
    }

    pub fn end(self) -> CloseReason {
        self.state.reason().unwrap_or(CloseReason::Programmatic)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.listeners.clear();
        let State { root, panel, layer, .. } = &*self.state;
        let is_adrift =
            focus::active().is_none_or(|it| panel.contains(Some(&it)) || it.contains(Some(root)));
        if !self.state.browser_hides_it.get() {
            _ = panel.unchecked_ref::<HtmlElement>().hide_popover();
        }
        placement::forget(panel);
        let wants_focus = match self.state.reason() {
            // The focus is on its way elsewhere.
            Some(CloseReason::FocusLeft) => false,
            reason => reason.is_some() || self.state.had_focus.get(),
        };
        if let Some(layer) = layer.take().filter(|_| is_adrift && wants_focus) {
            layer.return_focus();
        }
    }
}

impl State {
    fn reason(&self) -> Option<CloseReason> {
        self.dropdown.reason.try_get_value()?
    }

    /// Shows the popover, also after a move in the DOM, which hides it without a word.
    fn sync(&self) {
        if !self.dropdown.is_open() {
            return;
        }
        if !self.panel.is_connected() {
            self.layer.take();
            return;
        }
        if self.layer.borrow().is_none() {
            let close = self.dropdown.closer();
            let on_escape = move || close(CloseReason::Escape);
            self.layer.replace(Some(Rc::new(Layer::push(
                &self.panel,
                Some(self.button.clone()),
                on_escape,
            ))));
        }
        if !dom::matches(&self.panel, ":popover-open") {
            _ = self.panel.unchecked_ref::<HtmlElement>().show_popover();
        }
        self.place();
        // The focused row may have removed itself.
        if self.had_focus.get() && focus::active().is_none_or(|it| it.contains(Some(&self.root))) {
            focus::give(&self.panel);
        }
    }

    fn place(&self) {
        if self.dropdown.is_open() {
            placement::place(&self.button, &self.panel, untrack(|| self.dropdown.placement()));
        }
    }

    fn on_press(&self, event: &Event) {
        let Some(target) = dom::as_element(event.target()) else {
            return;
        };
        let gesture = if self.button.contains(Some(&target)) {
            Some(CloseReason::Button)
        } else if !self.panel.contains(Some(&target)) {
            Some(CloseReason::Outside)
        } else {
            // An item that opens a Modal has the browser close us before we do.
            CLOSERS.close(&self.panel, &target).then_some(CloseReason::Click)
        };
        self.had_focus.set(self.had_focus.get() && gesture != Some(CloseReason::Outside));
        self.gesture.set(gesture);
    }

    fn on_key(&self, event: &Event) {
        self.gesture.set(None);
        self.is_tabbing.set(event.unchecked_ref::<KeyboardEvent>().key() == "Tab");
    }

    fn on_focus_in(&self, _: &Event) {
        self.had_focus.set(true);
        self.is_tabbing.set(false);
    }

    fn on_toggle(&self, _: &Event) {
        if dom::matches(&self.panel, ":popover-open") {
            self.browser_hides_it.set(true);
            self.dropdown.close(self.gesture.get().unwrap_or(CloseReason::Browser));
        }
    }

    fn on_focus_out(&self, event: &Event) {
        // After a press, the browser closes the popover itself when the pointer is let go.
        if self.gesture.get().is_some() {
            return;
        }
        match dom::as_element(event.unchecked_ref::<FocusEvent>().related_target()) {
            Some(next) if !self.root.contains(Some(&next)) => {
                self.dropdown.close(CloseReason::FocusLeft)
            }
            Some(_) => {}
            // Into the browser's toolbar, if this was a Tab; else a row went, or the window blurred.
            None if self.is_tabbing.get() => self.dropdown.close(CloseReason::FocusLeft),
            None => {}
        }
    }
}
