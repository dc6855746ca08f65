//! Keeps a setter on an erased component that swaps its root.
//!
//! **What Leptos does.** It applies spread attributes only to the roots that the component has at
//! first. It swaps a root by inserting the new nodes before the first old one, and removing the old.
//!
//! **What we do.** We find that pattern in a `MutationObserver`'s records, and copy the setter to the
//! new root. A fallback that replaces its content makes the same pattern, so the setter is copied and
//! never moved: the old root keeps it in case it comes back.
//!
//! **Reported** in <https://github.com/leptos-rs/leptos/issues/4470>.

use std::{iter, rc::Rc};

use leptos::{prelude::*, reactive::computed::suspense::SuspenseContext};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MutationRecord, Node, js_sys::Array};

use super::spread::OwnerState;
use crate::attached::{
    browser::{
        attachment::Attachment,
        carrier::Carrier,
        moves::{self, nodes_in, observe},
    },
    changes::members::Member,
    microtask,
};

/// A root that is gone for good looks the same as one that waits behind a fallback. So a setter stays
/// on this many of the roots that were removed last.
const MAX_REMOVED_ROOTS: usize = 4;

/// Starts to watch for swaps of the root that `attachment` was spread on.
pub fn follow_root(attachment: &Rc<Attachment>, carrier: &Rc<Carrier>) {
    moves::ON_RECORDS.set(Some(find_swaps));
    let mut is_observed = false;
    carrier.for_each_container(&mut |container| {
        moves::observe_children(container);
        is_observed = true;
    });
    if !is_observed {
        observe(&document());
    }
    let (weak, node) = (Rc::downgrade(attachment), carrier.node.clone());
    microtask::batch(Box::new(move || {
        if weak.strong_count() > 0 {
            observe_off_page(&node);
        }
    }));
}

/// A root can be swapped while it is off the page. It needs a parent for an observer to see that.
fn observe_off_page(node: &Node) {
    if node.parent_node().is_none() {
        _ = Dom::create_element("div", None).append_child(node);
    }
    if !node.is_connected() {
        observe(&node.get_root_node());
    }
}

/// The records so far that fit the pattern of a swap.
#[derive(Default)]
struct Swap {
    /// The node that `new` were inserted before.
    anchor: Option<Node>,
    new: Vec<Node>,
    old: Vec<Node>,
}

fn find_swaps(records: &Array) {
    let (mut swap, mut moved, mut removed_roots) = (Swap::default(), None, Vec::new());
    for (record, index) in records.iter().zip(0..) {
        let record: MutationRecord = record.unchecked_into();
        for node in nodes_in(record.added_nodes()) {
            if !swap.old.is_empty() || record.next_sibling() != swap.anchor {
                swap.finish(&mut removed_roots);
                swap.anchor = record.next_sibling();
            }
            // A row that a `For` moves within its parent is not a new root.
            if moved.take() != Some((node.clone(), record.target())) {
                swap.new.push(node);
            }
        }
        for node in nodes_in(record.removed_nodes()) {
            let follows_new_nodes = swap
                .new
                .last()
                .is_some_and(|last| record.previous_sibling().as_ref() == Some(last));
            if adds(&records.get(index + 1), &node) {
                moved = Some((node, record.target()));
            } else if follows_new_nodes
                && (!swap.old.is_empty() || swap.anchor.as_ref() == Some(&node))
            {
                swap.old.push(node);
            } else {
                swap.finish(&mut removed_roots);
                // A fallback inside hidden content takes roots out of the parents that we gave them.
                if Carrier::find(&node).is_some_and(|carrier| !spread_on(&carrier).is_empty()) {
                    removed_roots.push(node);
                }
            }
        }
    }
    swap.finish(&mut removed_roots);
    for root in &removed_roots {
        observe_off_page(root);
    }
}

/// A node that is only moved is added again in the very next record.
fn adds(record: &JsValue, node: &Node) -> bool {
    !record.is_undefined()
        && nodes_in(record.unchecked_ref::<MutationRecord>().added_nodes())
            .any(|added| added == *node)
}

fn carriers(nodes: &[Node]) -> Vec<Rc<Carrier>> {
    nodes.iter().filter_map(Carrier::find).collect()
}

fn spread_on(carrier: &Carrier) -> Vec<Rc<Attachment>> {
    let mut attachments = carrier.attachments.borrow().clone();
    attachments.retain(|attachment| attachment.spread().is_some() && !attachment.is_released.get());
    attachments
}

impl Carrier {
    fn has(&self, attachment: &Rc<Attachment>) -> bool {
        self.attachments.borrow().iter().any(|own| Rc::ptr_eq(own, attachment))
    }

    /// Whether this node sets a property of `attachment` by a setter that `old_root` does not have.
    fn has_conflict(&self, attachment: &Attachment, old_root: &Self) -> bool {
        self.attachments.borrow().iter().any(|own| {
            !own.is_released.get() && own.shares_property(attachment) && !old_root.has(own)
        })
    }
}

