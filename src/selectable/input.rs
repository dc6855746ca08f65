//! Connects a list to its element in the browser.

use std::{
    rc::Rc,
    sync::{Arc, Mutex},
};

use leptos::prelude::untrack;
use send_wrapper::SendWrapper;
use web_sys::Element;

use super::{focus::FocusKeeper, keys::Keyboard, list::List, pointer::Pointer};
use crate::{
    attached::Setter,
    page::{SERVER, lock},
};

/// One set of listeners, however many rows there are.
pub struct Input {
    focus: Rc<FocusKeeper>,
    _others: (Rc<Keyboard>, Rc<Pointer>),
}

impl Input {
    /// Call this in an effect, with its last result and with the element around the rows.
    pub fn follow(
        before: Option<Self>,
        list: &Arc<List>,
        element: Option<Element>,
    ) -> Option<Self> {
        list.flush();
        let input = match element {
            Some(element) if before.as_ref().is_none_or(|it| it.focus.element != element) => Self {
                _others: (
                    Keyboard::new(list.clone(), &element),
                    Pointer::new(list.clone(), &element),
                ),
                focus: FocusKeeper::new(list.clone(), element),
            },
            _ => before?,
        };
        untrack(|| input.focus.follow());
        Some(input)
    }
}

/// An effect in the browser that gets its last result, and lasts as long as the node that the setter is on.
pub fn effect_with_state<State: 'static>(
    run: impl Fn(Option<State>) -> Option<State> + Send + Sync + 'static,
) -> Setter {
    let state = Mutex::new(None::<SendWrapper<State>>);
    Setter::effect(move || {
        if !SERVER {
            let before = lock(&state).take();
            let now = run(before.map(SendWrapper::take));
            *lock(&state) = now.map(SendWrapper::new);
        }
    })
}
