//! Records the DOM nodes that Leptos creates or hydrates, for `empty_root.rs`.
//!
//! Leptos has no hook for this, so `dom_proxies.rs` wraps the DOM functions that it calls.

use std::cell::{Cell, RefCell};

use leptos::{
    error::get_error_hook,
    prelude::{Owner, WeakOwner},
};
use wasm_bindgen::prelude::*;
use web_sys::Node;

use super::dom_proxies;
use crate::{attached::microtask, page::weak_owner};

/// A node, and the owner under which Leptos created or hydrated it.
pub struct Record {
    pub node: Node,
    pub owner: Option<WeakOwner>,
    /// Whether it was built, and not hydrated, inside an `ErrorBoundary`.
    is_in_boundary: bool,
}

thread_local! {
    /// A view is built synchronously, so records are kept only until the next microtask.
    static RECORDS: RefCell<Vec<Record>> = const { RefCell::new(Vec::new()) };
    static RECORDS_EVER: Cell<u64> = const { Cell::new(0) };
    static RECORDINGS: Cell<usize> = const { Cell::new(0) };
    static IS_CLEANUP_QUEUED: Cell<bool> = const { Cell::new(false) };
    static IS_LISTENING: Cell<bool> = const { Cell::new(false) };
    static LISTENER: Closure<dyn Fn(JsValue)> = Closure::new(record);
    /// Set while a [`Recording`] exists. The proxies last for one task only, and this brings them back.
    pub static RESUME: Cell<Option<fn()>> = const { Cell::new(None) };
}

/// Nodes are recorded while one of these exists, in the task that started it and where a container is built.
pub struct Recording {
    records_before: u64,
}

impl Recording {
    pub fn start() -> Self {
        RECORDINGS.set(RECORDINGS.get() + 1);
        RESUME.set(Some(listen));
        listen();
        Self { records_before: RECORDS_EVER.get() }
    }

    /// Calls `read` with the nodes since this recording started, oldest first.
    pub fn with_records<T>(&self, read: impl FnOnce(&[Record]) -> T) -> T {
        let count = (RECORDS_EVER.get() - self.records_before) as usize;
        RECORDS.with_borrow(|records| read(&records[records.len().saturating_sub(count)..]))
    }
}

impl Drop for Recording {
    fn drop(&mut self) {
        RECORDINGS.set(RECORDINGS.get() - 1);
        queue_cleanup();
    }
}

/// For a node of our own, which must not be taken for the last one that Leptos created.
pub fn unrecorded<T>(create: impl FnOnce() -> T) -> T {
    let recordings = RECORDINGS.replace(0);
    let created = create();
    RECORDINGS.set(recordings);
    created
}

/// The owner under which `node` has just been built inside an `ErrorBoundary`, and its ancestors. Empty if that is
/// not known.
pub fn owners_in_boundary(node: &Node) -> Vec<WeakOwner> {
    let owner = RECORDS.with_borrow(|records| {
        let mut recent = records.iter().rev().take_while(|record| record.is_in_boundary);
        recent.find(|record| record.node == *node)?.owner.as_ref()?.upgrade()
    });
    std::iter::successors(owner, Owner::parent).map(|owner| owner.downgrade()).collect()
}

/// While a boundary hydrates, its own effect is around its content.
fn is_hydrating() -> bool {
    Owner::current_shared_context().is_some_and(|context| context.during_hydration())
}

fn record(node: JsValue) {
    if RECORDINGS.get() > 0 {
        let is_in_boundary = get_error_hook().is_some() && !is_hydrating();
        let record = Record { node: node.unchecked_into(), owner: weak_owner(), is_in_boundary };
        RECORDS.with_borrow_mut(|records| records.push(record));
        RECORDS_EVER.set(RECORDS_EVER.get() + 1);
        queue_cleanup();
    }
}

fn listen() {
    if !IS_LISTENING.replace(true) {
        LISTENER.with(|listener| dom_proxies::add_listener(listener.as_ref()));
        queue_cleanup();
    }
}

fn queue_cleanup() {
    if !IS_CLEANUP_QUEUED.replace(true) {
        microtask::batch(Box::new(|| {
            IS_CLEANUP_QUEUED.set(false);
            IS_LISTENING.set(false);
            RECORDS.take();
            if RECORDINGS.get() == 0 {
                RESUME.set(None);
                dom_proxies::remove_if_unshared();
            }
        }));
    }
}
