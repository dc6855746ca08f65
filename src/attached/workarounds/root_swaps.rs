//! Keeps a setter on an erased component that swaps its root.
//!
//! Leptos spreads attributes only on the roots that such a component has at first. It always swaps
//! by inserting the new nodes before the first old one and then removing the old. A fallback that
//! takes the place of its content looks the same, so a setter is lent, never moved: the node that
//! leaves keeps it, and is right if it comes back.

use std::{cell::RefCell, iter, rc::Rc};

use leptos::{prelude::*, reactive::computed::suspense::SuspenseContext};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MutationRecord, Node, NodeList, js_sys::Array};

use super::{
    attachment::{Age, Attachment},
    carrier::Carrier,
    container::{Container, Member, Members, Phase},
    observers::Changes,
};
use crate::attached::later;

/// Nothing tells a root that is gone from one that waits behind a fallback, so a setter stays on
/// this many of the latest that left.
const MOST_AWAY: usize = 4;

thread_local! {
    /// The containers that list descendants at any depth.
    static DEEP: RefCell<Vec<Rc<Members>>> = const { RefCell::new(Vec::new()) };
}

fn observe(node: &Node) {
    // A swapped root must have its values before anyone lists the children.
    later::FIRST.set(Some(catch_up));
    Changes::Moves.watch(node, follow);
}

/// Has `container` hear of members that come, go or move. With `is_deep`, of anything that moves
/// inside its host, since that may hold members.
pub fn watch_moves(container: &Container, is_deep: bool) {
    let members = container.members();
    if members.observe[Changes::Moves as usize].replace(Some(observe)).is_none() {
        members.host.borrow().iter().for_each(|host| observe(host));
    }
    if is_deep {
        DEEP.with_borrow_mut(|deep| {
            deep.retain(|it| it.phase.get() != Phase::Closed);
            deep.push(members.clone());
        });
    }
}

pub fn catch_up() {
    Changes::Moves.take_records().into_iter().for_each(follow);
}

/// Starts to follow the root that `attachment` was spread on.
pub fn follow_root(attachment: &Rc<Attachment>, carrier: &Rc<Carrier>) {
    let mut is_watched = false;
    carrier.for_each_container(&mut |container| {
        watch_moves(container, false);
        is_watched = true;
    });
    if !is_watched {
        observe(&document());
    }
    let (weak, node) = (Rc::downgrade(attachment), carrier.node.clone());
    later::soon(Box::new(move || {
        if weak.strong_count() > 0 {
            park(&node);
        }
    }));
}

/// A root that is off the page swaps too. In a parent of its own we see that.
fn park(node: &Node) {
    if node.parent_node().is_none() {
        _ = Dom::create_element("div", None).append_child(node);
    }
    if !node.is_connected() {
        observe(&node.get_root_node());
    }
}

#[derive(Default)]
struct Swap {
    before: Option<Node>,
    new: Vec<Node>,
    old: Vec<Node>,
}

fn follow(records: Array) {
    let (mut parent, mut swap, mut moved) = (None, Swap::default(), None);
    let mut left = Vec::new();
    for (record, index) in records.iter().zip(0..) {
        let record: MutationRecord = record.unchecked_into();
        if record.target() != parent {
            parent = record.target();
            tell_deep_containers(parent.as_ref());
        }
        for node in nodes(record.added_nodes()) {
            if !swap.old.is_empty() || record.next_sibling() != swap.before {
                swap.finish(&mut left);
                swap.before = record.next_sibling();
            }
            tell_containers(&node);
            // A `For` moves its rows. What comes back from its own parent is no such row.
            if moved.take() != Some((node.clone(), parent.clone())) {
                swap.new.push(node);
            }
        }
        for node in nodes(record.removed_nodes()) {
            tell_containers(&node);
            if adds(&records.get(index + 1), &node) {
                moved = Some((node, parent.clone()));
            } else if (!swap.old.is_empty() || swap.before.as_ref() == Some(&node))
                && swap
                    .new
                    .last()
                    .is_some_and(|last| record.previous_sibling().as_ref() == Some(last))
            {
                swap.old.push(node);
            } else {
                swap.finish(&mut left);
                // A fallback inside hidden content takes roots out of the parents that we gave them.
                if Carrier::find(&node).is_some_and(|it| !spread_on(&it).is_empty()) {
                    left.push(node);
                }
            }
        }
    }
    swap.finish(&mut left);
    left.iter().for_each(park);
}

