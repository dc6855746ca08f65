use std::{cell::Cell, rc::Rc, time::Duration};

use leptos::prelude::{TimeoutHandle, set_timeout, set_timeout_with_handle, untrack};
use wasm_bindgen::prelude::*;
use web_sys::{Event, EventTarget};

pub struct Listener {
    target: EventTarget,
    name: &'static str,
    captures: bool,
    callback: Closure<dyn Fn(Event)>,
}

impl Listener {
    pub fn bubbling<E: JsCast>(
        target: &EventTarget,
        name: &'static str,
        handle: impl Fn(&E) + 'static,
    ) -> Self {
        Self::add(target, name, false, Box::new(move |event| handle(event.unchecked_ref())))
    }

    pub fn capturing<E: JsCast>(
        target: &EventTarget,
        name: &'static str,
        handle: impl Fn(&E) + 'static,
    ) -> Self {
        Self::add(target, name, true, Box::new(move |event| handle(event.unchecked_ref())))
    }

    fn add(
        target: &EventTarget,
        name: &'static str,
        captures: bool,
        handle: Box<dyn Fn(Event)>,
    ) -> Self {
        // As in an `on:` handler, an app's callback may read signals with no warning.
        let callback = Closure::<dyn Fn(Event)>::new(move |event| untrack(|| handle(event)));
        let function = callback.as_ref().unchecked_ref();
        _ = target.add_event_listener_with_callback_and_bool(name, function, captures);
        Self { target: target.clone(), name, captures, callback }
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        let function = self.callback.as_ref().unchecked_ref();
        _ = (self.target).remove_event_listener_with_callback_and_bool(
            self.name,
            function,
            self.captures,
        );
    }
}

/// From a capturing listener: runs `job` when every other handler has seen `event`. That is at
/// `last`, or a moment later if one of them stops it.
pub fn after_dispatch(
    event: &Event,
    name: &'static str,
    last: &EventTarget,
    job: Box<dyn FnOnce()>,
) {
    let job = Rc::new(Cell::new(Some(job)));
    let (event, early) = (event.clone(), job.clone());
    let listener = Listener::bubbling(last, name, move |seen: &Event| {
        if *seen == event
            && let Some(job) = early.take()
        {
            job();
        }
    });
    let finish = move || {
        drop(listener);
        if let Some(job) = job.take() {
            job();
        }
    };
    set_timeout(finish, Duration::ZERO);
}

pub struct Timer(Option<TimeoutHandle>);

impl Timer {
    pub fn after(milliseconds: u64, job: impl FnOnce() + 'static) -> Self {
        let job: Box<dyn FnOnce()> = Box::new(job);
        Self(set_timeout_with_handle(job, Duration::from_millis(milliseconds)).ok())
    }
}

impl Drop for Timer {
    fn drop(&mut self) {
        self.0.iter().for_each(TimeoutHandle::clear);
    }
}
