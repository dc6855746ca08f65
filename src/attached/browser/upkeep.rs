//! Work that waits until Leptos has finished what it is doing, and still comes before the paint.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use super::{Carrier, Site, application::Applied, observers};

thread_local! {
    static SCHEDULED: Cell<bool> = const { Cell::new(false) };
    static UNTIDY: RefCell<Vec<Rc<Carrier>>> = const { RefCell::new(Vec::new()) };
    static UNSETTLED: RefCell<Vec<Rc<Site>>> = const { RefCell::new(Vec::new()) };
    static LINGERING: RefCell<Vec<Rc<Applied>>> = const { RefCell::new(Vec::new()) };
}

pub(super) fn tidy_later(carrier: Rc<Carrier>) {
    UNTIDY.with_borrow_mut(|queue| queue.push(carrier));
    schedule();
}

pub(super) fn settle_later(site: Rc<Site>) {
    UNSETTLED.with_borrow_mut(|queue| queue.push(site));
    schedule();
}

/// Releases a retired setter once none of its elements is on the page.
pub(super) fn release_when_gone(applied: Rc<Applied>) {
    LINGERING.with_borrow_mut(|list| list.push(applied));
    schedule();
}

pub(super) fn schedule() {
    if !SCHEDULED.replace(true) {
        leptos::task::spawn_local(async { run() });
    }
}

fn run() {
    SCHEDULED.set(false);
    for applied in LINGERING.take() {
        let is_shown = (applied.carriers.borrow().iter()).any(|each| each.node.is_connected());
        if is_shown {
            LINGERING.with_borrow_mut(|list| list.push(applied));
        } else {
            applied.release();
        }
    }
    // A swapped root must have its values before anyone lists the children.
    observers::follow_moves();
    for carrier in UNTIDY.take() {
        carrier.tidy();
    }
    for site in UNSETTLED.take() {
        site.settle();
    }
    if Site::none_open() && Carrier::none_left() {
        observers::disconnect();
    }
}
