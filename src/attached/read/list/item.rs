use std::sync::Arc;

use crate::attached::value::{AttachedProperty, Values};

/// One entry of a [`Collection`](super::Collection): an element or a value-only child.
///
/// Two are equal if they stand for the same child, with the same id, and no setter has given it
/// another value in between.
#[derive(Clone)]
pub struct Item {
    pub(super) values: Arc<Values>,
    pub(super) id: Option<Arc<str>>,
}

impl Item {
    /// Its value of `property`, else the property's default.
    pub fn get<T: Clone + 'static>(&self, property: &AttachedProperty<T>) -> Option<T> {
        self.values.get(property)
    }

    /// Stays the same while the child lives, wherever it moves and if it swaps its root: a key for
    /// `For`. It differs between server and browser, so keep it out of markup.
    pub fn key(&self) -> u64 {
        self.values.key
    }

    /// Its element's HTML id, in a collection [with ids](super::Collection::with_ids).
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }
}

impl PartialEq for Item {
    fn eq(&self, other: &Self) -> bool {
        self.values.is_same(&other.values) && self.id == other.id
    }
}
