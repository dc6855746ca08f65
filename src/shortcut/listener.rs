//! The page's one listener, which gives each press to at most one element.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::{prelude::window, reactive::owner::WeakOwner};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event, KeyboardEvent, Node, js_sys::Reflect};

use super::{
    combination::{Combination, System},
    press::{Press, is_for_text},
    reach,
};
use crate::{
    dom::{self, Listener, weak_handler},
    page::{SERVER, run_under, warn, weak_owner},
    shared::Shared,
};

/// What takes typed text, or uses letters to find an option.
pub const FIELD: &str = "textarea, select, select *, :read-write, \
    input:not([type=checkbox], [type=radio], [type=button], [type=submit], [type=reset], [type=image], \
    [type=file], [type=color], [type=range])";
/// A property of the event, which holds the best rank that any wasm module has found for it.
const BEST_RANK: &str = "__leptosAttachedShortcut";
/// What Safari reports for the key that ends an IME composition.
const IME_KEY_CODE: u32 = 229;
/// A press has at most this many meanings.
const MEANINGS: usize = 3;

pub type Action = Arc<dyn Fn(&Element) + Send + Sync>;

/// One setter on one element. Its keys work until this is dropped.
pub struct Binding {
    element: Element,
    combinations: Arc<[Combination]>,
    action: Action,
    /// In debug builds. An event handler has no owner, and a warning needs one to be given once.
    owner: Option<WeakOwner>,
    _shortcuts: Rc<Shortcuts>,
}

struct Shortcuts {
    bindings: RefCell<Vec<Weak<Binding>>>,
    _listener: Listener,
}

thread_local! {
    static SHORTCUTS: Shared<Shortcuts> = const { Shared::new() };
    static SYSTEM: System = {
        let get = |object: &JsValue, name: &str| Reflect::get(object, &name.into()).unwrap_or_default();
        let platform = get(&get(&window(), "navigator"), "platform").as_string().unwrap_or_default();
        if platform.starts_with("Mac") || platform.starts_with("iP") { System::Apple } else { System::Other }
    };
}

/// The server cannot know, and guesses the most common.
pub fn system() -> System {
    if SERVER { System::Other } else { SYSTEM.with(|system| *system) }
}

impl Binding {
    pub fn new(element: &Element, combinations: Arc<[Combination]>, action: Action) -> Rc<Self> {
        let shortcuts = SHORTCUTS.with(|shared| shared.get((), Shortcuts::new));
        let binding = Rc::new(Self {
            element: element.clone(),
            combinations,
            action,
            owner: if cfg!(debug_assertions) { weak_owner() } else { None },
            _shortcuts: shortcuts.clone(),
        });
        let mut bindings = shortcuts.bindings.borrow_mut();
        if bindings.len() == bindings.capacity() {
            // Reserving as much again keeps this pruning rare.
            bindings.retain(|binding| binding.strong_count() > 0);
            let alive = bindings.len();
            bindings.reserve(alive);
        }
        bindings.push(Rc::downgrade(&binding));
        binding
    }
}

/// `None` while an IME is composing, and for the events of autofill.
fn press_of(event: &KeyboardEvent) -> Option<Press> {
    let key = dom::key_of(event);
    // On a Mac, a dead key such as Option+E has the IME's code although nothing is being composed yet.
    if key.is_empty() || event.is_composing() || event.key_code() == IME_KEY_CODE && key != "Dead" {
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

/// Whether the focused element has a use of its own for the press, for which the browser prevents nothing.
fn is_for_focused(meanings: &[Combination], focused: &Element) -> bool {
    if dom::matches(focused, FIELD) {
        return meanings.iter().any(|meaning| is_for_text(meaning, system()));
    }
    let Combination { ctrl, alt, meta, key, .. } = &meanings[0];
    let users = match key.as_str() {
        _ if *ctrl || *alt || *meta => return false,
        "Enter" => "a[href], button, summary, input",
        "Space" => "button, summary, input",
        key if key.starts_with("Arrow") => "[type=radio], [type=range]",
        _ => return false,
    };
    dom::matches(focused, users)
}

impl Shortcuts {
    /// It captures, to see the page before any handler changes it. The shortcut runs after all handlers.
    fn new(this: &Weak<Self>) -> Self {
        let listener = Listener::capturing(&window(), "keydown", weak_handler(this, Self::on_key));
        Self { bindings: RefCell::default(), _listener: listener }
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let Some((rank, binding)) = press_of(event).and_then(|press| self.best_for(&press, event))
        else {
            return;
        };
        let (event, property, rank) = (event.clone(), JsValue::from(BEST_RANK), rank as f64);
        let best_rank = move |event: &Event| Reflect::get(event, &BEST_RANK.into()).ok()?.as_f64();
        if best_rank(&event).is_some_and(|best| best <= rank) {
            return;
        }
        _ = Reflect::set(&event, &property, &rank.into());
        let pressed = event.clone();
        let run = move || {
            // If a handler has stopped the event, this runs when that is over.
            let has_bubbled = pressed.event_phase() != Event::NONE;
            if has_bubbled
                && !pressed.default_prevented()
                && best_rank(&pressed) == Some(rank)
                && let Some(binding) = binding.upgrade()
            {
                pressed.prevent_default();
                (binding.action)(&binding.element);
            }
        };
        dom::after_dispatch(&event, "keydown", &window(), Box::new(run));
    }

    /// The lowest rank wins. It counts the scopes from the focus outward, and within one the meanings.
    fn best_for(&self, press: &Press, event: &Event) -> Option<(usize, Weak<Binding>)> {
        let (meanings, mut matching) = (press.meanings(system()), Vec::new());
        for binding in self.bindings.borrow().iter().filter_map(Weak::upgrade) {
            if let Some(index) =
                meanings.iter().position(|meaning| binding.combinations.contains(meaning))
            {
                matching.push((index, binding));
            }
        }
        // Most presses end here, with no look at the DOM.
        matching.first()?;
        let path = dom::path_of(event);
        if path.first().is_some_and(|focused| is_for_focused(&meanings, focused)) {
            return None;
        }
        let mut best: Option<(usize, Rc<Binding>)> = None;
        for (index, binding) in matching {
            let element = &binding.element;
            let Some(rank) =
                reach::distance(element, &path).map(|distance| distance * MEANINGS + index)
            else {
                continue;
            };
            if best.as_ref().is_some_and(|(best, _)| *best < rank)
                || !reach::is_available(element)
                || reach::is_behind_modal(element, &path)
                || meanings[index].key == "Escape" && reach::has_open_overlay(element)
            {
                continue;
            }
            match &best {
                Some((best, other)) if *best == rank => {
                    warn_of_two(&meanings[index], [&binding, other]);
                    if other.element.compare_document_position(element)
                        & Node::DOCUMENT_POSITION_PRECEDING
                        == 0
                    {
                        continue;
                    }
                }
                _ => {}
            }
            best = Some((rank, binding));
        }
        best.map(|(rank, binding)| (rank, Rc::downgrade(&binding)))
    }
}

fn warn_of_two(combination: &Combination, bindings: [&Binding; 2]) {
    // An item of a context menu shows the key that its row has.
    let is_item = |binding: &Binding| {
        dom::closest(&binding.element, "[data-attached=context-menu]").is_some()
    };
    if cfg!(debug_assertions) && !bindings.into_iter().any(is_item) {
        run_under(bindings[0].owner.as_ref(), &mut || {
            warn(format_args!(
                "two shortcuts in one scope are {}, so only the first runs. Give one another key, or \
             put each in a Shortcut::scope().",
                combination.label(system())
            ));
        });
    }
}
