use leptos::prelude::*;

use crate::attached::{Marks, Setter};

/// An owner for a container's effects, which ends as soon as its root's attributes do.
///
/// The owner around it can last some turns longer, since handlers and inner `For`s hold that. An
/// effect would then read the props of a view that is gone.
pub struct Lifetime(Owner);

impl Lifetime {
    pub fn new() -> Self {
        Self(Owner::new())
    }

    pub fn with<T>(&self, make: impl FnOnce() -> T) -> T {
        self.0.with(make)
    }

    /// For the container's root.
    pub fn attribute(self) -> Setter {
        if crate::attached::SERVER {
            // There an attribute is gone once its tag is written.
            let owner = self.0.clone();
            on_cleanup(|| drop(owner));
        }
        Marks::on_element(move |_| _ = &self)
    }
}
