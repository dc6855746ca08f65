//! Finds the container of a setter that is attached with the wrong context.
//!
//! A `For` or a `Suspense` keeps the owner under which it was created:
//!
//! ```text
//! let rows = view! { <For ..><p {..Grid::column(3)}/></For> };
//! view! { <Grid>{rows}</Grid> }
//! ```
//!
//! The first rows are built while the Grid renders, so `Container::nearest` finds it. A later row has no Grid in
//! context, or one further out. Once such a row is mounted, the nearest container that has it among its children
//! adopts it.

use std::{
    cell::{Cell, RefCell},
    iter,
    rc::{Rc, Weak},
};

use web_sys::{Node, js_sys::Set as NodeSet};

use super::attachment::Attachment;
use crate::{
    attached::{
        changes::{members::Phase, observers::Changes},
        container::Container,
        marks::OWN_MARKS,
        microtask,
    },
    page::is_at_or_below,
};

thread_local! {
    static WAITING: RefCell<Vec<Weak<Attachment>>> = const { RefCell::new(Vec::new()) };
    static IS_QUEUED: Cell<bool> = const { Cell::new(false) };
}

/// Call this when `attachment` has reached a node.
pub fn check_when_mounted(attachment: &Rc<Attachment>) {
    let needs_container =
        attachment.setter.borrow().settings().any(|setting| setting.property != OWN_MARKS);
    let is_building = |reader: Container| reader.members().phase.get() == Phase::Building;
    if needs_container && !attachment.first_reader().is_some_and(is_building) {
        WAITING.with_borrow_mut(|waiting| waiting.push(Rc::downgrade(attachment)));
        if !IS_QUEUED.replace(true) {
            microtask::batch(Box::new(check_all));
        }
    }
}

/// A container that may adopt. Its children's root elements are listed when they are first needed.
struct Candidate {
    container: Container,
    roots: Option<NodeSet>,
}

impl Candidate {
    fn has_child(&mut self, node: &Node) -> bool {
        let members = self.container.members();
        if node.node_type() == Node::COMMENT_NODE {
            // Leptos lists only elements. This is a value-only child, or a placeholder.
            return node.parent_element() == *members.host.borrow();
        }
        let list_roots = || {
            let set = NodeSet::default();
            for root in members.roots.borrow().as_ref().map(|list| list()).unwrap_or_default() {
                set.add(&root);
            }
            set
        };
        self.roots.get_or_insert_with(list_roots).has(node)
    }

    /// The setter in `<Highlighter {..Highlighter::highlight("red")}>` reaches that Highlighter's children, but is
    /// for one further out. So is any setter that was attached outside the container.
    fn may_adopt(&self, attachment: &Attachment) -> bool {
        let members = self.container.members();
        self.container.reads(&attachment.setter.borrow())
            && !members.is_stopped()
            && !attachment.container().is_some_and(|own| own.is_within(&self.container))
            && !is_at_or_below(members.built_under.borrow().as_ref(), attachment.owner.as_ref())
    }
}

fn check_all() {
    IS_QUEUED.set(false);
    let mut candidates = None;
    for waiting in WAITING.take() {
        if waiting.upgrade().is_some_and(|attachment| !check(&attachment, &mut candidates)) {
            WAITING.with_borrow_mut(|all| all.push(waiting));
        }
    }
    if WAITING.with_borrow(Vec::is_empty) {
        Changes::Mounts.stop();
    }
}

/// Returns `false` if that cannot be told yet, as for content behind a fallback.
fn check(attachment: &Rc<Attachment>, all: &mut Option<Vec<Candidate>>) -> bool {
    let Some(node) = attachment.node() else { return true };
    let own_host: Option<Node> =
        attachment.first_reader().and_then(|own| Some(own.members().host.borrow().clone()?.into()));
    if own_host.is_some() && node.parent_node() == own_host {
        return true;
    }
    let all = all.get_or_insert_with(|| {
        let candidate = |container| Candidate { container, roots: None };
        Container::all_live().into_iter().map(candidate).collect()
    });
    let mut candidates: Vec<_> = all.iter_mut().filter(|it| it.may_adopt(attachment)).collect();
    if candidates.is_empty() {
        return true;
    }
    for ancestor in iter::successors(Some(node.clone()), Node::parent_node) {
        if Some(&ancestor) == own_host.as_ref() {
            return true;
        }
        // Of two containers with the same children, the inner is the later.
        for candidate in candidates.iter_mut().rev() {
            if candidate.has_child(&ancestor) {
                attachment.move_to(&candidate.container);
                return true;
            }
        }
    }
    if node.is_connected() {
        return true;
    }
    for candidate in candidates {
        if let Some(host) = &*candidate.container.members().host.borrow() {
            Changes::Mounts.watch(&host.get_root_node(), |_| microtask::batch(Box::new(check_all)));
        }
    }
    false
}
