//! The points at which a setter's life calls the workarounds for erased views.
//!
//! **What Leptos does.** An erased view (an `AnyView`, or with `--cfg erase_components` any
//! component) does not pass spread attributes to the view inside it. It copies them once onto the
//! elements that it has at first.
//!
//! **What we do.** We take a setter that Leptos has copied to be spread on a component, and give its
//! attachment a [`Spread`]. `root_swaps.rs`, `empty_root.rs` and `rebuilt_views.rs` do the rest.
//!
//! **Reported** in <https://github.com/leptos-rs/leptos/issues/4470>.
//!
//! **Delete** these files when `AnyView` passes attributes to the view inside it in every build.
//! Leptos 0.9 does so only with `--cfg erase_components`.

use std::{cell::Cell, rc::Rc};

use super::{
    empty_root, forwarded_attributes::may_drop_spread_attributes, rebuilt_views, root_swaps,
    spread::Spread,
};
use crate::attached::{
    browser::{
        attachment::{Attachment, Extension},
        carrier::Carrier,
    },
    page::SERVER,
    value::Setter,
};

/// Only `Setter::clone` names these, so an app that never copies a setter links none of them.
struct Hooks {
    new_spread: fn() -> Box<dyn Extension>,
    follow: fn(&Rc<Attachment>, &Rc<Carrier>),
    is_outer: fn(&Attachment, &Attachment) -> bool,
    outlives_state: fn(&Rc<Attachment>, &Rc<Carrier>) -> bool,
}

static HOOKS: Hooks = Hooks {
    new_spread: || Box::<Spread>::default(),
    follow: |attachment, carrier| {
        root_swaps::follow_root(attachment, carrier);
        rebuilt_views::follow_owner(attachment);
    },
    is_outer: |outer, inner| outer.spread().is_some() && inner.is_inside(outer),
    outlives_state: rebuilt_views::outlives_state,
};

thread_local! {
    static ACTIVE_HOOKS: Cell<Option<&'static Hooks>> = const { Cell::new(None) };
}

impl Clone for Setter {
    fn clone(&self) -> Self {
        let mut copy = self.duplicate();
        // The copy goes on to an element, so this one is no longer at risk of being lost.
        self.take_pending();
        if !SERVER && self.copies.is_held_by_leptos {
            copy.copies.is_spread = true;
            ACTIVE_HOOKS.set(Some(&HOOKS));
        }
        copy
    }
}

/// Called in the browser when Leptos turns `setter` into an `AnyAttribute`.
pub fn on_erased(setter: &Setter) {
    if may_drop_spread_attributes() {
        ACTIVE_HOOKS.set(Some(&HOOKS));
        empty_root::watch(setter);
    }
}

/// Called when `setter` has reached a node. Returns the state for its attachment, if it is spread.
pub fn on_reached_node(setter: &Setter, is_element: bool) -> Option<Box<dyn Extension>> {
    setter.take_pending();
    let hooks = ACTIVE_HOOKS.get().filter(|_| is_element && setter.copies.is_spread)?;
    Some((hooks.new_spread)())
}

/// Called when `attachment` has been added to `carrier`.
pub fn on_attached(attachment: &Rc<Attachment>, carrier: &Rc<Carrier>) {
    if let (Some(hooks), Some(_)) = (ACTIVE_HOOKS.get(), &attachment.extension) {
        (hooks.follow)(attachment, carrier);
    }
}

/// Whether `existing` was spread on a component that `new` is inside. It then wins, even though
/// `new` is attached later.
pub fn is_outer(existing: &Attachment, new: &Attachment) -> bool {
    ACTIVE_HOOKS.get().is_some_and(|hooks| (hooks.is_outer)(existing, new))
}

/// Called when Leptos drops the attachment's state. Returns whether the setter stays all the same.
pub fn outlives_state(attachment: &Rc<Attachment>, carrier: &Rc<Carrier>) -> bool {
    ACTIVE_HOOKS.get().is_some_and(|hooks| (hooks.outlives_state)(attachment, carrier))
}
