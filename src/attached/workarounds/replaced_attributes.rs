//! Puts our styles and classes back when an element replaces its own.
//!
//! **What Leptos does.** A reactive `style=` or `class=` sets the whole attribute each time, which
//! removes the styles and classes that we added.
//!
//! **What we do.** A `MutationObserver` reports the change before the next paint, and we restore them.
//!
//! **Not reported:** this is how those attributes are documented to work.
//!
//! **Delete** this file if Leptos ever merges `style=` and `class=` with what an element already has.

use leptos::{prelude::*, reactive::computed::suspense::SuspenseContext};
use wasm_bindgen::JsCast;
use web_sys::{MutationRecord, Node, js_sys::Array};

use crate::attached::{
    browser::observers::Changes, container::Container, marks::OWN_MARKS, value::Setter,
};

pub trait RestoreMarks {
    fn restore_marks(node: &Node);
}

/// Observes `node` and its descendants.
pub fn observe<Restorer: RestoreMarks>(node: &Node) {
    Changes::Attributes.watch(node, |records: Array| {
        for record in records.iter() {
            if let Some(node) = record.unchecked_ref::<MutationRecord>().target() {
                Restorer::restore_marks(&node);
            }
        }
        // These are our own writes, which would otherwise be reported for ever.
        Changes::Attributes.take_records();
    });
}

/// Whether an element with `setter` must be observed by itself. It must if it may have no
/// container, or if a fallback may take it out of the container's element.
pub fn needs_own_observer(setter: &Setter, container: Option<&Container>) -> bool {
    let may_be_behind_fallback = |container: &Container| {
        Owner::current().is_some_and(|owner| owner.debug_id() != container.members().owner_id)
            && (leptos::error::get_error_hook().is_some()
                || with_context(|_: &SuspenseContext| ()).is_some())
    };
    setter.settings().any(|setting| setting.property == OWN_MARKS)
        || container.is_some_and(may_be_behind_fallback)
}
