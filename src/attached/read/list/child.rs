//! A rendered view that a container can place anywhere in its markup.

use std::{
    cell::RefCell,
    fmt::Debug,
    iter,
    rc::Rc,
    sync::{Arc, Mutex, OnceLock},
};

use leptos::{prelude::*, tachys::view::any_view::AnyViewState};
use send_wrapper::SendWrapper;
use web_sys::{Element, Node};

use crate::{
    attached::{
        browser::moves,
        changes::{cleanup_timing::TICKS_TO_DROP_A_VIEW, members::Members},
        microtask,
        server::prerender::Prerendered,
        value::{AttachedProperty, Values},
        workarounds,
    },
    page::{SERVER, warn, weak_owner},
};

/// A view that is built once, and keeps its state when it is moved or left out.
///
/// A `Child` is a handle. All its clones refer to the same view, which shows where it was placed last. See
/// [`walk_children`](crate::attached::walk_children).
#[derive(Clone)]
pub struct Child(pub(super) Arc<ChildData>);

#[derive(Default)]
pub(super) struct ChildData {
    /// The view until it is rendered, for a child that is rendered where it is first placed.
    pub unrendered: Mutex<Option<(AnyView, Option<WeakOwner>)>>,
    pub prerendered: Mutex<Option<Prerendered>>,
    /// The values on its root elements.
    pub roots: ArcRwSignal<Vec<Values>>,
    built: OnceLock<SendWrapper<Built>>,
    /// For a child made by [`Child::new`]: a detached parent owner, and then the owner of its effects.
    owners: Vec<Owner>,
}

/// A child in the browser.
#[derive(Default)]
pub(super) struct Built {
    pub state: RefCell<Option<AnyViewState>>,
    /// The placeholder of the slot that shows it.
    pub shown_at: RefCell<Option<Node>>,
    /// The comment after it in the server's HTML, until a slot hydrates.
    pub server_end: RefCell<Option<Node>>,
    /// The children that the server passed to an island. Leptos does not track these nodes.
    from_server: RefCell<Vec<Node>>,
    /// The child's container, and a detached element that holds the child while it is left out.
    pub home: RefCell<Option<(Rc<Members>, Element)>>,
}

impl Child {
    /// Makes any view into a value that a child can carry and its container can show, as
    /// `Tabs::header` does.
    ///
    /// The view's effects stop when the current owner is cleaned up.
    pub fn new(view: impl IntoView + 'static) -> Self {
        Self::of_view(view.into_any())
    }

    fn of_view(view: AnyView) -> Self {
        let owners = if SERVER { Vec::new() } else { owner_beyond_cleanup() };
        let owner = owners.last().map(Owner::downgrade).or_else(weak_owner);
        let unrendered = Mutex::new(Some((view, owner)));
        let child = Self(Arc::new(ChildData { unrendered, owners, ..ChildData::default() }));
        if !SERVER {
            child.pause_on_cleanup();
        }
        child
    }

    /// Pauses the view's effects when the current owner is cleaned up. They resume if the view is still
    /// shown a few ticks later, as under a `Transition`, or when it is shown again.
    fn pause_on_cleanup(&self) {
        let (weak, owner) = (Arc::downgrade(&self.0), weak_owner());
        Owner::on_cleanup(move || {
            if let Some(data) = weak.upgrade() {
                for owner in &data.owners {
                    owner.pause();
                }
            }
            let resume = move || {
                let Some(child) = weak.upgrade().map(Self) else { return };
                if child.built().shown_at.borrow().is_some() {
                    child.resume();
                }
                if let Some(owner) = owner.and_then(|owner| owner.upgrade()) {
                    owner.with(|| child.pause_on_cleanup());
                }
            };
            microtask::after_ticks(TICKS_TO_DROP_A_VIEW, Box::new(resume));
        });
    }

    pub(super) fn resume(&self) {
        for owner in self.0.owners.iter().filter(|owner| owner.paused()) {
            owner.resume();
        }
    }

    pub(super) fn of_state(state: AnyViewState) -> Self {
        let child = Self::empty();
        child.built().state.replace(Some(state));
        child
    }

    pub(super) fn empty() -> Self {
        Self(Arc::default())
    }

    pub(super) fn built(&self) -> &Built {
        (self.0.built).get_or_init(|| SendWrapper::new(Built::default()))
    }
}

/// Creates an owner that has the current one's context, but is not cleaned up with it. After a cleanup,
/// an owner can no longer pause or resume its effects.
fn owner_beyond_cleanup() -> Vec<Owner> {
    let parent = Owner::new();
    let own = parent.child();
    // This makes `parent` forget `own`.
    parent.cleanup();
    vec![parent, own]
}

impl Built {
    pub fn served_between(&self, start: &Node, end: Node) {
        let nodes = iter::successors(start.next_sibling(), Node::next_sibling);
        let nodes = nodes.take_while(|node| *node != end);
        self.from_server
            .replace(nodes.filter(|node| node.node_name() == "LEPTOS-CHILDREN").collect());
        self.server_end.replace(Some(end));
    }

    pub fn mount(&self, parent: &Element, before: Option<&Node>) {
        if let Some(state) = &mut *self.state.borrow_mut() {
            state.mount(parent, before);
        }
        for node in &mut *self.from_server.borrow_mut() {
            node.mount(parent, before);
        }
        let home = self.home.borrow().clone();
        if let Some((members, _)) = home {
            moves::observe(&members, parent);
        }
    }

    /// Takes the child off the page. It moves to a detached parent, so that its `Show`s and `For`s keep working.
    pub fn park(&self) {
        self.shown_at.take();
        let home = self.home.borrow().clone();
        match home {
            Some((_, parking)) => self.mount(&parking, None),
            None => {
                // What takes its place is another view, and not a new root of this one.
                workarounds::forget_insertion();
                self.state.borrow_mut().unmount();
            }
        }
    }

    pub fn elements(&self) -> Vec<Element> {
        self.state.borrow().elements()
    }
}

impl PartialEq for Child {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Debug for Child {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Child").finish_non_exhaustive()
    }
}

impl<T: Clone + PartialEq + 'static> AttachedProperty<T> {
    /// Returns the value on `child`'s root element, or else the default. Tracked like a signal read.
    ///
    /// A child with several roots, such as a `For`, gives the first value among them, and a warning
    /// if they differ.
    pub fn from(&self, child: &Child) -> Option<T> {
        let roots = child.0.roots.read();
        let mut carried = roots.iter().filter_map(|values| values.carried(self));
        let first = carried.next();
        if cfg!(debug_assertions) && carried.any(|other| Some(other) != first) {
            warn(format_args!(
                "one child of walk_children carries several different values of `{}`, and the \
                 first is used. A For is one child, and so is each group of 16 when there are \
                 more than 16 siblings. Pass a Vec of views, or use visit or collect.",
                self.name()
            ));
        }
        first.cloned().or_else(|| self.default_value())
    }
}
