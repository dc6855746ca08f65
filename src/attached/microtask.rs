//! Work that waits for Leptos to finish what it is doing, and still comes before the paint.

use std::cell::{Cell, RefCell};

type Job = Box<dyn FnOnce()>;

/// A view is taken apart one level of effects a turn. This is more levels than apps have.
pub const TURNS_TO_DROP_A_VIEW: u8 = 32;

thread_local! {
    static QUEUE: RefCell<Vec<Job>> = const { RefCell::new(Vec::new()) };
    /// Runs before each batch of the queue.
    pub static FIRST: Cell<Option<fn()>> = const { Cell::new(None) };
}

/// Runs `job` as a task of its own, after the effects that are due now.
pub fn next_turn(job: Job) {
    leptos::task::spawn_local(async { job() });
}

/// As [`next_turn`], in one task with other such jobs.
pub fn soon(job: Job) {
    let length = QUEUE.with_borrow_mut(|queue| {
        queue.push(job);
        queue.len()
    });
    if length == 1 {
        next_turn(Box::new(|| {
            FIRST.get().inspect(|first| first());
            QUEUE.take().into_iter().for_each(|job| job());
        }));
    }
}

pub fn after_turns(turns: u8, job: Job) {
    match turns.checked_sub(1) {
        Some(left) => next_turn(Box::new(move || after_turns(left, job))),
        None => job(),
    }
}
