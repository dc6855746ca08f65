//! `close_on_click()` marks an element, and the open overlay listens for clicks on all such elements.

use std::{cell::Cell, rc::Rc};

use leptos::prelude::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, EventTarget, SubmitEvent};

use super::CloseReason;
use crate::{
    dom::{self, Listener, after_dispatch},
    props::Bound,
};

const SUBMITS: &str = "button:not([type=button i],[type=reset i]),[type=submit i],[type=image i]";

pub const DISABLED: &str = ":disabled,[aria-disabled=true]";

/// Whether a click on `target` closes `overlay`.
pub type Closes = fn(overlay: &Element, target: &Element) -> bool;

/// Whether `target` is inside an element that matches `marked`, and `overlay` is the nearest
/// ancestor of both that matches `kind`.
pub fn is_marked_for(overlay: &Element, target: &Element, marked: &str, kind: &str) -> bool {
    dom::closest(target, marked).is_some_and(|marked| {
        let nearest = marked.parent_element().and_then(|parent| dom::closest(&parent, kind));
        nearest.as_ref() == Some(overlay)
            && dom::closest(target, kind) == nearest
            && !dom::matches(&marked, DISABLED)
    })
}

#[derive(Clone)]
pub struct CloseOnClick {
    pub overlay: Element,
    pub closes: Closes,
    pub open: Bound<bool>,
    pub close: Rc<dyn Fn(CloseReason)>,
}

impl CloseOnClick {
    /// Both listeners capture, because the element's own handler may remove it or stop the event.
    pub fn listen(self) -> [Listener; 2] {
        // A button can submit a form that is outside the overlay.
        let root = self.overlay.get_root_node();
        let is_in_shadow = self.overlay.is_connected() && root != *document();
        let top: EventTarget = if is_in_shadow { root.into() } else { window().into() };
        let (overlay, for_clicks) = (self.overlay.clone(), self.clone());
        [
            Listener::capturing(&overlay, "click", move |event| for_clicks.on_click(event)),
            Listener::capturing(&top.clone(), "submit", move |event| self.on_submit(event, &top)),
        ]
    }

    /// Returns a function that closes the overlay, unless a handler inside it has opened it again.
    /// That happens when an app awaits an answer, and at once asks another question.
    fn closer(&self, event: &Event, name: &'static str, reason: CloseReason) -> impl Fn() + use<> {
        let (before, after) = (self.open.revision(), Rc::new(Cell::new(None)));
        let (open, seen) = (self.open.clone(), after.clone());
        after_dispatch(
            event,
            name,
            &self.overlay,
            Box::new(move || seen.set(Some(open.revision()))),
        );
        let Self { open, close, .. } = self.clone();
        move || {
            if after.get().unwrap_or(open.revision()) == before {
                close(reason);
            }
        }
    }

    fn on_click(&self, event: &Event) {
        let closes =
            |target: &Element| (self.closes)(&self.overlay, target) && !submits_form(target);
        let Some(target) = dom::as_element(event.target()).filter(closes) else { return };
        let (click, close) = (event.clone(), self.closer(event, "click", CloseReason::Click));
        // A router prevents a link's default at the window, which must not keep the overlay open.
        let is_link = dom::closest(&target, "a[href]").is_some();
        let last: EventTarget = if is_link { document().into() } else { window().into() };
        let job = move || {
            if !click.default_prevented() {
                close();
            }
        };
        after_dispatch(event, "click", &last, Box::new(job));
    }

    fn on_submit(&self, event: &SubmitEvent, top: &EventTarget) {
        if !event.submitter().is_some_and(|button| (self.closes)(&self.overlay, &button)) {
            return;
        }
        let (submit, close) = (event.clone(), self.closer(event, "submit", CloseReason::Submit));
        let job = move || {
            // A form that is handled in Rust always prevents its default, so here that closes too.
            if submit.default_prevented() {
                close();
            } else if !is_for_dialog(&submit) {
                // The browser has yet to send the form, and will not if closing removes it.
                dom::next_task(close);
            }
        };
        after_dispatch(event, "submit", top, Box::new(job));
    }
}

fn submits_form(target: &Element) -> bool {
    // Buttons and inputs both have `form`.
    dom::closest(target, SUBMITS)
        .is_some_and(|button| button.unchecked_ref::<web_sys::HtmlButtonElement>().form().is_some())
}

/// Whether the form has `method="dialog"`, by which the browser closes the dialog around it.
pub fn is_for_dialog(event: &SubmitEvent) -> bool {
    let method = (event.submitter().and_then(|button| button.get_attribute("formmethod")))
        .or_else(|| dom::as_element(event.target())?.get_attribute("method"));
    method.is_some_and(|method| method.eq_ignore_ascii_case("dialog"))
}
