//! Keeps setters on erased views. The rest of the crate uses only what this file exports.
//!
//! **What Leptos does.** An erased view (an `AnyView`, or with `--cfg erase_components` any component) does
//! not pass spread attributes to the view inside it. It copies them once onto the elements that it has at first.
//!
//! **What we do.** We take a setter that Leptos has copied to be spread on a component, and give its
//! attachment a [`Spread`].
//!
//! | If the view | Then |
//! |---|---|
//! | swaps its root | `root_swaps.rs`, `root_hooks.rs` and `swapper.rs` move the setter to the new one |
//! | starts with no element | `empty_root.rs`, `node_recorder.rs` and `dom_proxies.rs` put the setter on its placeholder |
//! | is rebuilt | `rebuilt_views.rs` keeps the new setter, whose state Leptos drops |
//!
//! **Reported** in <https://github.com/leptos-rs/leptos/issues/4470>.
//!
//! **Delete** this folder and `HeldSetter` when `AnyView` passes attributes to the view inside it in every
//! build. Leptos 0.9 does so only with `--cfg erase_components`. `tests/suite/leptos_quirks.rs` fails then.

mod copies;
mod dom_proxies;
mod empty_root;
mod node_recorder;
mod rebuilt_views;
mod root_hooks;
mod root_swaps;
mod spread;
mod swapper;

use std::{cell::Cell, future::poll_fn, pin::pin, rc::Rc};

use self::spread::Spread;
pub use self::{copies::Copies, root_hooks::forget_insertion};
use crate::attached::{
    browser::{
        attachment::{Attachment, Extension},
        carrier::Carrier,
    },
    container::Container,
};

/// Only copying or erasing a setter names these, so an app that does neither links none of this folder.
/// With the trait `Extension`, that saves a Grid 6.9 KB of gzipped wasm.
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

/// Call this before a container builds or hydrates its children.
pub fn before_build() {
    if let Some(resume) = node_recorder::RESUME.get() {
        resume();
    }
}

/// Hydrates a container's children. That can wait for a lazy route, and then goes on in another task.
pub async fn hydrate_children<T>(container: &Container, hydration: impl Future<Output = T>) -> T {
    let mut hydration = pin!(hydration);
    poll_fn(|context| {
        before_build();
        Container::while_rendering(Some(container), || hydration.as_mut().poll(context))
    })
    .await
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