fn nodes(list: NodeList) -> impl Iterator<Item = Node> {
    (0..list.length()).filter_map(move |index| list.item(index))
}

/// A node that is only moved comes back in the very next record.
fn adds(record: &JsValue, node: &Node) -> bool {
    !record.is_undefined()
        && nodes(record.unchecked_ref::<MutationRecord>().added_nodes()).any(|it| it == *node)
}

fn tell_containers(node: &Node) {
    if let Some(carrier) = Carrier::find(node) {
        carrier.for_each_container(&mut |container| container.members().changed());
    }
}

fn tell_deep_containers(parent: Option<&Node>) {
    DEEP.with_borrow_mut(|deep| {
        deep.retain(|it| it.phase.get() != Phase::Closed);
        let holds = |it: &&Rc<Members>| it.host.borrow().iter().any(|host| host.contains(parent));
        deep.iter().filter(holds).for_each(Members::changed);
    });
}

fn carriers(nodes: &[Node]) -> Vec<Rc<Carrier>> {
    nodes.iter().filter_map(Carrier::find).collect()
}

fn spread_on(carrier: &Carrier) -> Vec<Rc<Attachment>> {
    let mut all = carrier.attachments.borrow().clone();
    all.retain(|it| it.spread.is_some() && !it.is_gone.get());
    all
}

impl Carrier {
    fn has(&self, attachment: &Rc<Attachment>) -> bool {
        self.attachments.borrow().iter().any(|it| Rc::ptr_eq(it, attachment))
    }

    /// Whether it has a setter that `except` lacks, for a property of `attachment`.
    fn has_rival(&self, attachment: &Attachment, except: &Self) -> bool {
        let is_rival = |it: &Rc<Attachment>| !it.is_gone.get() && it.shares_property(attachment);
        self.attachments.borrow().iter().any(|it| is_rival(it) && !except.has(it))
    }
}

impl Swap {
    /// Deals with the swap so far, if it is one. Adds the nodes that left with a setter to `left`.
    fn finish(&mut self, left: &mut Vec<Node>) {
        let Self { new, old, .. } = std::mem::take(self);
        if old.is_empty() {
            return;
        }
        // What waits behind a fallback may have components further down.
        old.iter().filter(|node| node.has_child_nodes()).for_each(observe);
        let (mut leaving, coming) = (carriers(&old), carriers(&new));
        coming.iter().flat_map(|it| spread_on(it)).for_each(|it| arrive(&it));
        for carrier in &leaving {
            for attachment in spread_on(carrier) {
                left.push(carrier.node.clone());
                let back = coming.iter().find(|it| it.has(&attachment));
                back.inspect(|back| recall(&attachment, carrier, back));
                // Siblings with their own values left too, so this is their boundary's fallback.
                let is_with_siblings = leaving.iter().any(|it| it.has_rival(&attachment, carrier));
                let follows =
                    back.is_some() || !is_with_siblings && lend(&attachment, carrier, &new);
                leave(&attachment, follows);
            }
        }

        // The new root is the same child to a collection.
        let mut coming = carriers(&new);
        [&mut leaving, &mut coming].into_iter().for_each(|all| all.retain(|it| it.is_child()));
        if leaving.len() == coming.len() {
            for (old, new) in iter::zip(leaving, coming) {
                old.key.swap(&new.key);
                new.refresh_soon();
            }
        }
    }
}

/// The `Suspense` or `Transition` that builds its content and its fallback right under `owner`.
pub fn suspense_built_by(owner: &Owner) -> Option<SuspenseContext> {
    let context = |owner: &Owner| owner.with(use_context::<SuspenseContext>);
    let provider = owner.parent()?;
    let outer = provider.parent().as_ref().and_then(context);
    context(&provider).filter(|own| outer.is_none_or(|outer| outer.tasks != own.tasks))
}

