//! One entry of a collection.

use std::sync::{Arc, Mutex};

use leptos::{prelude::*, reactive::graph::Observer};
use web_sys::Element;

use crate::{
    attached::{
        browser::carrier::Carrier,
        value::{AttachedProperty, Values},
    },
    page::lock,
};

/// One entry of a [`Collection`](super::Collection): an element or a value-only child.
///
/// An item is a snapshot, and [`current`](Self::current) follows changes. Two items are equal if they
/// stand for the same child, with the same id, and no setter has given it another value in between.
#[derive(Clone)]
pub struct Item {
    pub(super) snapshot: Arc<Snapshot>,
    latest: Arc<Latest>,
}

pub(super) struct Snapshot {
    pub values: Values,
    pub id: Option<Arc<str>>,
    /// Finds the child's `Carrier` in the browser.
    pub slot: u32,
}

/// Shared by all the items that stand for one child.
struct Latest {
    snapshot: Mutex<Arc<Snapshot>>,
    changed: ArcTrigger,
}

impl Item {
    pub(super) fn new(snapshot: Snapshot) -> Self {
        let snapshot = Arc::new(snapshot);
        let latest = Latest { snapshot: Mutex::new(snapshot.clone()), changed: ArcTrigger::new() };
        Self { snapshot, latest: Arc::new(latest) }
    }

    /// Another item for the same child.
    pub(super) fn with(&self, snapshot: Snapshot) -> Self {
        Self { snapshot: Arc::new(snapshot), latest: self.latest.clone() }
    }

    /// Makes this the item that [`current`](Self::current) returns, and tells its readers.
    pub(super) fn make_current(&self) {
        *lock(&self.latest.snapshot) = self.snapshot.clone();
        self.latest.changed.notify();
    }

    /// The item's value of `property`, or else the property's default.
    pub fn get<T: Clone + 'static>(&self, property: &AttachedProperty<T>) -> Option<T> {
        self.snapshot.values.get(property)
    }

    /// The same child with its latest values. It is tracked like a signal, so
    /// `move || item.current().get(&TITLE)` stays live in a `For` that is keyed by [`key`](Self::key).
    #[must_use]
    pub fn current(&self) -> Self {
        if Observer::get().is_some() {
            self.latest.changed.track();
        }
        Self { snapshot: lock(&self.latest.snapshot).clone(), latest: self.latest.clone() }
    }

    /// A key for a `For`. It stays the same when the child moves or changes its root element. It differs
    /// between the server and the browser, so do not put it in the HTML.
    pub fn key(&self) -> u64 {
        self.snapshot.values.key
    }

    /// The item's element in the browser. `None` on the server, for a value-only child, and once the child has gone.
    pub fn element(&self) -> Option<Element> {
        let carrier = Carrier::in_slot(lock(&self.latest.snapshot).slot)?;
        (carrier.is_element && carrier.key.get() == self.key()).then(|| carrier.element().clone())
    }

    /// The HTML id of the item's element, in a collection [with ids](super::Collection::with_ids).
    pub fn id(&self) -> Option<&str> {
        self.snapshot.id.as_deref()
    }
}

impl PartialEq for Item {
    fn eq(&self, other: &Self) -> bool {
        let (own, other) = (&self.snapshot, &other.snapshot);
        Arc::ptr_eq(own, other) || own.values.is_same(&other.values) && own.id == other.id
    }
}
