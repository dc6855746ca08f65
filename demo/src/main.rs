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

fn main() {
    console_error_panic_hook::set_once();
    // This recipe has its own router, so it is previewed in an iframe.
    if location().search().is_ok_and(|query| query == "?app-shell") {
        if let Ok(history) = window().history() {
            _ = history.replace_state_with_url(
                &JsValue::NULL,
                "",
                Some("/"),
            );
        }
        return mount_to_body(examples::app_shell::App);
    }
    mount_to_body(shell::Shell);
}
