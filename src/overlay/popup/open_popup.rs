//! A popup from opening to closing: shows the popover, places it, and finds out why it closes.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
    sync::Arc,
};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, FocusEvent, HtmlElement};

use super::state::Popup;
use crate::{
    attached::microtask::after_effects,
    dom::{
        self, Listener, Mutations, Resizes, focus,
        layers::{Layer, LayerKind},
        weak_handler, weak_job,
    },
    overlay::{
        CloseReason,
        close_on_click::CloseOnClick,
        placement::{self, Anchor},
        while_open::WATCHED_ATTRIBUTES,
    },
    page::lock,
};

/// Dropping this closes the popover.
pub(super) struct OpenPopup {
    state: Rc<OpenPopupState>,
    listeners: Vec<Listener>,
    _observers: (Option<Mutations>, Option<Resizes>),
}

struct OpenPopupState {
    root: Element,
    button: Option<Element>,
    panel: Element,
    popup: Arc<Popup>,
    /// `None` while the popup is off the page.
    layer: RefCell<Option<Layer>>,
    /// What the last press or key would mean, if the browser closed the popover now.
    likely_reason: Cell<Option<CloseReason>>,
    had_focus: Cell<bool>,
    is_tabbing: Cell<bool>,
    has_shown_button: Cell<bool>,
    is_hidden_by_browser: Cell<bool>,
}

impl OpenPopup {
    pub fn start(root: Element, popup: Arc<Popup>) -> Option<Self> {
        *lock(&popup.reason) = None;
        let state = Rc::new(OpenPopupState {
            root,
            button: popup.button(),
            panel: popup.panel()?,
            popup,
            layer: RefCell::default(),
            likely_reason: Cell::default(),
            had_focus: Cell::default(),
            is_tabbing: Cell::default(),
            has_shown_button: Cell::default(),
            is_hidden_by_browser: Cell::default(),
        });
        let (OpenPopupState { root, button, panel, popup, .. }, weak) =
            (&*state, Rc::downgrade(&state));
        let on = |method: fn(&OpenPopupState, &Event)| weak_handler(&weak, method);
        let mut listeners = vec![
            Listener::capturing(&window(), "pointerdown", on(OpenPopupState::on_press)),
            Listener::capturing(&window(), "click", on(OpenPopupState::on_press)),
            Listener::capturing(&window(), "keydown", on(OpenPopupState::on_key)),
            Listener::capturing(&window(), "scroll", on(|state, _| state.place())),
            Listener::bubbling(&window(), "resize", on(|state, _| state.place())),
            Listener::bubbling(&window(), "blur", on(OpenPopupState::on_window_blur)),
            Listener::bubbling(panel, "focusin", on(OpenPopupState::on_focus_in)),
            Listener::bubbling(
                panel,
                "keyup",
                on(|state, event| state.popup.on_key_up(event.unchecked_ref())),
            ),
            Listener::bubbling(root, "focusout", on(OpenPopupState::on_focus_out)),
            Listener::bubbling(panel, "beforetoggle", on(OpenPopupState::on_toggle)),
        ];
        let (closing, closes, open) = (popup.clone(), popup.kind.closes, popup.open.clone());
        let close = Rc::new(move |reason| closing.close(reason));
        listeners.extend(CloseOnClick { overlay: panel.clone(), closes, open, close }.listen());
        if let Some(menu) = &popup.kind.menu {
            listeners.append(&mut (menu.listen)(panel));
        }

        let sync = || weak_job(&weak, OpenPopupState::sync);
        let observers = (
            Mutations::around(root, WATCHED_ATTRIBUTES, sync()),
            Resizes::of(&[button.as_ref().unwrap_or(panel)], sync()),
        );
        focus::note_moved_by_us();
        state.sync();
        popup.move_initial_focus();
        Some(Self { state, listeners, _observers: observers })
    }

    pub fn end(self) -> CloseReason {
        self.state.reason().unwrap_or(CloseReason::Programmatic)
    }
}

impl Drop for OpenPopup {
    fn drop(&mut self) {
        self.listeners.clear();
        let OpenPopupState { panel, layer, button, .. } = &*self.state;
        let loses_focus = focus::is_in(panel) || self.state.is_focus_lost();
        let returns_focus = match self.state.reason() {
            // The focus is on its way elsewhere.
            Some(CloseReason::FocusLeft) => false,
            reason => reason.is_some() || self.state.had_focus.get(),
        };
        if returns_focus {
            focus::note_moved_by_us();
        }
        if !self.state.is_hidden_by_browser.get() {
            _ = panel.unchecked_ref::<HtmlElement>().hide_popover();
        }
        // CSS gets another try the next time.
        dom::set_flag(panel, placement::BY_SCRIPT, button.is_none());
        if let Some(layer) = layer.take().filter(|_| loses_focus && returns_focus) {
            layer.return_focus();
        }
    }
}

