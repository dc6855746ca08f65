//! Who has replaced a component's root: the component itself, or something around it?
//!
//! The effect that does it runs under its own owner, so the answer is in the tree of owners. Where that does not
//! settle it, the setter stays where it is. Leptos does the same with any attribute.

use std::sync::Arc;

use leptos::{error::ErrorHook, prelude::*, reactive::computed::suspense::SuspenseContext};

use super::spread::Spread;
use crate::page::is_at_or_below;

/// What is replacing a root.
pub struct Swapper {
    owner: WeakOwner,
    parent: Option<WeakOwner>,
    kind: Kind,
}

enum Kind {
    /// A `Suspense` or a `Transition`, which switches between its content and its fallback.
    Suspense { is_waiting: bool },
    /// An `ErrorBoundary`, or a closure that is directly inside one. Their owners look alike.
    InBoundary,
    /// A closure, a `Show` or a `Suspend`.
    Other,
}

/// The `Suspense` or `Transition` that builds its content and its fallback directly under `owner`.
pub fn suspense_built_by(owner: &Owner) -> Option<SuspenseContext> {
    provided_by_parent(owner, |own: &SuspenseContext, outer| own.tasks == outer.tasks)
}

/// The `T` in context, if it is the parent of `owner` that provides it.
fn provided_by_parent<T: Clone + 'static>(owner: &Owner, is_same: fn(&T, &T) -> bool) -> Option<T> {
    let context = |owner: &Owner| owner.with(use_context::<T>);
    let provider = owner.parent()?;
    let outer = provider.parent().as_ref().and_then(context);
    context(&provider).filter(|own| !outer.is_some_and(|outer| is_same(own, &outer)))
}

impl Swapper {
    /// `hidden_by` is the id of the owner that took the root off the page, if one has.
    pub fn current(hidden_by: Option<usize>) -> Option<Self> {
        let owner = Owner::current()?;
        // In `<Suspense>{Suspend::new(..)}</Suspense>`, both have one owner. A Suspense does not hide a root twice.
        let kind = if let Some(suspense) =
            suspense_built_by(&owner).filter(|_| hidden_by != Some(owner.debug_id()))
        {
            Kind::Suspense { is_waiting: !suspense.tasks.read_untracked().is_empty() }
        } else if provided_by_parent::<Arc<dyn ErrorHook>>(&owner, Arc::ptr_eq).is_some() {
            Kind::InBoundary
        } else {
            Kind::Other
        };
        Some(Self {
            owner: owner.downgrade(),
            parent: owner.parent().map(|it| it.downgrade()),
            kind,
        })
    }

    /// Whether the old root may be kept behind a fallback.
    pub fn may_hide(&self) -> bool {
        !matches!(self.kind, Kind::Other)
    }

    /// Whether this is part of the component that a setter was spread on, under the owner `spread_under`.
    pub fn is_inside(&self, spread: &Spread, spread_under: Option<&WeakOwner>) -> bool {
        let (own, parent) = (Some(&self.owner), self.parent.as_ref());
        let is_same = |other| is_at_or_below(own, other) && is_at_or_below(other, own);
        match self.kind {
            // The server puts a setter on the component's own fallback, and from there it goes to the content.
            Kind::Suspense { is_waiting } => !is_waiting && !is_at_or_below(spread_under, parent),
            // A boundary builds its content before it creates its effect, so only a closure has made the root.
            Kind::InBoundary => {
                !is_at_or_below(spread_under, own)
                    && spread.made_under.borrow().iter().any(|it| is_same(Some(it)))
            }
            // This is a `Suspend` at the component's root. The closure around a component cleans up when it runs again.
            Kind::Other if is_same(spread_under) => spread.is_current(),
            // The effect of a `For` or an `Outlet` is beside the owners of what it renders.
            Kind::Other => {
                is_at_or_below(own, spread_under)
                    || spread_under.is_some_and(|it| it.upgrade().is_some())
                        && !is_at_or_below(spread_under, parent)
            }
        }
    }
}
