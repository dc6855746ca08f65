use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

use leptos::prelude::{document, window};
use web_sys::{Element, js_sys::Reflect};

use crate::dom;

const ATTRIBUTE: &str = "data-attached-lock";

/// Keeps the page from scrolling until its last holder drops it.
pub(super) struct ScrollLock(Element);

thread_local! {
    static HELD: RefCell<Weak<ScrollLock>> = const { RefCell::new(Weak::new()) };
}

impl ScrollLock {
    pub fn hold() -> Option<Rc<Self>> {
        HELD.with_borrow(Weak::upgrade).or_else(|| {
            let root = document().document_element()?;
            // The viewport takes the body's overflow only while the root has none of its own.
            let scroller =
                if dom::computed(&root, "overflow") == "visible" { "body" } else { "root" };
            let has_bar = window().inner_width().ok()?.as_f64()? > f64::from(root.client_width());
            if add_holders(&root, 1) == 1 {
                let value = [scroller, if has_bar { " gutter" } else { "" }].concat();
                _ = root.set_attribute(ATTRIBUTE, &value);
            }
            let lock = Rc::new(Self(root));
            HELD.set(Rc::downgrade(&lock));
            Some(lock)
        })
    }
}

impl Drop for ScrollLock {
    fn drop(&mut self) {
        if add_holders(&self.0, -1) == 0 {
            _ = self.0.remove_attribute(ATTRIBUTE);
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