impl OpenPopupState {
    fn reason(&self) -> Option<CloseReason> {
        lock(&self.popup.reason).filter(|_| !self.popup.root.is_disposed())
    }

    /// Whether the focus is nowhere, or has fallen back to an ancestor of the popup.
    fn is_focus_lost(&self) -> bool {
        focus::active().is_none_or(|focused| focused.contains(Some(&self.root)))
    }

    /// Shows the popover. This also runs after a move in the DOM, which hides it with no event.
    fn sync(&self) {
        if !self.popup.is_open() {
            return;
        }
        if !self.panel.is_connected() {
            self.layer.take();
            self.has_shown_button.set(false);
            return;
        }
        if self.layer.borrow().is_none() {
            self.layer.replace(Some(self.push_layer()));
        }
        if let Some(menu) = &self.popup.kind.menu {
            (menu.assign_roles)(&self.panel);
        }
        if !dom::matches(&self.panel, ":popover-open") {
            _ = self.panel.unchecked_ref::<HtmlElement>().show_popover();
        }
        // One that opens inside something hidden waits to be seen. Asking resolves styles, and
        // WebKit misplaces a panel that it has styled before the panel is a popover.
        let shows_button = self.button.as_ref().is_some_and(dom::has_box);
        if self.has_shown_button.replace(shows_button) && !shows_button {
            return self.popup.close(CloseReason::Programmatic);
        }
        self.place();
        // The focused item may have removed itself.
        if self.had_focus.get() && self.is_focus_lost() {
            focus::give(&self.panel);
        }
    }

    fn push_layer(&self) -> Layer {
        let kind = match (&self.button, &self.popup.kind.menu) {
            (None, _) => LayerKind::Manual,
            (_, Some(_)) => LayerKind::Menu,
            (_, None) => LayerKind::Native,
        };
        let (popup, mut openers) = (self.popup.clone(), Vec::from_iter(self.button.clone()));
        openers.extend(focus::active());
        let dismiss = Box::new(move |dismissal| popup.close(CloseReason::of(dismissal)));
        Layer::push(&self.panel, kind, openers, dismiss)
    }

    fn place(&self) {
        let anchor =
            self.button.as_ref().map(Anchor::Element).or(self.popup.point.map(Anchor::Point));
        if let Some(anchor) = anchor.filter(|_| self.popup.is_open()) {
            placement::place(anchor, &self.panel, untrack(|| self.popup.placement()).name());
        }
    }

    fn on_press(&self, event: &Event) {
        let path = dom::path_of(event);
        let reason = if self.button.iter().any(|button| path.contains(button)) {
            Some(CloseReason::Button)
        } else if !path.contains(&self.panel) {
            self.had_focus.set(false);
            Some(CloseReason::Outside)
        } else {
            // When an item opens a Modal, the browser closes the popover before we do.
            let target = path.iter().find(|element| self.panel.contains(Some(element)));
            target
                .filter(|target| (self.popup.kind.closes)(&self.panel, target))
                .map(|_| CloseReason::Click)
        };
        self.likely_reason.set(reason);
    }

    fn on_key(&self, event: &Event) {
        let key = dom::key_of(event);
        self.likely_reason.set((key == "Escape").then_some(CloseReason::Escape));
        self.is_tabbing.set(key == "Tab");
    }

    /// The page gets no event for a click in an iframe, but it loses the focus.
    fn on_window_blur(&self, _: &Event) {
        let (popup, panel) = (self.popup.clone(), self.panel.clone());
        dom::next_task(move || {
            if focus::active().is_some_and(|focused| dom::matches(&focused, "iframe"))
                && !focus::is_in(&panel)
            {
                popup.close(CloseReason::Outside);
            }
        });
    }

    fn on_focus_in(&self, _: &Event) {
        self.had_focus.set(true);
        self.is_tabbing.set(false);
    }

    fn on_toggle(&self, _: &Event) {
        if dom::matches(&self.panel, ":popover-open") {
            self.is_hidden_by_browser.set(true);
            self.popup.close(self.likely_reason.get().unwrap_or(CloseReason::Browser));
        }
    }

    fn on_focus_out(&self, event: &Event) {
        // After a press, the browser closes the popover itself when the pointer is released.
        if self.likely_reason.get().is_some_and(|reason| reason != CloseReason::Escape) {
            return;
        }
        let has_left = match dom::as_element(event.unchecked_ref::<FocusEvent>().related_target()) {
            Some(next) => !self.root.contains(Some(&next)),
            // After Tab it went to the browser's toolbar. Otherwise an item was removed, or the
            // window lost the focus.
            None => self.is_tabbing.get(),
        };
        if has_left {
            // The app may be moving the focus while it holds a guard on `open`.
            let popup = self.popup.clone();
            after_effects(Box::new(move || popup.close(CloseReason::FocusLeft)));
        }
    }
}
