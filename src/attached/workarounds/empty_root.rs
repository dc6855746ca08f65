//! Keeps a setter on an erased view that starts with no element.
//!
//! **What Leptos does.** It builds an `AnyView`, applies the spread attributes to the elements that
//! the view has at that moment, and drops the attributes. A pending `Suspense` or a false `Show` has
//! only a comment or a text node, so the attributes are lost.
//!
//! **What we do.** When a setter is dropped unused, the view's placeholder is the last node that
//! Leptos created. We attach the setter to it, and `root_swaps.rs` passes it to the element that follows.

use std::{cell::RefCell, iter, panic::Location, rc::Rc};

use leptos::{prelude::*, reactive::graph::Observer};
use wasm_bindgen::JsCast;
use web_sys::{Element, Node, js_sys::Set as NodeSet};

use super::{
    node_recorder::{Record, Recording},
    rebuilt_views, root_swaps,
    spread::Spread,
    swapper::suspense_built_by,
};
use crate::{
    attached::{
        browser::{attachment::Attachment, carrier::Carrier},
        container::Container,
        marks::OWN_MARKS,
        microtask,
        value::{Setter, SetterOrigin},
    },
    page::{warn, weak_owner},
};

/// Runs if the setter is dropped before it, or a copy of it, has reached an element. As a closure,
/// it is linked only if a setter is erased, which saves a Grid 11.6 KB of gzipped wasm.
pub type Rescue = Box<dyn FnOnce() + Send + Sync>;

/// Call this before the view that `setter` may be spread on is built.
pub fn rescue(setter: Setter, is_copy: bool) -> Rescue {
    let waiting = WaitingSetter { recording: Recording::start(), owner: weak_owner(), is_copy };
    Box::new(move || waiting.dropped_unused(setter))
}

pub fn is_for_head(element: &Element) -> bool {
    element.matches("meta, link, style, script, title, base") == Ok(true)
}

struct WaitingSetter {
    recording: Recording,
    /// The owner under which the setter was spread.
    owner: Option<WeakOwner>,
    /// Whether it is one of Leptos's copies.
    is_copy: bool,
}

impl WaitingSetter {
    fn dropped_unused(self, setter: Setter) {
        let container = Container::nearest();
        let has_effect = setter.settings().any(|setting| setting.property == OWN_MARKS)
            || container.as_ref().is_some_and(|nearest| nearest.first_reader(&setter).is_some());
        let scopes = self.scopes();
        let roots = self.recording.with_records(|records| {
            scopes
                .iter()
                .find_map(|scope| Roots::of_last_view(before_head_elements(records), scope))
        });
        match roots {
            Some(roots) => roots.attach(setter, container),
            // A copy may be for the empty branch of a `Show`, which gets another copy later.
            None if scopes.is_empty() || self.is_copy || !has_effect => {}
            None => warn_of_lost(setter.origin),
        }
    }

    /// The owners under which the view's nodes may have been created.
    ///
    /// A view that is dropped unbuilt must not take a sibling's placeholder. Such a drop happens in
    /// the app's own closure, whose owner has no sibling below it. So only the current owner counts.
    /// But a `Suspense` or a container builds views that were made under another owner, and runs no
    /// code of the app's itself, so there that other owner counts too.
    fn scopes(&self) -> Vec<Owner> {
        let Some(current) = Owner::current() else { return Vec::new() };
        let only_builds = suspense_built_by(&current).is_some()
            || Container::nearest()
                .is_some_and(|nearest| nearest.members().owner_id == current.debug_id());
        let made_under = self.owner.as_ref().filter(|_| only_builds).and_then(WeakOwner::upgrade);
        // Leptos builds its own copies at once. `<Outlet>` makes a page under a sibling of its owner.
        let parent = current.parent().filter(|_| self.is_copy);
        iter::once(current).chain(made_under).chain(parent).collect()
    }
}

/// Leaves out the records at the end that are of a `<Meta/>` or the like.
fn before_head_elements(records: &[Record]) -> &[Record] {
    let is_in_head_element = |record: &&Record| {
        let element =
            record.node.dyn_ref::<Element>().cloned().or_else(|| record.node.parent_element());
        element.is_some_and(|element| is_for_head(&element))
    };
    &records[..records.len() - records.iter().rev().take_while(is_in_head_element).count()]
}

