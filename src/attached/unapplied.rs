//! Leptos drops what is spread on an erased component that starts with no element, and tells nobody
//! where that component is. All that we can do is to say so.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

use super::{
    AnyProperty, SERVER,
    property::PropertyId,
    scope::{Readership, Scope},
    warn,
};

const WATCHES: bool = cfg!(all(debug_assertions, erase_components)) && !SERVER;

/// Shared by the copies of a setter. It warns if they all go unused under their container.
///
/// An array of one or none, so that it takes no room in other builds.
#[derive(Clone, Default)]
pub(super) struct Unapplied([Option<Arc<Watch>>; WATCHES as usize]);

struct Watch {
    property: &'static dyn AnyProperty,
    is_applied: AtomicBool,
}

impl Unapplied {
    pub fn watch(property: &'static dyn AnyProperty) -> Self {
        Self(std::array::from_fn(|_| Some(Arc::new(Watch { property, is_applied: false.into() }))))
    }

    pub fn dismiss(&self) {
        for watch in self.0.iter().flatten() {
            watch.is_applied.store(true, Ordering::Relaxed);
        }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        let is_read = |scope| Readership::find(&scope, PropertyId::of(self.property)).is_some();
        if !*self.is_applied.get_mut() && Scope::current().is_some_and(is_read) {
            warn(format_args!(
                "`{}` is lost: it is on a component that starts with no element, and this build \
                 erases components. Put a plain element around it, and the setter on that.",
                self.property.label()
            ));
        }
    }
}
