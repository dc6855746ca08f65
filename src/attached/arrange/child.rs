use std::{
    cell::{Cell, RefCell},
    fmt::Debug,
    rc::Rc,
    sync::{Arc, Mutex, OnceLock},
};

use leptos::{prelude::*, tachys::view::any_view::AnyViewState};
use send_wrapper::SendWrapper;
use web_sys::{Element, Node};

use super::prerender::Prerendered;
use crate::attached::{AttachedProperty, Values, browser::Site, page::lock, warn};

/// A view that is built once and can be placed, moved, left out and placed again with its state.
///
/// It is a handle: clones stand for the same view, which shows where it was placed last. See
/// [`walk_children`](super::walk_children).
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
}

/// A child in the browser.
#[derive(Default)]
pub(super) struct Built {
    pub state: RefCell<Option<AnyViewState>>,
    /// The placeholder of the slot that shows it.
    pub shown_at: RefCell<Option<Node>>,
    /// The comment after it in the server's HTML, until a slot hydrates.
    pub server_end: Cell<Option<Node>>,
    /// Its container, and an element off the page where it lives on while it is left out.
    pub home: RefCell<Option<(Rc<Site>, Element)>>,
}

impl Child {
    /// Makes any view into a value that a child can carry and its container can show, as
    /// `Tabs::header` does.
    pub fn new(view: impl IntoView + 'static) -> Self {
        let child = Self::empty();
        let owner = Owner::current().map(|owner| owner.downgrade());
        *lock(&child.0.unrendered) = Some((view.into_any(), owner));
        child
    }

    pub(super) fn empty() -> Self {
        Self(Arc::default())
    }

    pub(super) fn built(&self) -> &Built {
        (self.0.built).get_or_init(|| SendWrapper::new(Built::default()))
    }
}

impl Built {
    pub fn mount(&self, parent: &Element, before: Option<&Node>) {
        if let Some(state) = &mut *self.state.borrow_mut() {
            state.mount(parent, before);
        }
        let home = self.home.borrow().clone();
        if let Some((site, _)) = home {
            site.mounted(parent);
        }
    }

    /// Takes it off the page. With a parent to work in, its `Show`s and `For`s keep running.
    pub fn park(&self) {
        self.shown_at.take();
        let home = self.home.borrow().clone();
        match home {
            Some((_, parking)) => self.mount(&parking, None),
            None => self.state.borrow_mut().unmount(),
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
    /// The value on `child`'s root element, else the default. Tracked like a signal read.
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
