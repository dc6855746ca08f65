//! A popup from opening to closing.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, FocusEvent, HtmlElement};

use super::{keyboard::Keyboard, state::Popup};
use crate::{
    dom::{self, Listener, Mutations, Resizes, focus},
    overlay::{CloseReason, Layer, WATCHED, close_on_click, placement},
};

pub(super) struct Session {
    state: Rc<State>,
    listeners: Vec<Listener>,
    _observers: (Option<Mutations>, Option<Resizes>),
}

struct State {
    root: Element,
    button: Element,
    panel: Element,
    popup: Popup,
    keyboard: Keyboard,
    /// `None` while it is off the page.
    layer: RefCell<Option<Rc<Layer>>>,
    /// What the last press would mean, should the browser close the popover now.
    gesture: Cell<Option<CloseReason>>,
    had_focus: Cell<bool>,
    is_tabbing: Cell<bool>,
    browser_hides_it: Cell<bool>,
}

impl Session {
    pub fn start(root: Element, popup: Popup, keyboard: Keyboard) -> Option<Self> {
        let (button, panel) = popup.parts()?;
        popup.reason.try_set_value(None);
        let state = Rc::new(State {
            root,
            button,
            panel,
            popup,
            keyboard,
            layer: RefCell::default(),
            browser_hides_it: Cell::default(),
            gesture: Cell::default(),
            had_focus: Cell::default(),
            is_tabbing: Cell::default(),
        });
        let State { root, button, panel, popup, .. } = &*state;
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
            Listener::bubbling(&window(), "blur", on(State::on_blur)),
            Listener::bubbling(panel, "focusin", on(State::on_focus_in)),
            Listener::bubbling(
                panel,
                "keyup",
                on(|it, event| it.keyboard.on_key_up(event.unchecked_ref())),
            ),
            Listener::bubbling(root, "focusout", on(State::on_focus_out)),
            Listener::bubbling(panel, "beforetoggle", on(State::on_toggle)),
        ];
        let closing = popup.clone();
        let close = Rc::new(move |reason| closing.close(reason));
        listeners.extend(close_on_click::listen(panel, popup.kind.closes, close));
        listeners.extend(popup.kind.menu.iter().flat_map(|menu| (menu.listen)(panel)));

        let (syncing, placing) = (state.clone(), state.clone());
        let observers = (
            Mutations::around(root, WATCHED, move || syncing.sync()),
            Resizes::of(&[button], move || placing.sync()),
        );
        state.sync();
        state.keyboard.enter();
        Some(Self { state, listeners, _observers: observers })
    }

    pub fn end(self) -> CloseReason {
        self.state.reason().unwrap_or(CloseReason::Programmatic)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.listeners.clear();
        let State { panel, layer, .. } = &*self.state;
        let is_adrift = focus::is_in(panel) || self.state.is_focus_lost();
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
        self.popup.reason.try_get_value()?
    }

    /// It is nowhere, or has fallen back to something around the popup.
    fn is_focus_lost(&self) -> bool {
        focus::active().is_none_or(|it| it.contains(Some(&self.root)))
    }

    /// Shows the popover, also after a move in the DOM, which hides it without a word.
    fn sync(&self) {
        if !self.popup.is_open() {
            return;
        }
        if !self.panel.is_connected() {
            self.layer.take();
            return;
        }
        if self.layer.borrow().is_none() {
            let popup = self.popup.clone();
            let on_escape = Rc::new(move || popup.close(CloseReason::Escape));
            let openers = [self.button.clone()].into_iter().chain(focus::active()).collect();
            self.layer.replace(Some(Rc::new(Layer::push(&self.panel, openers, on_escape))));
        }
        if let Some(menu) = &self.popup.kind.menu {
            (menu.dress)(&self.panel);
        }
        if !dom::matches(&self.panel, ":popover-open") {
            _ = self.panel.unchecked_ref::<HtmlElement>().show_popover();
        }
        self.place();
        // The focused row may have removed itself.
        if self.had_focus.get() && self.is_focus_lost() {
            focus::give(&self.panel);
        }
    }

    fn place(&self) {
        if self.popup.is_open() {
            placement::place(&self.button, &self.panel, untrack(|| self.popup.placement()).name());
        }
    }

    fn on_press(&self, event: &Event) {
        let path = dom::path_of(event);
        let gesture = if path.contains(&self.button) {
            Some(CloseReason::Button)
        } else if !path.contains(&self.panel) {
            Some(CloseReason::Outside)
        } else {
            // An item that opens a Modal has the browser close us before we do.
            let target = path.iter().find(|it| self.panel.contains(Some(it)));
            target
                .filter(|it| (self.popup.kind.closes)(&self.panel, it))
                .map(|_| CloseReason::Click)
        };
        let is_outside = gesture == Some(CloseReason::Outside);
        self.had_focus.set(self.had_focus.get() && !is_outside);
        self.gesture.set(gesture);
        if is_outside && self.popup.is_at_pointer() && event.type_() == "pointerdown" {
            self.popup.close(CloseReason::Outside);
        }
    }

    fn on_key(&self, event: &Event) {
        let key = dom::key_of(event);
        self.gesture.set((key == "Escape").then_some(CloseReason::Escape));
        self.is_tabbing.set(key == "Tab");
    }

    /// A click in an iframe is none of this page's, but it takes the focus there.
    fn on_blur(&self, _: &Event) {
        let (popup, panel) = (self.popup.clone(), self.panel.clone());
        let look = move || {
            if focus::active().is_some_and(|it| dom::matches(&it, "iframe"))
                && !focus::is_in(&panel)
            {
                popup.close(CloseReason::Outside);
            }
        };
        dom::next_task(look);
    }

    fn on_focus_in(&self, _: &Event) {
        self.had_focus.set(true);
        self.is_tabbing.set(false);
    }

    fn on_toggle(&self, _: &Event) {
        if dom::matches(&self.panel, ":popover-open") {
            self.browser_hides_it.set(true);
            self.popup.close(self.gesture.get().unwrap_or(CloseReason::Browser));
        }
    }

    fn on_focus_out(&self, event: &Event) {
        // After a press, the browser closes the popover itself when the pointer is let go.
        if self.gesture.get().is_some_and(|it| it != CloseReason::Escape) {
            return;
        }
        match dom::as_element(event.unchecked_ref::<FocusEvent>().related_target()) {
            Some(next) if !self.root.contains(Some(&next)) => {
                self.popup.close(CloseReason::FocusLeft)
            }
            Some(_) => {}
            // Into the browser's toolbar, if this was a Tab; else a row went, or the window blurred.
            None if self.is_tabbing.get() => self.popup.close(CloseReason::FocusLeft),
            None => {}
        }
    }
}
