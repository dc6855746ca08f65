//! What the workarounds for erased views remember about one setter.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    iter,
};

use leptos::prelude::*;

use crate::attached::browser::attachment::{Attachment, Extension};

/// The state of a setter that was spread on a component.
#[derive(Default)]
pub struct Spread {
    /// Whether the owner that the setter was attached under has been cleaned up.
    pub is_cleaned_up: Cell<bool>,
    /// Leptos keeps no attribute state for the setter, so it lives as long as its owner.
    pub outlives_state: Cell<bool>,
    /// In an `ErrorBoundary`: the owner under which its first root was built, and the ancestors of that.
    pub made_under: RefCell<Vec<WeakOwner>>,
    /// An owner inside the component. While it exists, so does the component.
    pub view_owner: Option<WeakOwner>,
}

impl Spread {
    pub fn is_current(&self) -> bool {
        !self.is_cleaned_up.get()
    }
}

impl Extension for Spread {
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
}