impl Swap {
    /// Handles the swap so far, if it is one. Adds the old roots that have a setter to `removed_roots`.
    fn finish(&mut self, removed_roots: &mut Vec<Node>) {
        let Self { new, old, .. } = std::mem::take(self);
        if old.is_empty() {
            return;
        }
        // Content behind a fallback may have components further down.
        for node in old.iter().filter(|node| node.has_child_nodes()) {
            observe(node);
        }
        let (mut old_roots, new_roots) = (carriers(&old), carriers(&new));
        for attachment in new_roots.iter().flat_map(|root| spread_on(root)) {
            on_shown(&attachment);
        }
        for old_root in &old_roots {
            for attachment in spread_on(old_root) {
                removed_roots.push(old_root.node.clone());
                let returning = new_roots.iter().find(|root| root.has(&attachment));
                if let Some(content) = &returning {
                    undo_wrong_copies(&attachment, old_root, content);
                }
                // If siblings with values of their own were removed too, a fallback replaced them all.
                let is_with_siblings =
                    old_roots.iter().any(|root| root.has_conflict(&attachment, old_root));
                let has_new_root = returning.is_some()
                    || !is_with_siblings && copy_to_new_roots(&attachment, old_root, &new);
                on_removed(&attachment, has_new_root);
            }
        }

        // To a collection, the new root is the same child as the old one.
        let mut new_roots = carriers(&new);
        for roots in [&mut old_roots, &mut new_roots] {
            roots.retain(|root| root.is_child());
        }
        if old_roots.len() == new_roots.len() {
            for (old_root, new_root) in iter::zip(old_roots, new_roots) {
                old_root.key.swap(&new_root.key);
                new_root.refresh_soon();
            }
        }
    }
}

/// The `Suspense` or `Transition` that builds its content and its fallback directly under `owner`.
pub fn suspense_built_by(owner: &Owner) -> Option<SuspenseContext> {
    let context = |owner: &Owner| owner.with(use_context::<SuspenseContext>);
    let provider = owner.parent()?;
    let outer = provider.parent().as_ref().and_then(context);
    context(&provider).filter(|own| outer.is_none_or(|outer| outer.tasks != own.tasks))
}

/// Whether the setter was attached directly inside a `Suspense` or a `Transition` that is waiting.
fn is_suspended(attachment: &Attachment) -> bool {
    let owner = attachment.owner.as_ref().and_then(WeakOwner::upgrade);
    let suspense = owner.as_ref().and_then(suspense_built_by);
    suspense.is_some_and(|suspense| !suspense.tasks.read_untracked().is_empty())
}

fn on_shown(attachment: &Attachment) {
    let Some(spread) = attachment.spread() else { return };
    // A fallback is built together with its content, and first reaches the page by a swap.
    let is_suspended = is_suspended(attachment);
    if !spread.has_been_removed.get() || !is_suspended {
        spread.is_on_fallback.set(is_suspended);
    }
    attachment.set_paused(false);
}

fn on_removed(attachment: &Attachment, has_new_root: bool) {
    let Some(spread) = attachment.spread() else { return };
    spread.has_been_removed.set(true);
    // Its view may have been rebuilt, and the signals that it reads disposed.
    if !has_new_root && !spread.is_current() {
        attachment.set_paused(true);
    }
}

/// Returns whether any of `new_roots` now has the setter.
fn copy_to_new_roots(attachment: &Rc<Attachment>, old_root: &Carrier, new_roots: &[Node]) -> bool {
    let Some(spread) = attachment.spread() else { return false };
    let is_fallback_ending = spread.is_on_fallback.get() && !is_suspended(attachment);
    if spread.owner_state.get() == OwnerState::JustCleanedUp || is_fallback_ending {
        return false;
    }
    // If it overrode a value that the old root set for itself, it does the same on the new root.
    let overrides = spread.is_current()
        && old_root.attachments.borrow().iter().any(|inner| {
            (inner.is_released.get() || inner.spread().is_none())
                && inner.shares_property(attachment)
        });
    let refuses = |root: Rc<Carrier>| {
        root.has(attachment) || !overrides && root.has_conflict(attachment, old_root)
    };

    let earlier_count = attachment.carriers.borrow().len();
    for node in new_roots.iter().filter(|node| !Carrier::find(node).is_some_and(refuses)) {
        let new_root = Carrier::find_or_create(node, node.node_type() == Node::ELEMENT_NODE);
        new_root.add(attachment, &|_| false);
        spread.history.borrow_mut().record(old_root.slot(), new_root.slot());
        new_root.refresh_soon();
    }
    forget_old_roots(attachment, earlier_count);
    carriers(new_roots).iter().any(|root| root.has(attachment))
}

/// The fallback may have passed the setter on to other content, which must not keep it.
fn undo_wrong_copies(attachment: &Rc<Attachment>, fallback: &Carrier, content: &Carrier) {
    let Some(spread) = attachment.spread() else { return };
    let slots = spread.history.borrow().copied_by_mistake(fallback.slot(), content.slot());
    for carrier in slots.into_iter().filter_map(Carrier::in_slot) {
        detach(attachment, &carrier);
        carrier.prune_soon();
    }
}

fn detach(attachment: &Rc<Attachment>, carrier: &Carrier) {
    if let Some(spread) = attachment.spread() {
        spread.history.borrow_mut().forget(carrier.slot());
    }
    carrier.attachments.borrow_mut().retain(|own| !Rc::ptr_eq(own, attachment));
    attachment.carriers.borrow_mut().retain(|other| *other.node() != carrier.node);
}

/// Detaches the setter from the oldest removed roots among its first `count`. It stays on the very
/// first, where Leptos put it.
fn forget_old_roots(attachment: &Rc<Attachment>, count: usize) {
    let carriers = attachment.carriers.borrow().clone();
    let is_removed = |root: &Node| {
        root.parent_node().is_none_or(|parent| {
            parent.parent_node().is_none() && parent.child_nodes().length() == 1
        })
    };
    let roots = carriers.iter().take(count).skip(1).map(|carrier| carrier.node());
    for root in roots.rev().filter(|root| is_removed(root)).skip(MAX_REMOVED_ROOTS) {
        if let Some(carrier) = &Carrier::find(root) {
            detach(attachment, carrier);
        }
    }
}
