//! Keeps the page from scrolling while a Modal is open.

use std::rc::Rc;

use leptos::prelude::{document, window};
use web_sys::{Element, js_sys::Reflect};

use crate::{dom, shared::Shared};

const ATTRIBUTE: &str = "data-attached-lock";

/// The page scrolls again when the last holder drops this.
pub(super) struct ScrollLock {
    root: Element,
}

thread_local! {
    static LOCK: Shared<ScrollLock> = const { Shared::new() };
}

impl ScrollLock {
    pub fn acquire() -> Option<Rc<Self>> {
        let root = document().document_element()?;
        Some(LOCK.with(|lock| lock.get((), |_| Self::new(root))))
    }

    fn new(root: Element) -> Self {
        if add_holders(&root, 1) == 1 {
            // The viewport takes the body's `overflow` only while the root has none of its own.
            let scroller =
                if dom::computed(&root, "overflow") == "visible" { "body" } else { "root" };
            let width = window().inner_width().ok().and_then(|width| width.as_f64());
            let gutter = if width > Some(root.client_width().into()) { " gutter" } else { "" };
            _ = root.set_attribute(ATTRIBUTE, &[scroller, gutter].concat());
        }
        Self { root }
    }
}

impl Drop for ScrollLock {
    fn drop(&mut self) {
        if add_holders(&self.root, -1) == 0 {
            _ = self.root.remove_attribute(ATTRIBUTE);
        }
    }
}

/// Returns the new count. It is kept on the element, since other wasm modules may hold the lock too.
fn add_holders(root: &Element, change: i32) -> i32 {
    let key = "__leptosAttachedLocks".into();
    let before = Reflect::get(root, &key).ok().and_then(|count| count.as_f64()).unwrap_or(0.0);
    let count = before as i32 + change;
    _ = Reflect::set(root, &key, &count.into());
    count
}
