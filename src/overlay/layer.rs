use std::cell::RefCell;

use leptos::prelude::window;
use web_sys::{Element, KeyboardEvent};

use super::focus;
use crate::dom::{self, Listener};

/// An open overlay's place in the stack of all that are open.
pub struct Layer {
    element: Element,
    /// Where the focus goes back to, best first. The opener may be gone by then.
    openers: Vec<Element>,
    _escape: Listener,
}

thread_local! {
    static STACK: RefCell<Vec<(Element, Vec<Element>)>> = const { RefCell::new(Vec::new()) };
}

/// What Safari reports for the key that ends a composition.
const IME_KEY_CODE: u32 = 229;

impl Layer {
    /// Puts `element` on top.
    ///
    /// Escape is handled here and not left to the browser, which closes together all that opened
    /// without a click in between, and lets a dialog refuse only once.
    pub fn push(
        element: &Element,
        opener: Option<Element>,
        on_escape: impl Fn() + 'static,
    ) -> Self {
        let mut openers: Vec<Element> = opener.into_iter().collect();
        STACK.with_borrow_mut(|stack| {
            openers.extend(stack.last().iter().flat_map(|(_, below)| below).cloned());
            stack.push((element.clone(), openers.clone()));
        });
        let own = element.clone();
        let escape = Listener::bubbling(&window(), "keydown", move |event: &KeyboardEvent| {
            if event.key() == "Escape" && !event.default_prevented() && is_top(&own) {
                event.prevent_default();
                if !(event.repeat() || event.is_composing() || event.key_code() == IME_KEY_CODE) {
                    on_escape();
                }
            }
        });
        Self { element: element.clone(), openers, _escape: escape }
    }

    pub fn is_top(&self) -> bool {
        is_top(&self.element)
    }

    pub fn return_focus(&self) {
        self.openers.iter().any(focus::give);
    }
}

fn is_top(element: &Element) -> bool {
    // The app may have a dialog or a popover of its own above ours.
    let is_covered = || {
        dom::find(element, ":popover-open:not([popover=manual])").is_some()
            || (focus::active().and_then(|active| dom::closest(&active, ":modal")))
                .is_some_and(|modal| !modal.contains(Some(element)))
    };
    STACK.with_borrow(|stack| stack.last().is_some_and(|(top, _)| top == element)) && !is_covered()
}

impl Drop for Layer {
    fn drop(&mut self) {
        STACK.with_borrow_mut(|stack| stack.retain(|(element, _)| *element != self.element));
    }
}
