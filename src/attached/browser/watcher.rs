//! Runs a job when a signal changes, in its turn among Leptos's effects. Unlike an effect it has no
//! waiting task, and can gather its sources over many calls.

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

use crate::attached::later;

pub trait Job {
    fn run(&self);

    /// If true, the job waits until Leptos would have finished dropping its view.
    fn may_be_gone(&self) -> bool {
        false
    }
}

pub struct Watcher(Arc<Listener>);

struct Listener(SendWrapper<State>);

struct State {
    job: Weak<dyn Job>,
    this: AnySubscriber,
    sources: RefCell<Vec<AnySource>>,
    is_dirty: Cell<bool>,
    is_due: Cell<bool>,
    is_asleep: Cell<bool>,
    /// How many turns it lets pass before the next run.
    patience: Cell<u8>,
    has_waited: Cell<bool>,
}

impl Watcher {
    pub fn new(job: Weak<dyn Job>) -> Self {
        let listener = Arc::new_cyclic(|this: &std::sync::Weak<Listener>| {
            Listener(SendWrapper::new(State {
                job,
                this: AnySubscriber(this.as_ptr().addr(), this.clone()),
                sources: RefCell::default(),
                is_dirty: Cell::new(false),
                is_due: Cell::new(false),
                is_asleep: Cell::new(false),
                patience: Cell::new(0),
                has_waited: Cell::new(false),
            }))
        });
        // A clean-up mostly means that the view is about to go. It is no proof: a `Transition` keeps
        // its old view, and a hydrated `ErrorBoundary` cleans up children that come back.
        let weak = Arc::downgrade(&listener);
        Owner::on_cleanup(move || {
            weak.upgrade().inspect(|it| it.0.patience.set(later::TURNS_TO_DROP_A_VIEW));
        });
        Self(listener)
    }

    /// Subscribes to what `read` reads, beside what was read before.
    pub fn track(&self, read: &mut dyn FnMut()) {
        self.0.0.this.with_observer(read);
    }

    /// Whether it has nothing to watch.
    pub fn is_idle(&self) -> bool {
        self.0.0.sources.borrow().is_empty()
    }

    /// Whether a source may have changed, and its turn is still to come.
    pub fn is_due(&self) -> bool {
        self.0.0.is_due.get()
    }

    /// While asleep it runs nothing, not even a memo. It catches up if a source changed meanwhile.
    pub fn set_asleep(&self, is_asleep: bool) {
        if self.0.0.is_asleep.replace(is_asleep) && !is_asleep && self.is_due() {
            self.0.await_turn();
        }
    }

    /// Forgets its sources, and any turn that is due.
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

impl Listener {
    fn await_turn(&self) {
        let this = self.0.this.clone();
        later::next_turn(Box::new(move || _ = this.update_if_necessary()));
    }
}

impl ReactiveNode for Listener {
    fn mark_dirty(&self) {
        self.0.is_dirty.set(true);
        self.mark_check();
    }

    fn mark_check(&self) {
        if !self.0.is_due.replace(true) {
            self.await_turn();
        }
    }

    fn mark_subscribers_check(&self) {}

    fn update_if_necessary(&self) -> bool {
        let state = &*self.0;
        if state.is_asleep.get() {
            return false;
        }
        if !state.has_waited.replace(true)
            && state.job.upgrade().is_some_and(|job| job.may_be_gone())
        {
            state.patience.set(later::TURNS_TO_DROP_A_VIEW);
        }
        if let Some(left) = state.patience.get().checked_sub(1) {
            state.patience.set(left);
            self.await_turn();
            return false;
        }
        let has_changed = state.is_dirty.get() || {
            let sources = state.sources.borrow().clone();
            (state.this).with_observer(|| sources.iter().any(AnySource::update_if_necessary))
        };
        state.is_due.set(false);
        state.has_waited.set(false);
        if (state.is_dirty.take() || has_changed)
            && let Some(job) = state.job.upgrade()
        {
            self.clear_sources(&state.this);
            job.run();
        }
        has_changed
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
