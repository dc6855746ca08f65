//! The `MutationObserver`s that all containers share. They report before the next paint.

use std::cell::{Cell, RefCell};

use wasm_bindgen::prelude::*;
use web_sys::{MutationObserver, MutationObserverInit, Node, js_sys::Array};

#[derive(Clone, Copy, PartialEq)]
pub enum Changes {
    /// An element's `style` or `class` attribute changes.
    Attributes,
    /// Any attribute of one element changes.
    AnyAttribute,
    /// Nodes are added or removed, or change their `id`.
    Moves,
    /// Nodes are added or removed, while some setter waits for its element to be mounted.
    Mounts,
    /// A root that was off the page is put back.
    Returns,
}

struct SharedObserver {
    observer: MutationObserver,
    options: MutationObserverInit,
    _report: Closure<dyn Fn(Array)>,
}

impl Drop for SharedObserver {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

thread_local! {
    static OBSERVERS: RefCell<[Option<SharedObserver>; 5]> = const { RefCell::new([const { None }; 5]) };
    static USERS: Cell<usize> = const { Cell::new(0) };
}

impl Changes {
    /// Observes `node`, and except for `AnyAttribute` its descendants. `report` gets the `MutationRecord`s.
    pub fn watch(self, node: &Node, report: fn(Array)) {
        OBSERVERS.with_borrow_mut(|all| {
            let slot = &mut all[self as usize];
            if slot.is_none() && USERS.get() > 0 {
                *slot = self.observer(report);
            }
            if let Some(SharedObserver { observer, options, .. }) = slot {
                _ = observer.observe_with_options(node, options);
            }
        });
    }

    fn observer(self, report: fn(Array)) -> Option<SharedObserver> {
        let (report, options) =
            (Closure::<dyn Fn(Array)>::new(report), MutationObserverInit::new());
        if self == Self::AnyAttribute {
            options.set_attributes(true);
        } else {
            let names = if self == Self::Attributes { ["style", "class"] } else { ["id"; 2] };
            options.set_attribute_filter(&Array::of2(&names[0].into(), &names[1].into()));
            options.set_child_list(self != Self::Attributes);
            options.set_subtree(true);
        }
        let observer = MutationObserver::new(report.as_ref().unchecked_ref()).ok()?;
        Some(SharedObserver { observer, options, _report: report })
    }

    /// Stops observing all the nodes that [`watch`](Self::watch) was given.
    pub fn stop(self) {
        OBSERVERS.with_borrow_mut(|all| all[self as usize] = None);
    }

    pub fn take_records(self) -> Option<Array> {
        OBSERVERS.with_borrow(|all| Some(all[self as usize].as_ref()?.observer.take_records()))
    }
}

/// The observers are disconnected when the last guard is dropped.
pub struct ObserverGuard(());

impl ObserverGuard {
    pub fn new() -> Self {
        USERS.set(USERS.get() + 1);
        Self(())
    }
}

impl Drop for ObserverGuard {
    fn drop(&mut self) {
        if USERS.replace(USERS.get() - 1) == 1 {
            OBSERVERS.take();
        }
    }
}
