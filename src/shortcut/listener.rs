//! The page's one listener, which gives each press to at most one element.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::{untrack, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, js_sys::Reflect};

use super::{
    bindings::{Action, Binding, Bindings, Match},
    combination::Combination,
    focused,
    press::Press,
    system,
};
use crate::{
    attached::microtask::after_all_effects,
    dom::{self, Listener, SHORTCUT_RANK, focus, weak_handler},
    shared::Shared,
};

struct Shortcuts {
    this: Weak<Self>,
    bindings: Bindings,
    /// The `code` of the key that is down, if a shortcut has taken its first press.
    taken: RefCell<Option<String>>,
    /// The field that has been typed in since its last `change`.
    edited: Cell<Option<Element>>,
    _listeners: [Listener; 4],
}

thread_local! {
    static SHORTCUTS: Shared<Shortcuts> = const { Shared::new() };
}

pub fn bind(element: &Element, combinations: Arc<[Combination]>, action: Action) -> Rc<Binding> {
    let shortcuts = SHORTCUTS.with(|shared| shared.get((), Shortcuts::new));
    shortcuts.bindings.add(element, combinations, action, shortcuts.clone())
}

/// `None` while an IME is composing, and for the events of autofill.
fn press_of(event: &KeyboardEvent) -> Option<Press> {
    let key = dom::key_of(event);
    if key.is_empty() || dom::is_composing(event) {
        return None;
    }
    let (ctrl, alt, meta, shift) =
        (event.ctrl_key(), event.alt_key(), event.meta_key(), event.shift_key());
    event.dyn_ref::<KeyboardEvent>().map(|event| Press {
        held: Combination { ctrl, alt, meta, shift, key },
        code: event.code(),
        has_alt_graph: event.get_modifier_state("AltGraph"),
    })
}

fn best_rank(event: &Event) -> Option<f64> {
    Reflect::get(event, &SHORTCUT_RANK.into()).ok()?.as_f64()
}

impl Shortcuts {
    /// It captures, to see the page before any handler changes it. The shortcut runs after all handlers.
    fn new(this: &Weak<Self>) -> Self {
        let on = |name, method: fn(&Self, &Event)| {
            Listener::capturing(&window(), name, weak_handler(this, method))
        };
        Self {
            this: this.clone(),
            bindings: Bindings::default(),
            taken: RefCell::default(),
            // It may be typing that has brought up the page's first shortcut.
            edited: Cell::new(focus::active()),
            _listeners: [
                on("keydown", |it, event| it.on_key(event.unchecked_ref())),
                on("input", |it, event| it.edited.set(dom::path_of(event).into_iter().next())),
                on("change", |it, _| it.edited.set(None)),
                on("focusin", |it, _| it.edited.set(None)),
            ],
        }
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let Some(press) = press_of(event) else { return };
        if !event.repeat() {
            self.taken.take();
        }
        let (meanings, was_taken) =
            (press.meanings(system()), self.taken.borrow().as_ref() == Some(&press.code));
        let path = dom::path_of(event);
        let best = self.bindings.best_for(&meanings, &path);
        if was_taken && !best.as_ref().is_some_and(|best| best.repeats) {
            // The shortcut may have opened a dialog or focused a field, and the key is not for that.
            return event.prevent_default();
        }
        let Some(best) = best else { return };
        let rank = best.rank as f64;
        // An Escape that has closed something is used up.
        if event.repeat() && !was_taken && meanings[0].key == "Escape"
            || best_rank(event).is_some_and(|other| other <= rank)
        {
            return;
        }
        _ = Reflect::set(event, &SHORTCUT_RANK.into(), &rank.into());
        let (this, pressed) = (self.this.clone(), event.clone());
        let take = move || {
            // If a handler has stopped the event, this runs when that is over.
            if pressed.event_phase() != Event::NONE
                && !pressed.default_prevented()
                && best_rank(&pressed) == Some(rank)
                && let Some(this) = this.upgrade()
            {
                pressed.prevent_default();
                this.taken.replace(Some(press.code));
                if best.repeats || !pressed.repeat() {
                    this.run(&best, meanings, path);
                }
            }
        };
        dom::after_dispatch(event, "keydown", &window(), Box::new(take));
    }

    fn run(self: Rc<Self>, best: &Match, meanings: Vec<Combination>, path: Vec<Element>) {
        // Escape is for giving up an edit.
        let must_commit = |field: &Element| {
            path.first() == Some(field)
                && dom::matches(field, ":is(input,textarea):read-write")
                && meanings[0].key != "Escape"
        };
        let Some(field) = self.edited.take().filter(must_commit) else { return best.run() };
        focused::commit(&field);
        // The change may enable the button, or disable it.
        after_all_effects(Box::new(move || {
            if let Some(best) = self.bindings.best_for(&meanings, &path) {
                untrack(|| best.run());
            }
        }));
    }
}
