//! Keeps the setters of an erased view that is rebuilt.
//!
//! **What Leptos does.** When it rebuilds such a view, it keeps the state of the first attributes,
//! builds the new ones, and drops their state at once.
//!
//! **What we do.** The new setters replace the first ones, and live as long as their owner.
//!
//! **Reported** in <https://github.com/leptos-rs/leptos/issues/4512>, whose fix is this behaviour.

use std::rc::Rc;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::spread::Spread;
use crate::attached::{
    browser::{attachment::Attachment, carrier::Carrier},
    changes::members::Member,
    microtask,
};

fn on_cleanup(attachment: &Rc<Attachment>, job: fn(Rc<Attachment>)) {
    let weak = SendWrapper::new(Rc::downgrade(attachment));
    Owner::on_cleanup(move || {
        if let Some(attachment) = weak.upgrade() {
            job(attachment);
        }
    });
}

/// Keeps [`Spread::is_cleaned_up`] up to date, and ends a setter that outlives its state.
pub fn follow_owner(attachment: &Rc<Attachment>) {
    on_cleanup(attachment, |attachment| {
        let Some(spread) = attachment.spread().filter(|_| !attachment.is_released.get()) else {
            return;
        };
        if spread.outlives_state.get()
            && attachment.owner.as_ref().and_then(WeakOwner::upgrade).is_none()
        {
            return attachment.release();
        }
        spread.is_cleaned_up.set(true);
        if spread.outlives_state.get() {
            attachment.set_paused(true);
            let carriers = attachment.carriers.borrow().clone();
            for carrier in carriers {
                carrier.prune_soon();
            }
        }
        microtask::batch(Box::new(move || release_if_unused(&attachment, true)));
    });
}

/// The setter survives its owner's first cleanup, because a `Transition` may still show its element,
/// or an `ErrorBoundary` may bring it back. After that it stays only while its component does.
fn release_if_unused(attachment: &Rc<Attachment>, is_first_cleanup: bool) {
    let Some(spread) = attachment.spread() else { return };
    if !spread.outlives_state.get() || attachment.is_released.get() {
        return;
    }
    let has_component = attachment.is_on_page()
        || spread.view_owner.as_ref().and_then(WeakOwner::upgrade).is_some();
    match attachment.owner.as_ref().and_then(WeakOwner::upgrade) {
        Some(owner) if is_first_cleanup || has_component => owner.with(|| {
            on_cleanup(attachment, |attachment| {
                microtask::batch(Box::new(move || release_if_unused(&attachment, false)));
            });
        }),
        _ => attachment.release(),
    }
}

/// State that is dropped under the owner that has just built it was dropped by a rebuild.
pub fn outlives_state(attachment: &Rc<Attachment>, carrier: &Rc<Carrier>) -> bool {
    let owner = attachment.owner.as_ref().and_then(WeakOwner::upgrade);
    let Some(spread) = attachment.spread().filter(|spread| spread.is_current()) else {
        return false;
    };
    if owner.is_none() || owner != Owner::current() {
        return false;
    }
    spread.outlives_state.set(true);
    let others = carrier.attachments.borrow().clone();
    for other in others {
        if other.spread().map(Spread::is_current) == Some(false) && !attachment.is_inside(&other) {
            other.release();
        }
    }
    carrier.clone().value_changed();
    true
}
