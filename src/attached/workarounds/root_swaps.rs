//! Keeps a setter on an erased component that swaps its root.
//!
//! **What Leptos does.** It applies spread attributes only to the roots that the component has at first.
//!
//! **What we do.** `root_hooks.rs` reports each replaced root, and `swapper.rs` says who replaced it. If that is
//! the component itself, the setter moves to the new root. If it is a fallback around the component, the setter stays
//! on the old root, which may come back.
//!
//! **Reported** in <https://github.com/leptos-rs/leptos/issues/4470>.

use std::rc::Rc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, MutationRecord, Node, js_sys::Array};

use super::{node_recorder, root_hooks, swapper::Swapper};
use crate::attached::{
    browser::{adoption, attachment::Attachment, carrier::Carrier, moves::nodes_in},
    changes::{members::Member, observers::Changes},
    microtask,
};

/// On the parent that we give a root while it is off the page. Its value is the id of the owner that removed the root.
const HIDDEN_BY: &str = "data-hidden-by";

/// Starts to watch for swaps of the root that `attachment` was spread on.
pub fn follow_root(attachment: &Rc<Attachment>, carrier: &Rc<Carrier>) {
    root_hooks::install(&carrier.node);
    if let Some(spread) = attachment.spread() {
        spread
            .made_under
            .borrow_mut()
            .append(&mut node_recorder::owners_in_boundary(&carrier.node));
    }
    let (weak, node) = (Rc::downgrade(attachment), carrier.node.clone());
    microtask::batch(Box::new(move || {
        if weak.strong_count() > 0
            && node.parent_element().is_none()
            && node.get_root_node() == node
        {
            keep_off_page(&node, String::new());
        }
    }));
}

/// Leptos inserts a new root beside the old one, which for that needs a parent.
fn keep_off_page(root: &Node, hidden_by: String) {
    let parent = node_recorder::unrecorded(|| Dom::create_element("div", None));
    _ = parent.set_attribute(HIDDEN_BY, &hidden_by);
    _ = parent.append_child(root);
    Changes::Returns.watch(&parent, on_returned);
}

fn on_returned(records: Array) {
    for record in records.iter().map(MutationRecord::unchecked_from_js) {
        for node in nodes_in(record.removed_nodes()) {
            if node.parent_element().is_some_and(|parent| !parent.has_attribute(HIDDEN_BY)) {
                for attachment in Carrier::find(&node).as_deref().map(spread_on).unwrap_or_default()
                {
                    attachment.set_paused(false);
                }
            }
        }
    }
}

fn spread_on(carrier: &Carrier) -> Vec<Rc<Attachment>> {
    let mut attachments = carrier.attachments.borrow().clone();
    attachments.retain(|attachment| attachment.spread().is_some() && !attachment.is_released.get());
    attachments
}

/// Called just after Leptos has taken `root` out of `parent`, and has put `new_roots` in its place.
pub fn on_removed(root: &Node, parent: Option<&Element>, new_roots: &[Node]) {
    let Some(old) = Carrier::find(root) else { return };
    let remover = Owner::current().map_or(0, |owner| owner.debug_id());
    // A root that was never on the page was hidden by whoever asks.
    let hidden_by =
        parent.and_then(|it| it.get_attribute(HIDDEN_BY)).map(|id| id.parse().unwrap_or(remover));
    let swapper = Swapper::current(hidden_by).filter(|_| !new_roots.is_empty());

    let (mut has_moved, mut has_stayed) = (false, false);
    for attachment in spread_on(&old) {
        let Some(spread) = attachment.spread() else { continue };
        if swapper.iter().any(|swapper| swapper.is_inside(spread, attachment.owner.as_ref())) {
            move_setter(&attachment, &old, new_roots);
            has_moved = true;
        } else {
            // Its view may have been rebuilt, and the signals that it reads disposed.
            attachment.set_paused(!spread.is_current());
            has_stayed = true;
        }
    }
    if has_moved || swapper.is_some_and(|swapper| !swapper.may_hide()) {
        old.pass_key_to(new_roots);
    }
    if has_stayed {
        keep_off_page(root, remover.to_string());
    }
}

/// The setter goes after the new root's own, so that it wins.
fn move_setter(attachment: &Rc<Attachment>, old: &Rc<Carrier>, new_roots: &[Node]) {
    old.attachments.borrow_mut().retain(|own| !Rc::ptr_eq(own, attachment));
    attachment.carriers.borrow_mut().retain(|carrier| *carrier.node() != old.node);
    old.clone().prune_soon();
    for node in new_roots {
        let new = Carrier::find_or_create(node, node.node_type() == Node::ELEMENT_NODE);
        if !spread_on(&new).iter().any(|own| Rc::ptr_eq(own, attachment)) {
            new.expect(&attachment.setter.borrow(), attachment.container().as_ref());
            new.add(attachment, &|_| false);
            root_hooks::install(node);
            new.refresh_soon();
        }
    }
    adoption::check_when_mounted(attachment);
}
