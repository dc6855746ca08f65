//! A container's state in the browser: the nodes below it that carry its properties.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::{Owner, WeakOwner};
use web_sys::{Element, Node, js_sys::Set as NodeSet};

use super::watcher::{Job, Watcher};
use crate::{
    attached::{js, microtask},
    shared::push_pruned,
};

/// A node that carries values for a container. `Carrier` is the only implementation. It holds its containers,
/// so with no trait the two would import each other.
pub trait Member {
    fn node(&self) -> &Node;

    /// Updates the element's marks.
    fn refresh(self: Rc<Self>);

    /// Updates the marks, and tells the containers that render from the element's values.
    fn value_changed(self: Rc<Self>);

    /// Becomes a member of each container that reads one of its setters.
    fn join_containers(self: Rc<Self>);
    /// Removes released setters, and updates the marks, in a microtask.
    fn prune_soon(self: Rc<Self>);
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Building,
    Built,
    Stopped,
}

pub type Roots = Box<dyn Fn() -> Vec<Element>>;

pub struct Members {
    list: RefCell<Vec<Weak<dyn Member>>>,
    pub phase: Cell<Phase>,
    /// The element that the children are mounted in.
    pub host: RefCell<Option<Element>>,
    /// The ancestors of the members, as a collection last found them. `None` if any member was outside `host` then.
    pub ancestors: RefCell<Option<NodeSet>>,
    /// Lists the root elements of the children.
    pub roots: RefCell<Option<Roots>>,
    /// The owner under which the container's view was built.
    pub built_under: RefCell<Option<WeakOwner>>,
    /// The `debug_id` of the children's owner.
    pub owner_id: usize,
    /// Follows the signals that the container's own functions read.
    pub watcher: Watcher,
    /// Lists the children again, for a container that renders from them.
    pub on_change: RefCell<Option<Rc<dyn Fn()>>>,
    is_change_queued: Cell<bool>,
    server_styles_work: Cell<Option<bool>>,
}

impl Members {
    pub fn new(owner: &Owner) -> Rc<Self> {
        let members = Rc::new_cyclic(|this: &Weak<Self>| Self {
            list: RefCell::default(),
            phase: Cell::new(Phase::Building),
            host: RefCell::default(),
            ancestors: RefCell::default(),
            roots: RefCell::default(),
            built_under: RefCell::default(),
            owner_id: owner.debug_id(),
            watcher: Watcher::new(this.clone()),
            on_change: RefCell::default(),
            is_change_queued: Cell::new(false),
            server_styles_work: Cell::new(None),
        });
        members.watcher.follow_owner();
        members
    }

    pub fn add(&self, member: Weak<dyn Member>) {
        push_pruned(&mut self.list.borrow_mut(), member, |member| member.strong_count() > 0);
    }

    pub fn for_each(&self, each: &mut dyn FnMut(Rc<dyn Member>)) {
        let list = self.list.borrow().clone();
        for member in list.iter().filter_map(Weak::upgrade) {
            each(member);
        }
    }

    /// Marks each member for the first time, now that all its setters are known.
    pub fn built(&self) {
        self.phase.set(Phase::Built);
        self.run();
    }

    pub fn is_empty(&self) -> bool {
        self.list.borrow().iter().all(|member| member.strong_count() == 0)
    }

    pub fn stop(&self) {
        self.phase.set(Phase::Stopped);
        self.watcher.stop();
        self.host.take();
        self.ancestors.take();
        self.roots.take();
        self.on_change.take();
    }

    pub fn is_stopped(&self) -> bool {
        self.phase.get() == Phase::Stopped
    }

    /// Whether a hydrated element with fixed values already has the styles that we would write. It
    /// does if the container read no signal, and no Content-Security-Policy blocked the styles.
    pub fn trusts_server(&self, element: &Element) -> bool {
        let styles_work = self.server_styles_work.get();
        let styles_work = styles_work.unwrap_or_else(|| js::style_of(element).length() > 0);
        self.server_styles_work.set(Some(styles_work));
        styles_work && self.watcher.is_idle()
    }

    /// The server may have missed a child that has another context, if that was streamed late.
    pub fn distrust_server(&self) {
        self.server_styles_work.set(Some(false));
    }

    /// Call this when a member is added, removed or moved, or one of its values changes.
    pub fn changed(self: &Rc<Self>) {
        if self.on_change.borrow().is_some() && !self.is_change_queued.replace(true) {
            let this = self.clone();
            microtask::batch(Box::new(move || {
                this.is_change_queued.set(false);
                let on_change = this.on_change.borrow().clone();
                if let Some(list_again) = &on_change {
                    list_again();
                }
            }));
        }
    }
}

impl Job for Members {
    fn run(&self) {
        self.for_each(&mut Member::refresh);
    }
}
