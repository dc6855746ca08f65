//! `close_on_click()` marks its element, and the open overlay listens for all of them.

use std::rc::Rc;

use leptos::prelude::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, EventTarget, SubmitEvent};

use super::reason::CloseReason;
use crate::dom::{self, Listener, after_dispatch};

const SUBMITS: &str = "button:not([type=button i],[type=reset i]),[type=submit i],[type=image i]";

pub const DISABLED: &str = ":disabled,[aria-disabled=true]";

/// Whether a click on the second element closes the first, an overlay.
pub type Closes = fn(&Element, &Element) -> bool;

/// Whether `target` is in an element that is `marked`, whose nearest overlay of `kind` is `overlay`.
pub fn is_marked_for(overlay: &Element, target: &Element, marked: &str, kind: &str) -> bool {
    dom::closest(target, marked).is_some_and(|marked| {
        let nearest = marked.parent_element().and_then(|it| dom::closest(&it, kind));
        nearest.as_ref() == Some(overlay)
            && dom::closest(target, kind) == nearest
            && !dom::matches(&marked, DISABLED)
    })
}

pub fn listen(overlay: &Element, closes: Closes, close: Rc<dyn Fn(CloseReason)>) -> [Listener; 2] {
    let (own, close_now) = (overlay.clone(), close.clone());
    // Capturing, because the element's own handler may remove it or stop the event.
    let clicks = Listener::capturing(overlay, "click", move |event: &Event| {
        let Some(target) = dom::as_element(event.target()) else { return };
        if closes(&own, &target) && !sends_form(&target) {
            let (click, close) = (event.clone(), close_now.clone());
            let job = move || {
                if !click.default_prevented() {
                    close(CloseReason::Click);
                }
            };
            // A router prevents a link's default at the window, which is no refusal.
            let is_link = dom::closest(&target, "a[href]").is_some();
            let last: EventTarget = if is_link { document().into() } else { window().into() };
            after_dispatch(event, "click", &last, Box::new(job));
        }
    });
    let own = overlay.clone();
    // A form handled in Rust always prevents its default, so here that is no refusal.
    let root = overlay.get_root_node();
    let last: EventTarget =
        if overlay.is_connected() && root != *document() { root.into() } else { window().into() };
    let submits = Listener::capturing(&last.clone(), "submit", move |event: &SubmitEvent| {
        if event.submitter().is_some_and(|button| closes(&own, &button)) {
            let (submit, close) = (event.clone(), close.clone());
            let job = move || {
                if submit.default_prevented() {
                    close(CloseReason::Submit);
                } else if !is_for_dialog(&submit) {
                    // The browser has yet to send it, and will not if closing unmounts it.
                    dom::next_task(move || close(CloseReason::Submit));
                }
            };
            after_dispatch(event, "submit", &last, Box::new(job));
        }
    });
    [clicks, submits]
}

fn sends_form(target: &Element) -> bool {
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
