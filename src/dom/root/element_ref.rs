//! A reference to one of a container's own elements.

use std::sync::{Arc, Mutex, Weak};

use leptos::prelude::*;
use send_wrapper::SendWrapper;
use web_sys::Element;

use crate::page::lock;

/// Like a `NodeRef`, with less wasm. A [`Root`](super::Root) gives it its element.
///
/// The root's owner holds the element. So the element's own handlers can capture this, and
/// the element is still freed.
#[derive(Clone)]
pub struct ElementRef(Weak<Slot>);

#[derive(Default)]
struct Slot {
    element: Mutex<Option<SendWrapper<Element>>>,
    changed: ArcTrigger,
}

impl ElementRef {
    pub(super) fn new() -> Self {
        let slot = Arc::default();
        let this = Self(Arc::downgrade(&slot));
        on_cleanup(move || drop(slot));
        this
    }

    pub(super) fn set(&self, element: &Element) {
        if let Some(slot) = self.0.upgrade() {
            *lock(&slot.element) = Some(SendWrapper::new(element.clone()));
            slot.changed.notify();
        }
    }

    /// Not tracked. `None` on the server, before the element exists, and once the owner is cleaned up.
    pub fn get(&self) -> Option<Element> {
        lock(&self.0.upgrade()?.element).as_deref().cloned()
    }

    /// Like [`get`](Self::get), and has the current effect run again when the element is set.
    pub fn tracked(&self) -> Option<Element> {
        self.0.upgrade()?.changed.track();
        self.get()
    }

    pub fn is_disposed(&self) -> bool {
        self.0.strong_count() == 0
    }
}
