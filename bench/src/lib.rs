//! The Leptos contenders, as functions that the benchmark's page calls.

mod demo_mail;
mod mail_by_hand;
mod views;

use std::{alloc::System, any::Any, cell::RefCell};

use leptos::{prelude::*, web_sys::HtmlElement};
use wasm_bindgen::prelude::*;

pub use views::view_of;

#[global_allocator]
static HEAP: cap::Cap<System> = cap::Cap::new(System, usize::MAX);

thread_local! {
    static APP: RefCell<Option<Box<dyn Any>>> = const { RefCell::new(None) };
    static ROW: RefCell<ArcRwSignal<usize>> = RefCell::default();
}

fn app(name: String, count: usize) -> impl FnOnce() -> AnyView {
    // A new signal, because Leptos leaves an unmounted app's effects on the old one's list.
    let row = ArcRwSignal::new(1);
    ROW.set(row.clone());
    move || view_of(&name, count, row.into())
}

#[wasm_bindgen]
pub fn mount(host: HtmlElement, name: String, count: usize) {
    APP.set(Some(Box::new(leptos::mount::mount_to(host, app(name, count)))));
}

#[cfg(feature = "hydrate")]
#[wasm_bindgen]
pub fn hydrate(host: HtmlElement, name: String, count: usize) {
    APP.set(Some(Box::new(leptos::mount::hydrate_from(host, app(name, count)))));
}

#[wasm_bindgen]
pub fn unmount() {
    APP.take();
    if let Some(owner) = Owner::current() {
        owner.unset();
    }
}

/// Sends the first child to a row.
#[wasm_bindgen]
pub fn move_to(row: usize) {
    ROW.with_borrow(|signal| signal.set(row));
}

#[wasm_bindgen]
pub fn heap_bytes() -> usize {
    HEAP.allocated()
}

/// All the bytes that have been allocated, with those that were freed again.
#[wasm_bindgen]
pub fn allocated_bytes() -> usize {
    HEAP.total_allocated()
}
