//! Leptos drops what is spread on an erased view that starts with no element, and tells nobody where
//! that view is. All that we can do is to say so.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering::Relaxed},
};

use uuid::Uuid;

use super::container::Container;
use crate::{
    SERVER,
    attached::{page::warn, value::Setter},
};

/// Shared by the copies of a setter. It warns if they all go unused under their container.
struct Watch {
    name: &'static str,
    property: Uuid,
    is_attached: AtomicBool,
}

pub fn watch(setter: &mut Setter) {
    // An `AnyView` makes an attribute cloneable twice. A copy may be for a `Show`'s empty branch.
    let is_erased =
        cfg!(erase_components) || setter.copies.made_cloneable > 1 && !setter.copies.is_copy;
    let Some(property) = setter.settings().next().map(|it| it.property) else { return };
    for (name, watch) in setter.copies.watch.iter_mut().filter(|_| is_erased && !SERVER) {
        watch.get_or_insert_with(|| Arc::new(Watch { name, property, is_attached: false.into() }));
    }
}

pub fn dismiss(setter: &Setter) {
    for (_, watch) in &setter.copies.watch {
        if let Some(watch) = watch.as_ref().and_then(|it| it.downcast_ref::<Watch>()) {
            watch.is_attached.store(true, Relaxed);
        }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        let is_read = |it: Container| it.readers_of(self.property, &mut |_| ()) != [0, 0];
        if !*self.is_attached.get_mut() && Container::nearest().is_some_and(is_read) {
            warn(format_args!(
                "`{}` is lost: it is on an erased component or an AnyView that starts with no \
                 element. Put a plain element around that, and the setter on the element.",
                self.name
            ));
        }
    }
}
