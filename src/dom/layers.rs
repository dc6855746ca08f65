//! The stack of everything that Escape or a press outside can dismiss: overlays, tooltips and drags.
//!
//! This is the only place that decides which of them an Escape or a press is for.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::window;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent};

use super::{
    FocusFallback, Listener, Timer, after_dispatch, as_element, closest, find, focus, key_of,
    matches, path_of, second_press::Presses, weak_handler, weak_job,
};
use crate::shared::Shared;

#[derive(Clone, Copy, PartialEq)]
pub enum LayerKind {
    /// A dialog or a popover that the browser dismisses, so a search field or a `<select>` inside it
    /// gets Escape first.
    Native,
    /// A popover whose Escape we handle, because the browser would close a submenu's parent too.
    Menu,
    /// A manual popover, for which we handle both Escape and a press outside.
    Manual,
    /// A tooltip or a drag. It takes Escape before any handler, and ignores presses.
    Transient,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dismissal {
    Escape,
    PressOutside,
}

/// A place in the stack. Dropping it removes the layer.
pub struct Layer {
    entry: Rc<LayerEntry>,
    stack: Rc<LayerStack>,
}

struct LayerEntry {
    element: Element,
    kind: LayerKind,
    dismiss: Box<dyn Fn(Dismissal)>,
    /// Where the focus returns to, best first. The first may be gone by then.
    openers: Vec<Element>,
    /// For when all of them are gone.
    fallback: FocusFallback,
    presses: Presses,
    was_top_at_press: Cell<bool>,
    ignores_escape: Cell<bool>,
}

struct LayerStack {
    this: Weak<Self>,
    /// From the bottom to the top.
    entries: RefCell<Vec<Rc<LayerEntry>>>,
    end_of_escape: Cell<Option<Timer>>,
    /// Whether a key has gone down since the last overlay opened.
    has_new_key: Cell<bool>,
    _listeners: [Listener; 6],
}

thread_local! {
    static STACK: Shared<LayerStack> = const { Shared::new() };
}

impl Layer {
    pub fn push(
        element: &Element,
        kind: LayerKind,
        mut openers: Vec<Element>,
        dismiss: Box<dyn Fn(Dismissal)>,
    ) -> Self {
        let stack = STACK.with(|stack| stack.get((), LayerStack::new));
        if kind != LayerKind::Transient {
            stack.has_new_key.set(false);
        }
        let mut fallback = openers.first().map(FocusFallback::near).unwrap_or_default();
        if let Some(below) = stack.top_overlay() {
            // What is beside a menu's item closes with that menu.
            fallback = below.fallback.clone().or(fallback);
            openers.extend_from_slice(&below.openers);
        }
        let entry = Rc::new(LayerEntry {
            element: element.clone(),
            kind,
            dismiss,
            openers,
            fallback,
            presses: Presses::from_now(),
            was_top_at_press: Cell::new(false),
            ignores_escape: Cell::new(false),
        });
        stack.entries.borrow_mut().push(entry.clone());
        Self { entry, stack }
    }

    pub fn is_top(&self) -> bool {
        self.stack.active_overlay().is_some_and(|top| Rc::ptr_eq(&top, &self.entry))
    }

    /// Whether this was the top layer when the pointer last went down. The layer above it may have
    /// closed between the press and the click.
    pub fn was_top_at_press(&self) -> bool {
        self.entry.was_top_at_press.get()
    }

    /// Whether the Escape that is being handled is not for this layer. The browser sends one to all the
    /// dialogs that opened with no click in between. It also sends repeats, and the end of a composition.
    pub fn ignores_escape(&self) -> bool {
        self.entry.ignores_escape.get()
    }

    /// Closes the context menus that have opened since this layer did.
    pub fn dismiss_menus_above(&self) {
        let entries = self.stack.entries();
        let above = entries.iter().rev().take_while(|entry| !Rc::ptr_eq(entry, &self.entry));
        for entry in above.filter(|entry| entry.kind == LayerKind::Manual) {
            (entry.dismiss)(Dismissal::PressOutside);
        }
    }

