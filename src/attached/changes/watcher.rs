//! Runs a job when a signal changes, in the same queue as Leptos's effects.
//!
//! Unlike an `Effect`, a watcher has no waiting task, and can collect its sources over many calls.

use std::{
    cell::{Cell, RefCell},
    rc::Weak,
    sync::Arc,
};

use leptos::{
    prelude::Owner,
    reactive::graph::{AnySource, AnySubscriber, ReactiveNode, Source, Subscriber, WithObserver},
};
use send_wrapper::SendWrapper;

use crate::attached::{changes::cleanup_timing::CleanupDelay, microtask};

pub trait Job {
    fn run(&self);

    /// Whether the job's view may have been removed. If so, the job is delayed.
    fn may_be_removed(&self) -> bool {
        false
    }
}

pub struct Watcher(Arc<Subscription>);

struct Subscription(SendWrapper<WatcherState>);

struct WatcherState {
    job: Weak<dyn Job>,
    this: AnySubscriber,
    sources: RefCell<Vec<AnySource>>,
    is_dirty: Cell<bool>,
    is_pending: Cell<bool>,
    is_paused: Cell<bool>,
    delay: CleanupDelay,
}

impl Watcher {
    pub fn new(job: Weak<dyn Job>) -> Self {
        let subscription = Arc::new_cyclic(|this: &std::sync::Weak<Subscription>| {
            Subscription(SendWrapper::new(WatcherState {
                job,
                this: AnySubscriber(this.as_ptr().addr(), this.clone()),
                sources: RefCell::default(),
                is_dirty: Cell::new(false),
                is_pending: Cell::new(false),
                is_paused: Cell::new(false),
                delay: CleanupDelay::default(),
            }))
        });
        Self(subscription)
    }

    /// Delays the next run when the current owner is cleaned up.
    pub fn follow_owner(&self) {
        let weak = Arc::downgrade(&self.0);
        Owner::on_cleanup(move || {
            if let Some(subscription) = weak.upgrade() {
                subscription.0.delay.start();
            }
        });
    }

    /// Subscribes to what `read` reads, in addition to the earlier sources.
    pub fn track(&self, read: &mut dyn FnMut()) {
        self.0.0.this.with_observer(read);
    }

    /// Whether the watcher has no sources.
    pub fn is_idle(&self) -> bool {
        self.0.0.sources.borrow().is_empty()
    }

    /// Whether a source may have changed, and the job has yet to run.
    pub fn is_pending(&self) -> bool {
        self.0.0.is_pending.get()
    }

    /// A paused watcher runs nothing, not even a memo. When resumed, it runs if a source has changed.
    pub fn set_paused(&self, is_paused: bool) {
        if self.0.0.is_paused.replace(is_paused) && !is_paused && self.is_pending() {
            self.0.schedule();
        }
    }

    /// Unsubscribes from all sources, and cancels a pending run.
    pub fn stop(&self) {
        self.0.0.is_dirty.set(false);
        self.0.clear_sources(&self.0.0.this);
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.stop();
    }
}

impl Subscription {
    fn schedule(&self) {
        let this = self.0.this.clone();
        microtask::after_effects(Box::new(move || _ = this.update_if_necessary()));
    }
}

impl ReactiveNode for Subscription {
    fn mark_dirty(&self) {
        self.0.is_dirty.set(true);
        self.mark_check();
    }

    fn mark_check(&self) {
        if !self.0.is_pending.replace(true) {
            self.schedule();
        }
    }

    fn mark_subscribers_check(&self) {}

    fn update_if_necessary(&self) -> bool {
        let state = &*self.0;
        if state.is_paused.get() {
            return false;
        }
        if state.delay.must_wait(|| state.job.upgrade().is_some_and(|job| job.may_be_removed())) {
            self.schedule();
            return false;
        }
        let has_changed = state.is_dirty.get() || {
            let sources = state.sources.borrow().clone();
            (state.this).with_observer(|| sources.iter().any(AnySource::update_if_necessary))
        };
        state.is_pending.set(false);
        if (state.is_dirty.take() || has_changed)
            && let Some(job) = state.job.upgrade()
        {
            self.clear_sources(&state.this);
            job.run();
        }
        has_changed
    }
}

impl Subscriber for Subscription {
    fn add_source(&self, source: AnySource) {
        let mut sources = self.0.sources.borrow_mut();
        if !sources.contains(&source) {
            sources.push(source);
        }
    }

    fn clear_sources(&self, subscriber: &AnySubscriber) {
        for source in self.0.sources.take() {
            source.remove_subscriber(subscriber);
        }
    }
}
