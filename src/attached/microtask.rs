//! Work that waits until Leptos has run its pending effects, and still runs before the next paint.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use leptos::prelude::untrack;

type Job = Box<dyn FnOnce()>;

thread_local! {
    static BATCH: RefCell<Vec<Job>> = const { RefCell::new(Vec::new()) };
}

/// Runs `job` in a task of its own, after the effects that are pending now.
pub fn after_effects(job: Job) {
    leptos::task::spawn_local(async { job() });
}

/// Like [`after_effects`], but all the jobs that are queued meanwhile share one task.
pub fn batch(job: Job) {
    let length = BATCH.with_borrow_mut(|jobs| {
        jobs.push(job);
        jobs.len()
    });
    if length == 1 {
        after_effects(Box::new(|| {
            for job in BATCH.take() {
                job();
            }
        }));
    }
}

/// Runs `job` after the executor has gone through its queue `ticks` times.
pub fn after_ticks(ticks: u8, job: Job) {
    match ticks.checked_sub(1) {
        Some(left) => after_effects(Box::new(move || after_ticks(left, job))),
        None => job(),
    }
}

/// Runs `job` when the effects that are pending now have run, and also those that they cause.
pub fn after_all_effects(job: Job) {
    const LONGEST_CHAIN_OF_EFFECTS: u8 = 32;
    after_ticks(LONGEST_CHAIN_OF_EFFECTS, job);
}

/// Wraps `job` to run [`after_all_effects`], once however often the result is called meanwhile.
pub fn debounced(job: impl Fn() + 'static) -> Rc<dyn Fn()> {
    let state = Rc::new((Cell::new(false), Box::new(job) as Box<dyn Fn()>));
    Rc::new(move || {
        let (state, is_queued) = (state.clone(), state.0.replace(true));
        if !is_queued {
            after_all_effects(Box::new(move || {
                state.0.set(false);
                untrack(&state.1);
            }));
        }
    })
}
