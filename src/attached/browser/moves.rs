//! Tells containers when nodes below them are added, removed or moved.

use std::{cell::RefCell, rc::Rc};

use wasm_bindgen::JsCast;
use web_sys::{Element, MutationRecord, Node, NodeList, js_sys::Array};

use super::carrier::{Carrier, mounted_in};
use crate::attached::{
    changes::{members::Members, observers::Changes},
    container::Container,
};

thread_local! {
    /// The containers that list descendants at any depth.
    static DEEP_CONTAINERS: RefCell<Vec<Rc<Members>>> = const { RefCell::new(Vec::new()) };
}

/// Call this with the element that a container's children are mounted in. The container is then told when one of its
/// members is added, removed or moved.
pub fn observe(members: &Members, host: &Element) {
    mounted_in(members, host);
    Changes::Moves.watch(host, process);
}

/// Also tells `container` when another descendant is, if that may contain members.
pub fn observe_descendants(container: &Container) {
    DEEP_CONTAINERS.with_borrow_mut(|containers| {
        containers.retain(|members| !members.is_stopped());
        containers.push(container.members().clone());
    });
}

/// Handles the changes that the observer has not reported yet.
pub fn process_pending() {
    if let Some(records) = Changes::Moves.take_records() {
        process(records);
    }
}

fn process(records: Array) {
    let (mut parent, mut swap) = (None, Swap::default());
    for record in records.iter().map(MutationRecord::unchecked_from_js) {
        swap.read(&record);
        // A record with no nodes is of an `id`, which is like a change among the element's siblings.
        let changed = record.target().and_then(|it| {
            if record.attribute_name().is_some() { it.parent_node() } else { Some(it) }
        });
        if changed != parent {
            parent = changed;
            tell_deep_containers(parent.as_ref());
        }
        let nodes = nodes_in(record.added_nodes()).chain(nodes_in(record.removed_nodes()));
        for carrier in nodes.filter_map(|node| Carrier::find(&node)) {
            carrier.for_each_container(&mut |container| container.members().changed());
        }
    }
}

/// Leptos swaps a view in two steps, whose records follow each other:
///
/// ```text
/// added: [new], nextSibling: old     once for each new node
/// removed: [old]
/// ```
#[derive(Default)]
struct Swap {
    old: Option<Node>,
    new: Vec<Node>,
}

impl Swap {
    fn read(&mut self, record: &MutationRecord) {
        if let Some(added) = record.added_nodes().item(0) {
            if self.old != record.next_sibling() {
                *self = Self { old: record.next_sibling(), new: Vec::new() };
            }
            self.new.push(added);
        } else if let Some(removed) = record.removed_nodes().item(0) {
            let Self { old, new } = std::mem::take(self);
            // A row that a `For` moves is removed too, but comes back.
            if old.as_ref() == Some(&removed)
                && !removed.is_connected()
                && let Some(carrier) = Carrier::find(&removed)
            {
                carrier.pass_key_to(&new);
            }
        }
    }
}

pub fn nodes_in(list: NodeList) -> impl Iterator<Item = Node> {
    (0..list.length()).filter_map(move |index| list.item(index))
}

fn tell_deep_containers(parent: Option<&Node>) {
    DEEP_CONTAINERS.with_borrow_mut(|containers| {
        containers.retain(|members| !members.is_stopped());
        for members in containers.iter() {
            // What happens inside a row, or in a pane beside the list, moves no member.
            let may_move_member = members
                .ancestors
                .borrow()
                .as_ref()
                .zip(parent)
                .is_none_or(|(all, parent)| all.has(parent));
            if may_move_member && members.host.borrow().iter().any(|host| host.contains(parent)) {
                members.changed();
            }
        }
    });
}
