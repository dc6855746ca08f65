//! One move at a time.
//!
//! The app may apply a move late. Until it has, the page shows the old order, and the indexes of a second move would
//! mean other items by the time that the app used them. So a second move waits, and is worked out in its turn.

use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    rc::{Rc, Weak},
};

use crate::dom::{Timer, weak_job};

/// After this, the app is taken to have refused the move.
const WAIT_MILLISECONDS: u16 = 2000;

type Job = Box<dyn FnOnce()>;

pub struct MoveQueue<Move> {
    this: Weak<Self>,
    /// The move that the app has been told of, and has not applied.
    unanswered: RefCell<Option<Move>>,
    timeout: RefCell<Option<Timer>>,
    waiting: RefCell<VecDeque<Job>>,
    /// Whether the job that is running has waited for a move that never came.
    is_overdue: Cell<bool>,
}

impl<Move: PartialEq + 'static> MoveQueue<Move> {
    pub fn new() -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            unanswered: RefCell::new(None),
            timeout: RefCell::default(),
            waiting: RefCell::default(),
            is_overdue: Cell::new(false),
        })
    }

    pub fn is_waiting(&self) -> bool {
        self.timeout.borrow().is_some()
    }

    /// Runs `job` now, or in its turn. It works out a move, and calls [`begin`](Self::begin).
    pub fn push(&self, job: Job) {
        self.waiting.borrow_mut().push_back(job);
        self.run_waiting();
    }

    /// Returns whether to tell the app of `change`. A slow app would apply the same move twice.
    pub fn begin(&self, change: Move) -> bool {
        if self.is_overdue.get() && self.unanswered.borrow().as_ref() == Some(&change) {
            return false;
        }
        self.unanswered.replace(Some(change));
        let give_up = weak_job(&self.this, |queue| {
            queue.is_overdue.set(true);
            queue.end();
            queue.is_overdue.set(false);
        });
        self.timeout.replace(Some(Timer::after(WAIT_MILLISECONDS, give_up)));
        true
    }

    /// Call this when the app has applied the move.
    pub fn end(&self) {
        self.timeout.take();
        self.run_waiting();
    }

    fn run_waiting(&self) {
        while !self.is_waiting() {
            let Some(job) = self.waiting.borrow_mut().pop_front() else { return };
            job();
        }
    }
}
