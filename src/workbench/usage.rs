//! Tells the model which panel the user is working in.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent};

use super::{elements::Elements, model::Model, state::State};
use crate::{
    dom::{self, Listener, focus, weak_handler},
    props::Cause,
};

pub(super) struct Usage {
    state: Arc<State>,
    elements: Elements,
    /// Removed at the first press or key.
    first_input: Cell<Option<[Listener; 2]>>,
    _listeners: [Listener; 5],
}

impl Usage {
    pub fn new(elements: Elements, state: Arc<State>) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let handler = |method: fn(&Self, &Event)| weak_handler(this, method);
            let on_first =
                |name| Listener::capturing(&window(), name, handler(|usage, _| usage.note_input()));
            let on = |name, method| Listener::capturing(&elements.root, name, handler(method));
            Self {
                state,
                first_input: Cell::new(Some([on_first("pointerdown"), on_first("keydown")])),
                _listeners: [
                    on("pointerdown", Self::on_press),
                    on("keydown", Self::on_key),
                    // Pasting is a use, although its key looks like a shortcut.
                    on("beforeinput", Self::on_press),
                    on("click", Self::on_click),
                    on("focusin", Self::on_focus),
                ],
                elements,
            }
        })
    }

    pub fn note_input(&self) {
        if self.first_input.take().is_some() {
            self.state.model.update(Cause::Other, &Model::note_input);
        }
    }

    /// The app learns of it before its own handler runs.
    fn on_press(&self, event: &Event) {
        if let Some(name) = self.panel_on(dom::path_of(event)) {
            self.state.update(&|model| model.use_panel(&name));
        }
    }

    /// A shortcut is for the app, wherever the focus happens to be.
    fn on_key(&self, event: &Event) {
        let key: &KeyboardEvent = event.unchecked_ref();
        if dom::is_plain_key(key) && !dom::is_shortcut(event) && dom::key_of(event) != "Shift" {
            self.on_press(event);
        }
    }

    /// A screen reader clicks with no press, and so does a script.
    fn on_click(&self, event: &Event) {
        match (event.unchecked_ref::<MouseEvent>().detail(), event.is_trusted()) {
            (0, true) => self.on_press(event),
            (0, false) => self.note_use(dom::path_of(event)),
            _ => {}
        }
    }

    /// A menu that closes returns the focus, and must not undo what its item has shown.
    fn on_focus(&self, event: &Event) {
        if !focus::is_moved_by_us() {
            self.note_use(dom::path_of(event));
        }
    }

    /// For what the app's own code may have caused. It may hold a guard on a signal that we would write.
    pub fn note_use(&self, path: Vec<Element>) {
        if let Some(name) = self.panel_on(path) {
            self.state.model.update_and_tell_later(&|model| model.use_panel(&name));
        }
    }

    /// The panel that `path` leads out of, unless it is known to be in use. A tab that is not selected counts only
    /// when it is clicked.
    fn panel_on(&self, path: Vec<Element>) -> Option<String> {
        let screen = self.state.screen();
        let key = self.elements.target_on(&screen, path)?.0.key()?;
        let name = &screen.panels.with_key(key).filter(|_| screen.is_in_sight(key))?.name;
        (!self.state.model.is_known_as_active(name)).then(|| name.clone())
    }
}
