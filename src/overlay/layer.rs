use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use leptos::prelude::window;
use web_sys::{Element, KeyboardEvent};

use crate::dom::{self, Listener, Timer, focus};

/// An open overlay's place in the stack of all that are open.
///
/// The browser decides what an Escape closes, so that a search field or a `<select>` has it first.
pub struct Layer {
    element: Element,
    /// Where the focus goes back to, best first. The opener may be gone by then.
    openers: Vec<Element>,
    /// While an Escape is on its way that is not for this overlay.
    misdirected: Rc<Cell<bool>>,
    _keys: [Listener; 2],
}

thread_local! {
    static STACK: RefCell<Vec<(Element, Vec<Element>)>> = const { RefCell::new(Vec::new()) };
}

/// What Safari reports for the key that ends a composition.
const IME_KEY_CODE: u32 = 229;

impl Layer {
    /// Puts `element` on top. `on_escape` is for a script's Escape, which the browser ignores.
    pub fn push(element: &Element, mut openers: Vec<Element>, on_escape: Rc<dyn Fn()>) -> Self {
        STACK.with_borrow_mut(|stack| {
            openers.extend(stack.last().iter().flat_map(|(_, below)| below).cloned());
            stack.push((element.clone(), openers.clone()));
        });
        let misdirected = Rc::new(Cell::new(false));
        let (own, flag, timer) = (element.clone(), misdirected.clone(), Cell::new(None));
        let before = Listener::capturing(&window(), "keydown", move |event: &KeyboardEvent| {
            if dom::key_of(event) == "Escape" {
                let is_typing = event.is_composing() || event.key_code() == IME_KEY_CODE;
                flag.set(is_typing || event.repeat() || !is_top(&own));
                let flag = flag.clone();
                timer.set(Some(Timer::after(100, move || flag.set(false))));
            }
        });
        let flag = misdirected.clone();
        let after = Listener::bubbling(&window(), "keydown", move |event: &KeyboardEvent| {
            let is_unheard = !event.is_trusted() && !event.default_prevented();
            if is_unheard && dom::key_of(event) == "Escape" && !flag.get() {
                on_escape();
            }
        });
        Self { element: element.clone(), openers, misdirected, _keys: [before, after] }
    }

    /// The browser sends one Escape to all that opened without a click in between, and sends one
    /// that is held down, or that ends a composition.
    pub fn is_escape_misdirected(&self) -> bool {
        self.misdirected.get()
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
    STACK.with_borrow(|stack| stack.last().is_some_and(|(top, _)| top == element))
        && dom::find(element, ":popover-open:not([popover=manual])").is_none()
        && (focus::active().and_then(|active| dom::closest(&active, ":modal")))
            .is_none_or(|modal| modal.contains(Some(element)))
}

impl Drop for Layer {
    fn drop(&mut self) {
        STACK.with_borrow_mut(|stack| stack.retain(|(element, _)| *element != self.element));
    }
}
