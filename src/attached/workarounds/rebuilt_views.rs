//! How long a setter that is spread on an erased component lives.
//!
//! Mostly as long as its state, like any other. But when Leptos rebuilds such a component, it keeps
//! the state of the first setters and drops that of the new ones at once. Those orphans replace the
//! first, and then live by their owner.

use std::rc::Rc;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::{
    attachment::{Age, Attachment},
    carrier::Carrier,
    container::Member,
    swaps,
};
use crate::attached::later;

pub struct Hooks {
    pub start: fn(&Rc<Attachment>, &Rc<Carrier>),
    /// Whether the first was spread on a component that the second is inside.
    pub is_outer: fn(&Attachment, &Attachment) -> bool,
    pub outlives_state: fn(&Rc<Attachment>, &Rc<Carrier>) -> bool,
}

thread_local! {
    /// Only a copy can be spread on a component, so an app that makes none links none of this.
    pub static SPREADING: std::cell::Cell<Option<&'static Hooks>> = const { std::cell::Cell::new(None) };
}

pub static HOOKS: Hooks = Hooks {
    start: |attachment, carrier| {
        swaps::follow_root(attachment, carrier);
        start(attachment);
    },
    is_outer: |outer, inner| outer.spread.is_some() && inner.is_inside(outer),
    outlives_state,
};

fn on_cleanup(attachment: &Rc<Attachment>, job: fn(Rc<Attachment>)) {
    let weak = SendWrapper::new(Rc::downgrade(attachment));
    Owner::on_cleanup(move || weak.upgrade().into_iter().for_each(job));
}

pub fn start(attachment: &Rc<Attachment>) {
    SPREADING.set(Some(&HOOKS));
    on_cleanup(attachment, |attachment| {
        let Some(spread) = attachment.spread.as_ref().filter(|_| !attachment.is_gone.get()) else {
            return;
        };
        // Swaps so far were its component's. Those that follow now are of the view around it.
        swaps::catch_up();
        spread.age.set(Age::JustCleanedUp);
        if spread.is_orphan.get() {
            attachment.set_asleep(true);
            let carriers = attachment.carriers.borrow().clone();
            carriers.into_iter().for_each(Member::tidy_soon);
        }
        later::soon(Box::new(move || linger(&attachment, false)));
    });
}

/// An orphan stays through a clean-up, because a `Transition` may still be showing its element, or
/// an `ErrorBoundary` may bring it back.
fn linger(attachment: &Rc<Attachment>, must_be_shown: bool) {
    let Some(spread) = &attachment.spread else { return };
    spread.age.set(Age::CleanedUp);
    if !spread.is_orphan.get() || attachment.is_gone.get() {
        return;
    }
    let is_shown = attachment.carriers.borrow().iter().any(|it| it.node().is_connected());
    let is_alive = spread.view_owner.as_ref().and_then(WeakOwner::upgrade).is_some();
    match attachment.owner.as_ref().and_then(WeakOwner::upgrade) {
        Some(owner) if is_shown || is_alive || !must_be_shown => owner.with(|| {
            on_cleanup(attachment, |it| later::soon(Box::new(move || linger(&it, true))));
        }),
        _ => attachment.release(),
    }
}

fn outlives_state(attachment: &Rc<Attachment>, carrier: &Rc<Carrier>) -> bool {
    let is_current = |it: &Attachment| it.spread.as_ref().map(|it| it.age.get() == Age::Current);
    let owner = attachment.owner.as_ref().and_then(WeakOwner::upgrade);
    if is_current(attachment) != Some(true) || owner.is_none() || owner != Owner::current() {
        return false;
    }
    attachment.spread.iter().for_each(|spread| spread.is_orphan.set(true));
    let others = carrier.attachments.borrow().clone();
    for other in others {
        if is_current(&other) == Some(false) && !attachment.is_inside(&other) {
            other.release();
        }
    }
    carrier.clone().value_changed();
    true
}
