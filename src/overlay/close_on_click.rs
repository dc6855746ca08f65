//! `close_on_click()` marks its element, and the open overlay listens for all of them.

use std::{rc::Rc, time::Duration};

use leptos::prelude::{set_timeout, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, SubmitEvent};

use super::CloseReason;
use crate::dom::{self, Listener, after_dispatch};

const SUBMITS: &str = "button:not([type=button i],[type=reset i]),[type=submit i],[type=image i]";

#[derive(Clone, Copy)]
pub struct Closers {
    /// The selector of a marked element.
    pub marked: &'static str,
    /// The selector of the kind of overlay that it closes.
    pub kind: &'static str,
}

impl Closers {
    pub fn close(self, overlay: &Element, target: &Element) -> bool {
        dom::closest(target, self.marked).is_some_and(|marked| {
            let nearest = marked.parent_element().and_then(|it| dom::closest(&it, self.kind));
            nearest.as_ref() == Some(overlay)
                && dom::closest(target, self.kind) == nearest
                && !dom::matches(&marked, ":disabled,[aria-disabled=true]")
        })
    }

    pub fn listen(self, overlay: &Element, close: Rc<dyn Fn(CloseReason)>) -> [Listener; 2] {
        let (own, close_now) = (overlay.clone(), close.clone());
        // Capturing, because the element's own handler may remove it or stop the event.
        let clicks = Listener::capturing(overlay, "click", move |event: &Event| {
            let Some(target) = dom::as_element(event.target()) else {
                return;
            };
            if self.close(&own, &target) && !sends_form(&target) {
                let (click, close) = (event.clone(), close_now.clone());
                let job = move || {
                    if !click.default_prevented() {
                        close(CloseReason::Click);
                    }
                };
                after_dispatch(event, "click", Box::new(job));
            }
        });
        let own = overlay.clone();
        // A form handled in Rust always prevents its default, so here that is no refusal.
        let submits = Listener::capturing(&window(), "submit", move |event: &SubmitEvent| {
            if event.submitter().is_some_and(|button| self.close(&own, &button)) {
                let (submit, close) = (event.clone(), close.clone());
                let job = move || {
                    if submit.default_prevented() {
                        close(CloseReason::Submit);
                    } else if !is_for_dialog(&submit) {
                        // The browser has yet to send it, and will not if closing unmounts it.
                        set_timeout(move || close(CloseReason::Submit), Duration::ZERO);
                    }
                };
                after_dispatch(event, "submit", Box::new(job));
            }
        });
        [clicks, submits]
    }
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
