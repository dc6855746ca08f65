//! A page-wide object that exists while anything uses it.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

/// Keep one in a `thread_local!`. It holds one object for each key, and drops it with its last user.
pub struct Shared<T, Key = ()>(RefCell<Vec<(Key, Weak<T>)>>);

impl<T, Key: PartialEq> Shared<T, Key> {
    pub const fn new() -> Self {
        Self(RefCell::new(Vec::new()))
    }

    /// Returns the object for `key`, and creates it if nothing is using one.
    pub fn get(&self, key: Key, create: impl FnOnce(&Weak<T>) -> T) -> Rc<T> {
        self.0.borrow_mut().retain(|(_, object)| object.strong_count() > 0);
        let existing =
            self.0.borrow().iter().find(|entry| entry.0 == key).and_then(|entry| entry.1.upgrade());
        existing.unwrap_or_else(|| {
            let object = Rc::new_cyclic(create);
            self.0.borrow_mut().push((key, Rc::downgrade(&object)));
            object
        })
    }
}

/// Adds `item` to a list of weak references. The dead ones are removed whenever the list would have to grow.
pub fn push_pruned<T>(list: &mut Vec<T>, item: T, is_alive: fn(&T) -> bool) {
    if list.len() == list.capacity() {
        list.retain(is_alive);
        // Reserving as much again keeps this pruning rare.
        list.reserve(list.len());
    }
    list.push(item);
}
