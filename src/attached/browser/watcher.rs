//! Runs a job when a signal changes. Unlike an effect it has no owner and no waiting task, and can
//! gather its sources over many calls.

use std::{
    cell::{Cell, RefCell},
    rc::Weak,
    sync::Arc,
};

use leptos::reactive::graph::{
    AnySource, AnySubscriber, ReactiveNode, Source, Subscriber, WithObserver,
};
use send_wrapper::SendWrapper;

pub(super) trait Job {
    fn run(&self);
}

pub(super) struct Watcher(Arc<Listener>);

struct Listener(SendWrapper<State>);

struct State {
    job: Weak<dyn Job>,
    this: AnySubscriber,
    sources: RefCell<Vec<AnySource>>,
    dirty: Cell<bool>,
    scheduled: Cell<bool>,
}

impl Watcher {
    pub fn new(job: Weak<dyn Job>) -> Self {
        Self(Arc::new_cyclic(|this: &std::sync::Weak<Listener>| {
            Listener(SendWrapper::new(State {
                job,
                this: AnySubscriber(this.as_ptr().addr(), this.clone()),
                sources: RefCell::default(),
                dirty: Cell::new(false),
                scheduled: Cell::new(false),
            }))
        }))
    }

    /// Subscribes to what `read` reads, beside what was read before.
    pub fn track(&self, read: &mut dyn FnMut()) {
        self.0.0.this.with_observer(read);
    }

    /// Whether it has nothing to watch.
    pub fn is_idle(&self) -> bool {
        self.0.0.sources.borrow().is_empty()
    }

    /// Runs the job now if a source has changed.
    pub fn catch_up(&self) {
        self.0.update_if_necessary();
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.0.clear_sources(&self.0.0.this);
    }
}

impl ReactiveNode for Listener {
    fn mark_dirty(&self) {
        self.0.dirty.set(true);
        self.mark_check();
    }

    fn mark_check(&self) {
        if !self.0.scheduled.replace(true) {
            // A task of its own keeps its turn among Leptos's effects: a `Show` that guards a
            // value runs first, and drops us.
            let this = self.0.this.clone();
            leptos::task::spawn_local(async move {
                this.update_if_necessary();
            });
        }
    }

    fn mark_subscribers_check(&self) {}

    fn update_if_necessary(&self) -> bool {
        let state = &*self.0;
        if !state.scheduled.get() {
            return false;
        }
        let changed = state.dirty.get() || {
            let sources = state.sources.borrow().clone();
            (state.this).with_observer(|| sources.iter().any(AnySource::update_if_necessary))
        };
        state.scheduled.set(false);
        if (state.dirty.take() || changed)
            && let Some(job) = state.job.upgrade()
        {
            self.clear_sources(&state.this);
            job.run();
        }
        changed
    }
}

impl Subscriber for Listener {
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
