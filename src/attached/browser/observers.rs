//! Two `MutationObserver`s for the whole page. Both report before the next paint.

use std::{cell::RefCell, rc::Rc, thread::LocalKey};

use wasm_bindgen::prelude::*;
use web_sys::{MutationObserver, MutationObserverInit, MutationRecord, Node, js_sys::Array};

use super::{Carrier, root_swap};

struct Observer {
    observer: MutationObserver,
    options: MutationObserverInit,
    _callback: Closure<dyn Fn(Array)>,
}

type Shared = LocalKey<RefCell<Option<Rc<Observer>>>>;

thread_local! {
    /// Sees an element rewrite its `style` or `class`, and our marks with it.
    static REWRITES: RefCell<Option<Rc<Observer>>> = const { RefCell::new(None) };
    /// Sees nodes come and go. Only containers that need it are watched.
    static MOVES: RefCell<Option<Rc<Observer>>> = const { RefCell::new(None) };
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
            options.set_subtree(true);
            set_up(&options);
            let observer = MutationObserver::new(callback.as_ref().unchecked_ref());
            *slot = observer
                .ok()
                .map(|observer| Rc::new(Observer { observer, options, _callback: callback }));
        }
        if let Some(shared) = slot {
            _ = shared.observer.observe_with_options(node, &shared.options);
        }
    });
}

fn take_records(shared: &'static Shared) -> Option<Array> {
    shared.with_borrow(|slot| Some(slot.as_ref()?.observer.take_records()))
}

pub(super) fn watch_rewrites(node: &Node) {
    watch(&REWRITES, node, restore, |options| {
        options.set_attribute_filter(&Array::of2(&"style".into(), &"class".into()));
    });
}

pub(super) fn watch_moves(node: &Node) {
    watch(&MOVES, node, root_swap::follow, |options| {
        options.set_child_list(true);
    });
}

/// Repairs now what the observer would report later.
pub(super) fn restore_rewritten() {
    if let Some(records) = take_records(&REWRITES) {
        restore(records);
    }
}

pub(super) fn follow_moves() {
    if let Some(records) = take_records(&MOVES) {
        root_swap::follow(records);
    }
}

fn restore(records: Array) {
    let mut restored = false;
    for record in records.iter() {
        let target = record.unchecked_ref::<MutationRecord>().target();
        if let Some(carrier) = target.as_ref().and_then(Carrier::find) {
            carrier.restore();
            restored = true;
        }
    }
    if restored {
        // What is waiting now is our own repairs.
        take_records(&REWRITES);
    }
}

pub(super) fn disconnect() {
    for shared in [&REWRITES, &MOVES] {
        if let Some(shared) = shared.take() {
            shared.observer.disconnect();
        }
    }
}
