//! Follows the focus into iframes, from which the page gets no events.

use std::{
    cell::{Cell, RefCell},
    iter,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::window;
use web_sys::{Element, Event};

use super::{
    elements::Elements,
    focus_order::{Guard, guard_focused_region},
    state::State,
};
use crate::dom::{self, Listener, Timer, focus, weak_handler, weak_job};

/// Nothing tells us when the focus moves from one iframe to another, so we look this often.
const POLL_MILLISECONDS: u16 = 100;

/// Gets the path from an iframe outward.
type OnEnter = Box<dyn Fn(Vec<Element>)>;

pub(super) struct Iframes {
    this: Weak<Self>,
    state: Arc<State>,
    elements: Elements,
    on_enter: OnEnter,
    /// The iframe of ours that has the focus, and the guards that pass Tab on from it.
    focused: RefCell<Option<(Element, Vec<Guard>)>>,
    poll: Cell<Option<Timer>>,
    _listeners: [Listener; 2],
}

impl Iframes {
    pub fn new(elements: Elements, state: Arc<State>, on_enter: OnEnter) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| Self {
            this: this.clone(),
            _listeners: [
                Listener::bubbling(&window(), "blur", weak_handler(this, Self::on_window_blur)),
                Listener::capturing(&elements.root, "focusin", weak_handler(this, Self::on_focus)),
            ],
            state,
            elements,
            on_enter,
            focused: RefCell::default(),
            poll: Cell::new(None),
        })
    }

    /// Some browsers name the iframe as the active element only after this event.
    fn on_window_blur(&self, _: &Event) {
        self.look();
        dom::next_task(weak_job(&self.this, Self::look));
    }

    /// A guard has yet to pass the focus on.
    fn on_focus(&self, _: &Event) {
        if !focus::active().is_some_and(|it| dom::matches(&it, "[data-attached-part=stop]")) {
            self.look();
        }
    }

    fn look(&self) {
        let iframe = focus::active().filter(|it| dom::matches(it, "iframe, object, embed"));
        let Some(iframe) = iframe else { return drop(self.focused.take()) };
        if !focus::is_in(&self.elements.root) {
            self.focused.take();
        } else if !self.focused.borrow().iter().any(|(known, _)| *known == iframe) {
            self.focused.take();
            let guards = guard_focused_region(&self.state, &self.elements);
            self.focused.replace(Some((iframe.clone(), guards)));
            (self.on_enter)(iter::successors(Some(iframe), |it| it.parent_element()).collect());
        }
        self.poll.set(Some(Timer::after(POLL_MILLISECONDS, weak_job(&self.this, Self::look))));
    }
}
