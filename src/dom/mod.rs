//! What containers ask of the DOM. Listeners, observers and timers end when they are dropped.

mod attributes;
mod elements;
mod events;
pub mod focus;
mod lifetime;
mod listener;
mod observers;

pub use attributes::{either, flag};
pub use elements::{
    as_element, closest, computed, find, find_all, has_box, is_rtl, matches, window_width,
};
pub use events::{claim, inline_arrows, is_plain_key, key_of, path_of, point_of};
use leptos::prelude::*;
pub use lifetime::Lifetime;
pub use listener::{Listener, Timer, after_dispatch, next_task};
pub use observers::{Mutations, Resizes, Sightings};

/// In the browser, runs `make` as an effect, and keeps what it returns until it runs again or the
/// component goes.
pub fn hold<Held: 'static>(make: impl Fn() -> Option<Held> + 'static) {
    let mut held = None;
    effect(Box::new(move || {
        drop(held.take());
        held = make();
    }));
}

/// `Effect::new` compiles its whole loop again for each type of closure, and this has only one.
pub fn effect(run: Box<dyn FnMut()>) {
    Effect::new(run);
}

/// Has `job` run under the current owner, and not at all once that is gone.
pub fn under_owner(job: impl Fn() + 'static) -> impl Fn() + 'static {
    let owner = Owner::current().map(|owner| owner.downgrade());
    move || {
        if let Some(owner) = owner.as_ref().and_then(WeakOwner::upgrade) {
            owner.with(&job);
        }
    }
}
