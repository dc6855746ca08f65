//! Attributes that follow signals, on a container's own element.

use std::sync::Arc;

use leptos::prelude::untrack;
use web_sys::Element;

use super::effect;
use crate::{
    attached::{Marks, Setter},
    page::SERVER,
};

/// Each name with its value, or with `None` while the element must not have it. The names must be the
/// same each time.
pub type AttributeList = Vec<(&'static str, Option<String>)>;

/// In the browser these are not marks, because a mark would yield to a different value in the server's
/// HTML. And they are not closures in `view!`, each type of which adds an effect to the wasm.
#[derive(Clone)]
pub struct LiveAttributes(Arc<dyn Fn() -> AttributeList + Send + Sync>);

impl LiveAttributes {
    pub fn new(read: impl Fn() -> AttributeList + Send + Sync + 'static) -> Self {
        Self(Arc::new(read))
    }

    /// Spread this on the element. It writes the attributes into the server's HTML.
    pub fn for_server(&self) -> Setter {
        let read = self.0.clone();
        Marks::on_element(move |marks| {
            if SERVER {
                for (name, value) in read() {
                    value.into_iter().for_each(|value| _ = marks.attribute(name, value));
                }
            }
        })
    }

    /// Writes the attributes to `element` now, and again when they change.
    pub fn keep_on(&self, element: Element) {
        let (read, mut written) = (self.0.clone(), AttributeList::new());
        let mut write = move || {
            let attributes = read();
            for (index, (name, value)) in attributes.iter().enumerate() {
                match value {
                    _ if written.get(index).is_some_and(|(_, old)| old == value) => {}
                    Some(value) => _ = element.set_attribute(name, value),
                    None => _ = element.remove_attribute(name),
                }
            }
            written = attributes;
        };
        untrack(&mut write);
        effect(Box::new(write));
    }
}
