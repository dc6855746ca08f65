//! Effects that belong to a container.

use std::sync::Arc;

use leptos::prelude::*;
use web_sys::Element;

use crate::{
    attached::{Marks, Setter},
    page::SERVER,
};

/// An owner for a container's effects, which ends as soon as the container's root element is dropped.
///
/// The surrounding owner can last a few ticks longer, because handlers and inner `For`s hold it. An
/// effect under that owner could read the props of a view that is gone. And an effect that holds one of
/// the app's handlers would keep that owner alive for good.
#[derive(Clone)]
pub struct Lifetime(Owner);

impl Lifetime {
    pub fn new() -> Self {
        Self(Owner::new())
    }

    pub fn with<T>(&self, create: impl FnOnce() -> T) -> T {
        self.0.with(create)
    }

    /// Spread this on the container's root.
    pub fn attribute(self) -> Setter {
        if SERVER {
            // The server drops an attribute as soon as its tag is written.
            let owner = self.0.clone();
            on_cleanup(|| drop(owner));
        }
        Marks::on_element(move |_| _ = &self)
    }
}

/// Runs `create` as an effect, and keeps its result until it runs again or the component is removed.
pub fn hold<Held: 'static>(create: impl Fn() -> Option<Held> + 'static) {
    let mut held = None;
    effect(Box::new(move || {
        drop(held.take());
        held = create();
    }));
}

/// Use this in place of `Effect::new`, which is compiled again for each type of closure.
pub fn effect(run: Box<dyn FnMut()>) {
    Effect::new(run);
}

/// Wraps `job` to run under the current owner, and to do nothing once that owner is gone.
pub fn under_owner(job: impl Fn() + 'static) -> impl Fn() + 'static {
    let owner = Owner::current().map(|owner| owner.downgrade());
    move || {
        if let Some(owner) = owner.as_ref().and_then(WeakOwner::upgrade) {
            owner.with(&job);
        }
    }
}

/// The parameter of [`with_element`].
#[derive(Clone)]
pub struct OnElement(Arc<dyn Fn(Element) + Send + Sync>);

impl OnElement {
    pub fn new(job: impl Fn(Element) + Send + Sync + 'static) -> Self {
        Self(Arc::new(job))
    }
}

/// A directive that runs `job` as soon as the element is built or hydrated, and never on the server.
pub fn with_element(element: Element, job: OnElement) {
    untrack(|| job.0(element));
}
