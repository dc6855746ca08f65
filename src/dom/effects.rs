//! Effects that are compiled once for all containers.

use leptos::prelude::*;

/// Use this in place of `Effect::new`, which is compiled again for each type of closure.
pub fn effect(run: Box<dyn FnMut()>) {
    Effect::new(run);
}

/// Wraps `job` to run under the current owner, and to do nothing once that owner is gone.
pub fn under_owner(job: impl Fn() + 'static) -> impl Fn() + 'static {
    let owner = Owner::current().map(|owner| owner.downgrade());
    move || {
        if let Some(owner) = owner.as_ref().and_then(WeakOwner::upgrade) {
            owner.with(&job);
        }
    }
}
