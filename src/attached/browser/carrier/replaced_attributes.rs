//! Puts our marks back when an element writes over them.
//!
//! **What Leptos does.** A reactive `style=` or `class=` sets the whole attribute each time, which
//! removes the styles and classes that we added.
//!
//! **What we do.** A `MutationObserver` reports the change before the next paint, and we restore them.
//!
//! That is how Leptos documents those attributes, so this is no workaround that could go.

use leptos::{prelude::*, reactive::computed::suspense::SuspenseContext};
use wasm_bindgen::JsCast;
use web_sys::{Element, MutationRecord, Node, js_sys::Array};

use super::Carrier;
use crate::attached::{
    browser::written_marks::WrittenMarks,
    changes::{members::Members, observers::Changes},
    container::Container,
    marks::OWN_MARKS,
    value::Setter,
};

/// Call this with the element that a container's children are mounted in. One observer there serves all its members.
pub fn mounted_in(members: &Members, host: &Element) {
    members.host.replace(Some(host.clone()));
    if !members.is_empty() {
        observe(host);
    }
}

/// Observes the styles and classes of `node` and its descendants.
pub fn observe(node: &Node) {
    Changes::Attributes.watch(node, |records| {
        restore(&records, WrittenMarks::restore_styles_and_classes);
        // These are our own writes, which would otherwise be reported for ever.
        Changes::Attributes.take_records();
    });
}

/// Observes all the attributes of `node`, for a mark that beats one which the app may write later.
pub fn observe_all_attributes(node: &Node) {
    Changes::AnyAttribute
        .watch(node, |records| restore(&records, WrittenMarks::restore_attributes));
}

fn restore(records: &Array, restore: fn(&mut WrittenMarks, &Element)) {
    for record in records.iter() {
        let target = record.unchecked_ref::<MutationRecord>().target();
        if let Some(carrier) = target.as_ref().and_then(Carrier::find) {
            carrier.try_write(|written| restore(written, carrier.element()));
        }
    }
}

impl Carrier {
    /// Call this before `setter` is added.
    pub fn expect(&self, setter: &Setter, container: Option<&Container>) {
        if needs_own_observer(setter, container) {
            self.needs_observer.set(true);
        }
    }
}

/// Whether an element with `setter` must be observed by itself. It must if it may have no
/// container, or if a fallback may take it out of the container's element.
fn needs_own_observer(setter: &Setter, container: Option<&Container>) -> bool {
    let may_be_behind_fallback = |container: &Container| {
        Owner::current().is_some_and(|owner| owner.debug_id() != container.members().owner_id)
            && (leptos::error::get_error_hook().is_some()
                || with_context(|_: &SuspenseContext| ()).is_some())
    };
    setter.settings().any(|setting| setting.property == OWN_MARKS)
        || container.is_some_and(may_be_behind_fallback)
}