/// Whether it was attached right inside a `Suspense` or a `Transition`, and that is waiting.
fn is_suspended(attachment: &Attachment) -> Option<bool> {
    let suspense = suspense_built_by(&attachment.owner.as_ref()?.upgrade()?)?;
    Some(!suspense.tasks.read_untracked().is_empty())
}

fn arrive(attachment: &Attachment) {
    let Some(spread) = &attachment.spread else { return };
    // A fallback is built with its content, and first comes on the page by a swap.
    let is_suspended = is_suspended(attachment) == Some(true);
    if !spread.has_been_away.get() || !is_suspended {
        spread.is_on_fallback.set(is_suspended);
    }
    attachment.set_asleep(false);
}

fn leave(attachment: &Attachment, follows: bool) {
    let Some(spread) = &attachment.spread else { return };
    spread.has_been_away.set(true);
    // Its view may have been rebuilt, and the signals that it reads disposed.
    if !follows && spread.age.get() != Age::Current {
        attachment.set_asleep(true);
    }
}

/// Says whether any of `heirs` took it.
fn lend(attachment: &Rc<Attachment>, from: &Carrier, heirs: &[Node]) -> bool {
    let Some(spread) = &attachment.spread else { return false };
    let has_yielded_to_content =
        spread.is_on_fallback.get() && is_suspended(attachment) != Some(true);
    if spread.age.get() == Age::JustCleanedUp || has_yielded_to_content {
        return false;
    }
    // Where it overrode what the old root set for itself, it does so on the new one.
    let is_inner = |it: &Rc<Attachment>| it.is_gone.get() || it.spread.is_none();
    let overrides = spread.age.get() == Age::Current
        && from
            .attachments
            .borrow()
            .iter()
            .any(|it| is_inner(it) && it.shares_property(attachment));

    let earlier = attachment.carriers.borrow().len();
    for node in heirs {
        let refuses =
            |it: Rc<Carrier>| it.has(attachment) || !overrides && it.has_rival(attachment, from);
        if !Carrier::find(node).is_some_and(refuses) {
            let heir = Carrier::of(node, node.node_type() == Node::ELEMENT_NODE);
            heir.add(attachment, &|_| false);
            spread.loans.borrow_mut().record(from.slot, heir.slot);
            heir.refresh_soon();
        }
    }
    let is_lent = carriers(heirs).iter().any(|heir| heir.has(attachment));
    forget_old_roots(attachment, earlier);
    is_lent
}

/// A fallback may have lent it on to other content, which has no claim to it.
fn recall(attachment: &Rc<Attachment>, fallback: &Carrier, back: &Carrier) {
    let Some(spread) = &attachment.spread else { return };
    let mistaken = spread.loans.borrow().mistaken(fallback.slot, back.slot);
    for heir in mistaken.into_iter().filter_map(Carrier::in_slot) {
        take_off(attachment, &heir);
        heir.tidy_soon();
    }
}

fn take_off(attachment: &Rc<Attachment>, carrier: &Carrier) {
    attachment.spread.iter().for_each(|spread| spread.loans.borrow_mut().forget(carrier.slot));
    carrier.attachments.borrow_mut().retain(|it| !Rc::ptr_eq(it, attachment));
    attachment.carriers.borrow_mut().retain(|it| *it.node() != carrier.node);
}

/// Takes it off the oldest of its first `count` nodes that are away, but never off Leptos's own.
fn forget_old_roots(attachment: &Rc<Attachment>, count: usize) {
    let carriers = attachment.carriers.borrow().clone();
    let is_away = |it: &Rc<dyn Member>| {
        it.node().parent_node().is_none_or(|parent| {
            parent.parent_node().is_none() && parent.child_nodes().length() == 1
        })
    };
    let away: Vec<usize> = (1..count).filter(|at| is_away(&carriers[*at])).collect();
    for at in away.into_iter().rev().skip(MOST_AWAY) {
        Carrier::find(carriers[at].node()).inspect(|carrier| take_off(attachment, carrier));
    }
}
