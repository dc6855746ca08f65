//! Reading keyboard and pointer events.

use leptos::prelude::window;
use wasm_bindgen::JsValue;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, js_sys::Reflect};

use super::{
    Point,
    elements::{elements_in, is_rtl},
};
use crate::letter_case::only_character;

/// The elements that `event` passes, from where it began, inside any open shadow roots.
pub fn path_of(event: &Event) -> Vec<Element> {
    elements_in(&event.composed_path())
}

/// The event's `key`. It is empty for the plain `Event` that autofill sends as a `keydown`.
pub fn key_of(event: &Event) -> String {
    let read = |name: &str| Reflect::get(event, &name.into()).ok()?.as_string();
    match read("key") {
        // WebKitGTK says this of Shift+Tab.
        Some(key) if key == "Unidentified" => read("code"),
        key => key,
    }
    .unwrap_or_default()
}

/// The keys that point toward the start and the end of a line of text.
pub fn inline_arrows(element: &Element) -> [&'static str; 2] {
    if is_rtl(element) { ["ArrowRight", "ArrowLeft"] } else { ["ArrowLeft", "ArrowRight"] }
}

/// Whether a container may use this key: no handler has taken it, and it is not a shortcut.
pub fn is_plain_key(event: &KeyboardEvent) -> bool {
    !(event.default_prevented() || event.alt_key() || event.ctrl_key() || event.meta_key())
}

pub fn asks_for_context_menu(event: &KeyboardEvent) -> bool {
    let key = key_of(event);
    (key == "ContextMenu" || key == "F10" && event.shift_key()) && is_plain_key(event)
}

/// Whether `Mod` is Cmd here, and not Ctrl.
pub fn is_apple() -> bool {
    thread_local!(static IS_APPLE: bool = {
        let get = |object: &JsValue, name: &str| Reflect::get(object, &name.into()).unwrap_or_default();
        let platform = get(&get(&window(), "navigator"), "platform").as_string().unwrap_or_default();
        platform.starts_with("Mac") || platform.starts_with("iP")
    });
    IS_APPLE.with(|is_apple| *is_apple)
}

/// Whether an IME has this key.
pub fn is_composing(event: &KeyboardEvent) -> bool {
    // Safari has only this code on the key that ends a composition. A dead key such as Option+E has it too.
    const IME_KEY_CODE: u32 = 229;
    event.is_composing() || event.key_code() == IME_KEY_CODE && key_of(event) != "Dead"
}

/// Like [`is_plain_key`], with Alt and no other modifier.
pub fn is_alt_key(event: &KeyboardEvent) -> bool {
    event.alt_key()
        && !(event.default_prevented() || event.shift_key() || event.ctrl_key() || event.meta_key())
}

/// Where a pointer event happened, in the viewport.
pub fn point_of(event: &MouseEvent) -> Point {
    // `web-sys` rounds these, or changes their type with its unstable features.
    let read = |name: &str| Reflect::get(event, &name.into()).ok()?.as_f64();
    Point { x: read("clientX").unwrap_or(0.0), y: read("clientY").unwrap_or(0.0) }
}

/// Flags `event` with `name`. Returns `false` if an earlier listener has already done so.
pub fn claim(event: &Event, name: &str) -> bool {
    let name = name.into();
    Reflect::has(event, &name) == Ok(false) && Reflect::set(event, &name, &true.into()).is_ok()
}

/// The character that this key types, if no handler has taken it.
pub fn typed_letter(event: &KeyboardEvent) -> Option<String> {
    let key = Some(key_of(event))
        .filter(|key| only_character(key).is_some() && !event.default_prevented())?;
    // Windows reports AltGr as Control and Alt. On a Mac, Option types characters beyond ASCII.
    let is_typed = is_plain_key(event)
        || event.get_modifier_state("AltGraph")
        || event.alt_key() && !event.meta_key() && (event.ctrl_key() || !key.is_ascii());
    is_typed.then_some(key)
}

/// A property of a `keydown` that matches a shortcut. It holds the best rank that any wasm module has found for it.
pub const SHORTCUT_RANK: &str = "__leptosAttachedShortcut";

/// Whether a shortcut will get this `keydown`, unless a handler takes it first.
pub fn is_shortcut(event: &Event) -> bool {
    Reflect::has(event, &SHORTCUT_RANK.into()) == Ok(true)
}
