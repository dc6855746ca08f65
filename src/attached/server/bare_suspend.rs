//! Writes our views under the right owner when a `Suspend` with no `Suspense` above it resolves.
//!
//! **What Leptos does.** On the server it writes that output under whichever owner the thread has at
//! the moment. That is the root of this request, of another request, or none.
//!
//! **What we do.** `children.rs` wraps the chunks that a container's children send later in its owner. And
//! each of our views remembers its request, and returns to it if the thread is in another.
//!
//! **Not reported.** See `Suspend::to_html_async_with_buf` in tachys.
//!
//! **Delete** this file when that function wraps its futures in `ScopedFuture`.

use leptos::prelude::*;

use crate::page::{SERVER, root_of};

/// On the server: the request that a view was created for.
#[derive(Clone)]
pub struct Request([Option<Owner>; SERVER as usize]);

impl Request {
    pub fn current() -> Self {
        Self(std::array::from_fn(|_| Owner::current()))
    }

    /// Runs `write` under the current owner if that is of this request, and otherwise under the
    /// owner that the view was created under.
    pub fn enter<T>(&self, write: impl FnOnce() -> T) -> T {
        match self.0.first() {
            Some(Some(owner)) if root_of(Some(owner.clone())) != root_of(Owner::current()) => {
                owner.with(write)
            }
            _ => write(),
        }
    }
}
