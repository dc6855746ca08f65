use std::{
    cell::{Cell, RefCell},
    iter,
    rc::{Rc, Weak},
};

use leptos::{prelude::*, reactive::computed::suspense::SuspenseContext};
use send_wrapper::SendWrapper;
use web_sys::Node;

use super::{
    Carrier, upkeep,
    watcher::{Job, Watcher},
};
use crate::attached::{Setter, scope::run_under, setter::Setting, values::Claim};

/// The state that Leptos keeps for a setter on an element. Dropping it takes the value off.
pub struct Application(Target);

enum Target {
    Unread(Node),
    Read(Rc<Carrier>, Rc<Applied>),
}

/// A setter at work.
///
/// One that is spread on an erased component outlives its [`Application`], because Leptos drops
/// that at once when it rebuilds such a component. It lasts until its owner is cleaned up.
pub(super) struct Applied {
    pub claims: RefCell<Vec<(Setting, Claim)>>,
    /// More than one after a root element was swapped for several.
    pub carriers: RefCell<Vec<Rc<Carrier>>>,
    owner: Option<WeakOwner>,
    watcher: RefCell<Option<Rc<Watcher>>>,
    life: Cell<Life>,
    has_state: Cell<bool>,
    is_fallback: Cell<bool>,
    /// Its component sets the same property inside.
    overrides: Cell<bool>,
}

#[derive(Clone, Copy, PartialEq)]
enum Life {
    OnOwnElement,
    Spread,
    /// Spread, but the view that it came from has run again. It stays as it is until a newer setter
    /// arrives or its element goes, because a `Transition` may still be showing that element.
    Retired,
}

impl Application {
    pub(in crate::attached) fn new(setter: Setter, node: &Node, hydrating: bool) -> Self {
        let is_spread = setter.is_spread();
        let mut claims = Vec::with_capacity(2);
        setter.for_each_claim(|setting, claim| claims.push((setting, claim)));
        if claims.is_empty() {
            return Self(Target::Unread(node.clone()));
        }

        let can_change = claims.iter().any(|(setting, _)| setting.can_change());
        let applied = Rc::new(Applied {
            claims: RefCell::new(claims),
            carriers: RefCell::default(),
            owner: Owner::current().map(|owner| owner.downgrade()),
            watcher: RefCell::default(),
            life: Cell::new(Life::OnOwnElement),
            has_state: Cell::new(true),
            is_fallback: Cell::new(false),
            overrides: Cell::new(false),
        });
        if can_change {
            let job: Weak<Applied> = Rc::downgrade(&applied);
            applied.watcher.replace(Some(Rc::new(Watcher::new(job))));
        }
        if is_spread {
            applied.outlive_state();
            if hydrating {
                applied.note_arrival();
            }
        }
        applied.read_values();

        let carrier = Carrier::for_node(node);
        let others_are = carrier.is_as_served.get() || carrier.applied.borrow().is_empty();
        carrier.is_as_served.set(hydrating && !can_change && !is_spread && others_are);
        carrier.add(&applied);
        Self(Target::Read(carrier, applied))
    }

    pub(in crate::attached) fn replace(&mut self, setter: Setter) {
        let node = match &self.0 {
            Target::Unread(node) => node.clone(),
            Target::Read(carrier, applied) => {
                applied.release();
                carrier.node.clone()
            }
        };
        *self = Self::new(setter, &node, false);
    }
}

impl Drop for Application {
    fn drop(&mut self) {
        if let Target::Read(_, applied) = &self.0 {
            applied.has_state.set(false);
            if applied.life.get() != Life::Spread {
                applied.release();
            }
        }
    }
}

impl Applied {
    fn read_values(&self) {
        let mut read = || {
            // A user's closure runs here, so nothing may stay borrowed.
            let count = self.claims.borrow().len();
            for index in 0..count {
                let setting = self.claims.borrow()[index].0.clone();
                let value = setting.read();
                self.claims.borrow_mut()[index].1.value = value;
            }
        };
        let watcher = self.watcher.borrow().clone();
        match watcher {
            Some(watcher) => watcher.track(&mut read),
            None => read(),
        }
    }

    fn outlive_state(self: &Rc<Self>) {
        self.life.set(Life::Spread);
        for (_, claim) in self.claims.borrow().iter() {
            for scope in claim.readership.scopes() {
                scope.site().watch_moves();
            }
        }
        let this = SendWrapper::new(Rc::downgrade(self));
        Owner::on_cleanup(move || {
            if let Some(this) = this.upgrade() {
                this.life.set(Life::Retired);
                this.watcher.take();
                if !this.has_state.get() {
                    upkeep::release_when_gone(this);
                }
            }
        });
    }

    pub fn release(self: &Rc<Self>) {
        self.watcher.take();
        for carrier in self.carriers.take() {
            carrier.remove(self);
        }
    }

    pub fn is_spread(&self) -> bool {
        self.life.get() != Life::OnOwnElement
    }

    pub fn is_retired(&self) -> bool {
        self.life.get() == Life::Retired
    }

    fn is_suspended(&self) -> bool {
        let mut suspended = false;
        run_under(self.owner.as_ref(), &mut || {
            let is_waiting = |it: &SuspenseContext| !it.tasks.read_untracked().is_empty();
            suspended = with_context(is_waiting) == Some(true);
        });
        suspended
    }

    /// What comes on the page while its `Suspense` is waiting is that one's fallback.
    pub fn note_arrival(&self) {
        self.is_fallback.set(self.is_spread() && self.is_suspended());
    }

    /// Whether an element that has just taken the place of ours is our component's new root, and
    /// not the other branch of a `Suspense` around the component.
    pub fn follows_root(&self) -> bool {
        self.life.get() == Life::Spread && self.is_suspended() == self.is_fallback.get()
    }

    fn shares_property(&self, other: &Self) -> bool {
        let (own, others) = (self.claims.borrow(), other.claims.borrow());
        own.iter().any(|(_, own)| others.iter().any(|(_, other)| own.property == other.property))
    }

    /// Called as the two come to one element.
    pub fn meet(&self, other: &Self) {
        if self.is_spread() && self.shares_property(other) {
            self.overrides.set(true);
        }
    }

    /// Whether an element that carries `other` cannot be our component's new root. That comes from
    /// outside the component, as a new sibling's does, or it says where an `ErrorBoundary`'s or a
    /// `Suspense`'s other branch goes.
    pub fn is_barred_by(&self, other: &Self) -> bool {
        other.depth_within(self).or(self.depth_within(other)).is_none()
            || self.shares_property(other) && !self.overrides.get()
    }

    /// How many owners further in than `outer` this was applied, if it is inside at all.
    pub fn depth_within(&self, outer: &Self) -> Option<usize> {
        let outer = outer.owner.as_ref()?.upgrade()?;
        iter::successors(self.owner.as_ref()?.upgrade(), Owner::parent)
            .position(|owner| owner == outer)
    }
}

impl Job for Applied {
    fn run(&self) {
        run_under(self.owner.as_ref(), &mut || self.read_values());
        let carriers = self.carriers.borrow().clone();
        for carrier in carriers {
            carrier.refresh();
        }
    }
}
