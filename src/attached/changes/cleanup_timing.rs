//! Keeps a setter's closure from running after its view has been removed.
//!
//! **What Leptos does.** Cleaning up an owner and dropping its view are separate steps. A removed
//! view is dropped one level of effects per tick, so its closures may outlive the data that they
//! read. And a cleanup does not prove that the view goes: a `Transition` keeps showing its old view,
//! and a hydrated `ErrorBoundary` cleans up children that come back.
//!
//! **What we do.** After a cleanup we wait long enough for the view to be dropped, which stops the
//! closure. If it is still there after that, it runs.
//!
//! This follows from how `RenderEffect` is designed, so it is no workaround that could go.

use std::cell::Cell;

/// More levels of nested effects than apps have.
pub const TICKS_TO_DROP_A_VIEW: u8 = 32;

/// The ticks that a watcher still has to wait, if it is waiting.
#[derive(Default)]
pub struct CleanupDelay(Cell<Option<u8>>);

impl CleanupDelay {
    pub fn start(&self) {
        self.0.set(Some(TICKS_TO_DROP_A_VIEW));
    }

    /// Call this once per tick until it returns `false`.
    pub fn must_wait(&self, may_be_removed: impl FnOnce() -> bool) -> bool {
        let ticks = self.0.get().or_else(|| may_be_removed().then_some(TICKS_TO_DROP_A_VIEW));
        self.0.set(ticks.and_then(|ticks| ticks.checked_sub(1)));
        self.0.get().is_some()
    }
}
