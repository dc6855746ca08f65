//! What the workarounds for erased views remember about one setter.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    iter,
};

use leptos::prelude::*;
use web_sys::Node;

use super::root_history::RootHistory;
use crate::attached::{
    browser::attachment::{Attachment, Extension},
    marks::OWN_MARKS,
};

/// The state of a setter that was spread on a component.
#[derive(Default)]
pub struct Spread {
    pub owner_state: Cell<OwnerState>,
    /// Leptos keeps no attribute state for the setter, so it lives as long as its owner.
    pub outlives_state: Cell<bool>,
    /// One of its roots has been taken off the page at some time.
    pub has_been_removed: Cell<bool>,
    /// It was written on a `Suspense` fallback.
    pub is_on_fallback: Cell<bool>,
    pub history: RefCell<RootHistory>,
    /// The elements of the component's own fallback, which pass the setter on but do not show it.
    pub fallbacks: Vec<Node>,
    /// An owner inside the component. While it exists, so does the component.
    pub view_owner: Option<WeakOwner>,
}

/// Whether the owner that the setter was attached under has been cleaned up.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum OwnerState {
    #[default]
    Current,
    /// Cleaned up in this microtask.
    JustCleanedUp,
    CleanedUp,
}

impl Spread {
    pub fn is_current(&self) -> bool {
        self.owner_state.get() == OwnerState::Current
    }
}

impl Extension for Spread {
    fn applies_to(&self, node: &Node) -> bool {
        !self.fallbacks.contains(node)
    }

    fn may_be_removed(&self, attachment: &Attachment) -> bool {
        self.outlives_state.get() && !attachment.is_on_page()
    }
}

impl Attachment {
    pub(super) fn spread(&self) -> Option<&Spread> {
        let extension: &dyn Any = self.extension.as_deref()?;
        extension.downcast_ref()
    }

    pub(super) fn is_on_page(&self) -> bool {
        self.carriers.borrow().iter().any(|carrier| carrier.node().is_connected())
    }

    /// Whether this setter was attached further inside the view than `outer`.
    pub(super) fn is_inside(&self, outer: &Self) -> bool {
        let [own, outer] = [self, outer].map(|attachment| attachment.owner.as_ref()?.upgrade());
        iter::successors(own, Owner::parent).skip(1).any(|owner| Some(owner) == outer)
    }

    pub(super) fn shares_property(&self, other: &Self) -> bool {
        let (own, other) = (self.setter.borrow(), other.setter.borrow());
        let is_in_other = |property| other.settings().any(|setting| setting.property == property);
        own.settings().any(|setting| setting.property != OWN_MARKS && is_in_other(setting.property))
    }
}
