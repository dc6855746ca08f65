mod article;
mod examples;
mod front;
mod gallery;
mod navigation;
mod pages;
mod route;
mod search;
mod shell;
mod showcase;
mod slug;
mod source;
mod theme;

use leptos::{prelude::*, wasm_bindgen::JsValue};
use web_sys::js_sys::Reflect;

fn main() {
    console_error_panic_hook::set_once();
    if let Some(note) = document().get_element_by_id("loading") {
        note.remove();
    }
    // This recipe has its own router, so it is previewed in an iframe.
    if location().search().is_ok_and(|query| query == "?app-shell") {
        _ = prepare_history();
        return mount_to_body(examples::app_shell::App);
    }
    mount_to_body(shell::Shell);
}

/// An iframe shares the Back button with its page, and its steps do
/// nothing once the reader has left that page. So it must add none.
fn prepare_history() -> Result<(), JsValue> {
    let history = window().history()?;
    let replace = Reflect::get(&history, &"replaceState".into())?;
    Reflect::set(&history, &"pushState".into(), &replace)?;
    history.replace_state_with_url(&JsValue::NULL, "", Some("/"))
}
