//! Warnings for setters in the wrong place, in debug builds.

use std::{cell::RefCell, collections::HashSet, fmt::Arguments, sync::Arc};

use leptos::prelude::WeakOwner;
use web_sys::Element;

use super::{
    lists,
    options::{ITEM, Options},
};
use crate::{
    attached::{Marks, Setter, microtask::after_all_effects},
    page::{run_under, warn, weak_owner},
};

/// A warning is given once for each page, which is known by its owners.
fn warn_under(owner: Option<&WeakOwner>, message: Arguments) {
    run_under(owner, &mut || warn(message));
}

/// Adds to `setter` a warning for when no Sortable reads it, and so none gives the element `attribute`.
#[track_caller]
pub fn needs_sortable(setter: Setter, name: &'static str, attribute: &'static str) -> Setter {
    if !cfg!(debug_assertions) {
        return setter;
    }
    let (owner, location) = (weak_owner(), std::panic::Location::caller());
    setter.and(Marks::on_element(move |marks| {
        let owner = owner.clone();
        marks.hold(move |element| {
            let (owner, element, is_held) = (owner.clone(), element.clone(), Arc::new(()));
            let held = Arc::downgrade(&is_held);
            after_all_effects(Box::new(move || {
                if held.strong_count() > 0
                    && element.is_connected()
                    && !element.has_attribute(attribute)
                {
                    let message = format_args!(
                        "`Sortable::{name}` at {location} is outside any Sortable, so it does \
                         nothing. Put a <Sortable> around it."
                    );
                    warn_under(owner.as_ref(), message);
                }
            }));
            is_held
        });
    }))
}

pub fn warn_of_lone_handle(options: &Options, handle: &Element) {
    if cfg!(debug_assertions) {
        let tag = handle.local_name();
        let message = format_args!(
            "the `Sortable::handle` on a <{tag}> is outside any item, so it does nothing. Put it on \
             an element inside the one that has `Sortable::item`."
        );
        warn_under(options.owner.as_ref(), message);
    }
}

/// Looks for repeated keys once, after all the elements that are joining now.
pub fn check_keys_soon(options: &Arc<Options>, member: &Element) {
    thread_local!(static WAITING: RefCell<HashSet<String>> = RefCell::default());
    if !WAITING.with_borrow_mut(|waiting| waiting.insert(options.id.clone())) {
        return;
    }
    let (options, member) = (options.clone(), member.clone());
    after_all_effects(Box::new(move || {
        WAITING.with_borrow_mut(|waiting| waiting.remove(&options.id));
        let mut seen = HashSet::new();
        for list in lists::read(&options, &lists::root_of(&member)) {
            for key in list.items.iter().filter_map(|item| options.key(item, ITEM)) {
                if !seen.insert((list.depth, key.clone())) {
                    let message = format_args!(
                        "two items of a Sortable have the key {key:?}, so only their indexes tell \
                         their moves apart. Give each `Sortable::item` a key of its own."
                    );
                    warn_under(options.owner.as_ref(), message);
                }
            }
        }
    }));
}
