//! Event listeners and timers.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
};

use gloo_timers::callback::Timeout;
use leptos::prelude::{untrack, window};
use wasm_bindgen::prelude::*;
use web_sys::{AddEventListenerOptions, Event, EventTarget, js_sys::Function};

/// An event listener that is removed when this is dropped.
///
/// That of gloo-events takes an `FnMut`, and so throws if its handler causes the same event, as `element.click()` can.
pub struct Listener {
    target: EventTarget,
    name: &'static str,
    captures: bool,
    callback: Closure<dyn Fn(Event)>,
}

type Handler = Box<dyn Fn(&Event)>;

fn untyped<E: JsCast>(handle: impl Fn(&E) + 'static) -> Handler {
    Box::new(move |event| handle(event.unchecked_ref()))
}

impl Listener {
    pub fn bubbling<E: JsCast>(
        target: &EventTarget,
        name: &'static str,
        handle: impl Fn(&E) + 'static,
    ) -> Self {
        Self::add(target, name, false, untyped(handle))
    }

    pub fn capturing<E: JsCast>(
        target: &EventTarget,
        name: &'static str,
        handle: impl Fn(&E) + 'static,
    ) -> Self {
        Self::add(target, name, true, untyped(handle))
    }

    fn add(target: &EventTarget, name: &'static str, captures: bool, handle: Handler) -> Self {
        // As in an `on:` handler, an app's callback may read signals with no warning.
        let callback = Closure::<dyn Fn(Event)>::new(move |event| untrack(|| handle(&event)));
        let function = callback.as_ref().unchecked_ref();
        let options = AddEventListenerOptions::new();
        options.set_capture(captures);
        // On the document, a touch listener is otherwise passive, and cannot prevent scrolling.
        options.set_passive(false);
        _ = target.add_event_listener_with_callback_and_add_event_listener_options(
            name, function, &options,
        );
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

/// Makes a listener that calls a method of `this` for as long as `this` exists.
pub fn weak_handler<T: 'static, E: 'static>(
    this: &Weak<T>,
    method: fn(&T, &E),
) -> impl Fn(&E) + use<T, E> {
    let this = this.clone();
    move |event| {
        if let Some(this) = this.upgrade() {
            method(&this, event);
        }
    }
}

/// Like [`weak_handler`], for a timer or an observer.
pub fn weak_job<T: 'static>(this: &Weak<T>, method: fn(&T)) -> impl Fn() + use<T> {
    let this = this.clone();
    move || {
        if let Some(this) = this.upgrade() {
            method(&this);
        }
    }
}

/// Call this from a capturing listener. It runs `job` when `event` has bubbled up to `last`, or in
/// the next task if a handler stops the event before that.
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
    next_task(finish);
}

/// Runs `job` after the current event and its microtasks.
pub fn next_task(job: impl FnOnce() + 'static) {
    after_milliseconds(0, job);
}

/// Like [`Timer`], but it cannot be cancelled.
pub fn after_milliseconds(milliseconds: u16, job: impl FnOnce() + 'static) {
    let job = once(Box::new(job));
    _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(&job, milliseconds.into());
}

/// The function frees itself when it has run.
fn once(job: Box<dyn FnOnce()>) -> Function {
    Closure::once_into_js(|| untrack(job)).unchecked_into()
}

/// Runs `job` just before the next paint.
pub fn next_frame(job: impl FnOnce() + 'static) {
    _ = window().request_animation_frame(&once(Box::new(job)));
}

/// A timeout that is cancelled when this is dropped.
pub struct Timer(#[expect(dead_code, reason = "cancels when dropped")] Timeout);

impl Timer {
    pub fn after(milliseconds: u16, job: impl FnOnce() + 'static) -> Self {
        Self::boxed(milliseconds, Box::new(job))
    }

    /// Not generic, so that `Timeout` is compiled once.
    fn boxed(milliseconds: u16, job: Box<dyn FnOnce()>) -> Self {
        Self(Timeout::new(milliseconds.into(), || untrack(job)))
    }
}
