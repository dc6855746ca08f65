//! Listeners, observers and timers that end when they are dropped.

mod lifetime;
mod listener;
mod observers;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, KeyboardEvent, NodeList, js_sys::Reflect};

pub use lifetime::Lifetime;
pub use listener::{Listener, after_dispatch};
pub use observers::{Mutations, Resizes};

/// In the browser, runs `make` as an effect, and keeps what it returns until it runs again or the
/// component goes.
pub fn hold<Held: 'static>(make: impl Fn() -> Option<Held> + 'static) {
    let mut held = None;
    effect(Box::new(move || {
        drop(held.take());
        held = make();
    }));
}

/// `Effect::new` compiles its whole loop again for each type of closure, and this has only one.
pub fn effect(run: Box<dyn FnMut()>) {
    Effect::new(run);
}

/// Has `job` run under the current owner, and not at all once that is gone.
pub fn under_owner(job: impl Fn() + 'static) -> impl Fn() + 'static {
    let owner = Owner::current().map(|owner| owner.downgrade());
    move || {
        if let Some(owner) = owner.as_ref().and_then(WeakOwner::upgrade) {
            owner.with(&job);
        }
    }
}

pub fn as_element(target: Option<EventTarget>) -> Option<Element> {
    target?.dyn_into().ok()
}

pub fn matches(element: &Element, selector: &str) -> bool {
    element.matches(selector) == Ok(true)
}

pub fn closest(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

pub fn find(root: &Element, selector: &str) -> Option<Element> {
    root.query_selector(selector).ok()?
}

pub fn find_all(root: &Element, selector: &str) -> Vec<Element> {
    let list: Option<NodeList> = root.query_selector_all(selector).ok();
    let nodes = (0..).map_while(|index| list.as_ref()?.item(index));
    nodes.map(JsCast::unchecked_into).collect()
}

pub fn computed(element: &Element, property: &str) -> String {
    let style = window().get_computed_style(element).ok().flatten();
    style.and_then(|style| style.get_property_value(property).ok()).unwrap_or_default()
}

pub fn is_rtl(element: &Element) -> bool {
    computed(element, "direction") == "rtl"
}

/// The keys that point toward the start and the end of a line of text.
pub fn inline_arrows(element: &Element) -> [&'static str; 2] {
    if is_rtl(element) { ["ArrowRight", "ArrowLeft"] } else { ["ArrowLeft", "ArrowRight"] }
}

/// Whether a key is free for us: unhandled, and no shortcut of the browser's.
pub fn is_plain_key(event: &KeyboardEvent) -> bool {
    !(event.default_prevented() || event.alt_key() || event.ctrl_key() || event.meta_key())
}

/// Where a pointer event happened, in the viewport.
pub fn point_of(event: &web_sys::MouseEvent) -> (f64, f64) {
    // `web-sys` rounds these, or changes their type with its unstable features.
    let read = |name: &str| Reflect::get(event, &name.into()).ok()?.as_f64();
    (read("clientX").unwrap_or(0.0), read("clientY").unwrap_or(0.0))
}