    pub fn return_focus(&self) {
        let LayerEntry { element, openers, fallback, .. } = &*self.entry;
        match openers.iter().find(|opener| focus::give(opener)) {
            Some(opener) => FocusFallback::near(opener).watch(opener, element),
            None => fallback.catch(),
        }
    }
}

impl Drop for Layer {
    fn drop(&mut self) {
        self.stack.entries.borrow_mut().retain(|entry| !Rc::ptr_eq(entry, &self.entry));
    }
}

impl LayerStack {
    fn new(this: &Weak<Self>) -> Self {
        let on_mouse = |name| {
            Listener::capturing(&window(), name, weak_handler(this, Self::ignore_second_press))
        };
        Self {
            this: this.clone(),
            entries: RefCell::default(),
            end_of_escape: Cell::new(None),
            has_new_key: Cell::new(true),
            _listeners: [
                Listener::capturing(&window(), "keydown", weak_handler(this, Self::on_key)),
                Listener::capturing(&window(), "keyup", weak_handler(this, Self::on_key_up)),
                Listener::capturing(&window(), "pointerdown", weak_handler(this, Self::on_press)),
                on_mouse("mousedown"),
                on_mouse("click"),
                on_mouse("dblclick"),
            ],
        }
    }

    /// A copy, since dismissing a layer changes the stack.
    fn entries(&self) -> Vec<Rc<LayerEntry>> {
        self.entries.borrow().clone()
    }

    fn top_overlay(&self) -> Option<Rc<LayerEntry>> {
        self.entries().into_iter().rfind(|entry| entry.kind != LayerKind::Transient)
    }

    /// The top overlay, unless the app has a dialog or a popover of its own above it.
    fn active_overlay(&self) -> Option<Rc<LayerEntry>> {
        let modal = focus::active().and_then(|focused| closest(&focused, ":modal"));
        self.top_overlay().filter(|top| {
            find(&top.element, ":popover-open:not([popover=manual])").is_none()
                && modal.is_none_or(|modal| modal.contains(Some(&top.element)))
        })
    }

    fn on_key(&self, event: &KeyboardEvent) {
        self.has_new_key.set(self.has_new_key.get() || !event.repeat());
        match key_of(event).as_str() {
            "Escape" => self.on_escape(event),
            // The key that has opened an overlay is still down, and would press its first button.
            "Enter" | " " if !self.has_new_key.get() => event.prevent_default(),
            _ => {}
        }
    }

    fn on_escape(&self, event: &KeyboardEvent) {
        self.end_of_escape.take();
        let is_composing = super::is_composing(event);
        let transient =
            self.entries().into_iter().rfind(|entry| entry.kind == LayerKind::Transient);
        let target = transient
            .or_else(|| self.active_overlay())
            .filter(|_| !is_composing && !event.repeat());
        for entry in self.entries() {
            entry.ignores_escape.set(!target.iter().any(|target| Rc::ptr_eq(target, &entry)));
        }
        let Some(target) = target else {
            if is_composing {
                // The browser would close a popover.
                event.prevent_default();
            }
            return;
        };
        if target.kind == LayerKind::Transient {
            event.prevent_default();
            event.stop_immediate_propagation();
            return (target.dismiss)(Dismissal::Escape);
        }
        let is_in_field = as_element(event.target())
            .is_some_and(|focused| matches(&focused, "input,select,select *"));
        let is_native =
            target.kind == LayerKind::Native || target.kind == LayerKind::Menu && is_in_field;
        // The browser ignores an Escape that a script dispatched.
        if !is_native || !event.is_trusted() {
            let escape = event.clone();
            let dismiss = move || {
                if !escape.default_prevented() {
                    escape.prevent_default();
                    (target.dismiss)(Dismissal::Escape);
                }
            };
            after_dispatch(event, "keydown", &window(), Box::new(dismiss));
        }
    }

    /// A `cancel` event after the key is up has another cause, such as a back gesture. WebKit sends the
    /// key's own `cancel` in a task that may still be queued, so this waits for one task.
    fn on_key_up(&self, _: &Event) {
        self.end_of_escape.set(Some(Timer::after(0, weak_job(&self.this, Self::end_escape))));
    }

    fn end_escape(&self) {
        for entry in self.entries() {
            entry.ignores_escape.set(false);
        }
    }

    fn on_press(&self, event: &PointerEvent) {
        self.end_escape();
        let (top, path) = (self.active_overlay(), path_of(event));
        for entry in self.entries() {
            entry.presses.add(event);
            entry.was_top_at_press.set(top.iter().any(|top| Rc::ptr_eq(top, &entry)));
            if entry.kind == LayerKind::Manual && !path.contains(&entry.element) {
                (entry.dismiss)(Dismissal::PressOutside);
            }
        }
    }

    fn ignore_second_press(&self, event: &MouseEvent) {
        let is_second_in = |entry: &Rc<LayerEntry>| {
            entry.kind != LayerKind::Transient
                && entry.presses.is_second(event)
                && path_of(event).contains(&entry.element)
        };
        if self.entries().iter().any(is_second_in) {
            event.prevent_default();
            event.stop_propagation();
        }
    }
}
