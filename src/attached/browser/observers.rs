//! Three `MutationObserver`s for the whole page. All report before the next paint.

use std::{cell::RefCell, thread::LocalKey};

use wasm_bindgen::prelude::*;
use web_sys::{MutationObserver, MutationObserverInit, MutationRecord, Node, js_sys::Array};

use super::{Carrier, root_swap};

struct Observer {
    observer: MutationObserver,
    options: MutationObserverInit,
    _callback: Closure<dyn Fn(Array)>,
}

type Shared = LocalKey<RefCell<Option<Observer>>>;

thread_local! {
    /// Sees an element rewrite its `style` or `class`, and our marks with it.
    static REWRITES: RefCell<Option<Observer>> = const { RefCell::new(None) };
    /// The same for single elements, and not for what is below them.
    static OWN_REWRITES: RefCell<Option<Observer>> = const { RefCell::new(None) };
    /// Sees nodes come and go. Only containers that need it are watched.
    static MOVES: RefCell<Option<Observer>> = const { RefCell::new(None) };
}

fn watch(
    shared: &'static Shared,
    node: &Node,
    report: fn(Array),
    set_up: fn(&MutationObserverInit),
) {
    shared.with_borrow_mut(|slot| {
        if slot.is_none() {
            let callback = Closure::<dyn Fn(Array)>::new(report);
            let options = MutationObserverInit::new();
            set_up(&options);
            let observer = MutationObserver::new(callback.as_ref().unchecked_ref());
            *slot =
                observer.ok().map(|observer| Observer { observer, options, _callback: callback });
        }
        if let Some(shared) = slot {
            _ = shared.observer.observe_with_options(node, &shared.options);
        }
    });
}

fn take_records(shared: &'static Shared) -> Option<Array> {
    shared.with_borrow(|slot| Some(slot.as_ref()?.observer.take_records()))
}

fn style_and_class(options: &MutationObserverInit) {
    options.set_attribute_filter(&Array::of2(&"style".into(), &"class".into()));
}

pub(super) fn watch_rewrites_below(host: &Node) {
    watch(&REWRITES, host, restore, |options| {
        style_and_class(options);
        options.set_subtree(true);
    });
}

pub(super) fn watch_rewrites_of(element: &Node) {
    watch(&OWN_REWRITES, element, restore, style_and_class);
}

pub(super) fn watch_moves(node: &Node) {
    watch(&MOVES, node, root_swap::follow, |options| {
        options.set_child_list(true);
        options.set_subtree(true);
    });
}

/// Repairs now what the observer would report later.
pub(super) fn restore_rewritten() {
    restore(Array::new());
}

pub(super) fn follow_moves() {
    if let Some(records) = take_records(&MOVES) {
        root_swap::follow(records);
    }
}

fn restore(reported: Array) {
    let waiting = || [&REWRITES, &OWN_REWRITES].map(take_records);
    let mut restored = false;
    for records in [reported].into_iter().chain(waiting().into_iter().flatten()) {
        for record in records.iter() {
            let target = record.unchecked_ref::<MutationRecord>().target();
            if let Some(carrier) = target.as_ref().and_then(Carrier::find) {
                carrier.restore();
                restored = true;
            }
        }
    }
    if restored {
        // What is waiting now is our own repairs.
        waiting();
    }
}

pub(super) fn disconnect() {
    for shared in [&REWRITES, &OWN_REWRITES, &MOVES] {
        if let Some(shared) = shared.take() {
            shared.observer.disconnect();
        }
    }
}
