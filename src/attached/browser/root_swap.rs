//! Hands values over when an erased component swaps its root.
//!
//! Leptos spreads attributes only on the roots that such a component has at first. It always swaps
//! by inserting the new nodes before the first old one and then removing the old, and that pattern
//! is what we look for.

use std::rc::Rc;

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MutationRecord, Node, NodeList, js_sys::Array};

use super::{Carrier, Site, application::Applied};

pub(super) fn follow(records: Array) {
    let mut parent: Option<Node> = None;
    let mut inserted: Vec<Node> = Vec::new();
    let mut inserted_before: Option<Node> = None;
    let mut is_swap = false;

    for (record, index) in records.iter().zip(0..) {
        let record: MutationRecord = record.unchecked_into();
        let target = record.target();
        if target != parent {
            parent = target;
            parent.iter().for_each(Site::unsettle_around);
        }
        for node in nodes(record.added_nodes()) {
            let before = record.next_sibling();
            if is_swap || before != inserted_before {
                inserted.clear();
                (inserted_before, is_swap) = (before, false);
            }
            if let Some(carrier) = moved(&node) {
                carrier.applied.borrow().iter().for_each(|applied| applied.note_arrival());
            }
            inserted.push(node);
        }
        for node in nodes(record.removed_nodes()) {
            is_swap = (is_swap || inserted_before.as_ref() == Some(&node))
                && record.previous_sibling().as_ref() == inserted.last();
            if !is_swap {
                inserted.clear();
            }
            if let Some(carrier) = moved(&node)
                && !inserted.is_empty()
                && !adds(&records.get(index + 1), &node)
            {
                hand_over(&carrier, &inserted);
            }
        }
    }
}

fn nodes(list: NodeList) -> impl Iterator<Item = Node> {
    (0..list.length()).filter_map(move |index| list.item(index))
}

fn moved(node: &Node) -> Option<Rc<Carrier>> {
    let carrier = Carrier::find(node)?;
    for scope in carrier.scopes() {
        scope.site().unsettle();
    }
    Some(carrier)
}

/// A node that is only moved comes back in the very next record.
fn adds(record: &JsValue, node: &Node) -> bool {
    !record.is_undefined()
        && nodes(record.unchecked_ref::<MutationRecord>().added_nodes()).any(|it| it == *node)
}

fn hand_over(old: &Rc<Carrier>, successors: &[Node]) {
    let all = old.applied.borrow().clone();
    for applied in all.iter().filter(|applied| applied.follows_root()) {
        (applied.carriers.borrow_mut()).retain(|carrier| !Rc::ptr_eq(carrier, old));
        old.remove(applied);
        for node in successors {
            let bars =
                |other: &Rc<Applied>| Rc::ptr_eq(other, applied) || applied.is_barred_by(other);
            let is_taken =
                Carrier::find(node).is_some_and(|it| it.applied.borrow().iter().any(bars));
            if !is_taken {
                Carrier::for_node(node).add(applied);
            }
        }
    }
}