/// The top-level nodes of a view that shows no element.
struct Roots {
    /// Comments and text. A `Suspense` has those of its content and those of its fallback.
    placeholders: Vec<Node>,
    /// The owner of the closure or the `Suspense` that made them.
    view_owner: Option<WeakOwner>,
}

impl Roots {
    /// From the last record, and those before it that are of the same closure or `Suspense`.
    fn of_last_view(records: &[Record], scope: &Owner) -> Option<Self> {
        let owners = |record: &Record| {
            iter::successors(record.owner.as_ref().and_then(WeakOwner::upgrade), Owner::parent)
        };
        let last = records.last()?;
        let depth = owners(last).position(|owner| owner == *scope)?;
        let view_owner = owners(last).take(depth).last();
        let is_of_view = |record: &&Record| owners(record).any(|owner| Some(owner) == view_owner);
        let count = records.iter().rev().take_while(is_of_view).count().max(1);
        Self::among(&records[records.len() - count..], view_owner.map(|owner| owner.downgrade()))
    }

    fn among(records: &[Record], view_owner: Option<WeakOwner>) -> Option<Self> {
        let created = NodeSet::default();
        for record in records {
            _ = created.add(&record.node);
        }
        let is_top_level =
            |node: &Node| node.parent_node().is_none_or(|parent| !created.has(&parent));
        let mut roots = Self { placeholders: Vec::new(), view_owner };
        for node in records.iter().map(|record| &record.node).filter(|node| is_top_level(node)) {
            // An element is in a `Suspense`'s fallback.
            if node.node_type() != Node::ELEMENT_NODE && !roots.placeholders.contains(node) {
                roots.placeholders.push(node.clone());
            }
        }
        (!roots.placeholders.is_empty()).then_some(roots)
    }

    fn attach(self, setter: Setter, container: Option<Container>) {
        let origin = setter.origin;
        // Leptos keeps no state for it, so it lives as long as its owner.
        let spread = Spread {
            outlives_state: true.into(),
            view_owner: self.view_owner,
            ..Spread::default()
        };
        let attachment = Attachment::new(setter, container.as_ref(), Some(Box::new(spread)));
        for node in &self.placeholders {
            let carrier = Carrier::find_or_create(node, false);
            carrier.add(&attachment, &|_| false);
            root_swaps::follow_root(&attachment, &carrier);
        }
        rebuilt_views::follow_owner(&attachment);

        // A `Suspend` runs the app's code under its siblings' owner. Its observer ends with its
        // future, while that of an effect which built a view lives on.
        let (observer, attachment) = (Observer::get(), Rc::downgrade(&attachment));
        microtask::batch(Box::new(move || {
            let Some(attachment) = attachment.upgrade() else { return };
            let is_in_doubt = attachment.spread().is_some_and(Spread::is_current);
            if is_in_doubt && observer.is_some_and(|observer| observer.1.strong_count() == 0) {
                attachment.release();
                warn_of_lost(origin);
            } else if cfg!(debug_assertions)
                && let Some(SetterOrigin { location, .. }) = origin
            {
                PLACED.with_borrow_mut(|placed| {
                    if !placed.contains(&location) {
                        placed.push(location);
                    }
                });
            }
        }));
    }
}

thread_local! {
    /// In debug builds: where the setters that found a placeholder were written. When such a view
    /// is rebuilt and creates no node, nothing is lost.
    static PLACED: RefCell<Vec<&'static Location<'static>>> = const { RefCell::new(Vec::new()) };
}

fn warn_of_lost(origin: Option<SetterOrigin>) {
    let Some(SetterOrigin { name, location }) = origin.filter(|_| cfg!(debug_assertions)) else {
        return;
    };
    // Our containers put setters on their own elements, which are dropped with them.
    let our_folder = file!().rsplit_once("attached").unwrap_or_default().0;
    if !location.file().starts_with(our_folder)
        && !PLACED.with_borrow(|placed| placed.contains(&location))
    {
        warn(format_args!(
            "the setter `{name}` at {location} reached no element. If its view is rendered, put a \
             plain element around that view, and move the setter to the element."
        ));
    }
}
