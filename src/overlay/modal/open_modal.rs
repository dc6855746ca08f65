//! A Modal from opening to closing.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlDialogElement, HtmlElement, MouseEvent, SubmitEvent};

use super::{regions::Regions, scroll_lock::ScrollLock};
use crate::{
    attached::Live,
    dom::{self, Listener, Mutations, Resizes, Sightings, Timer, after_dispatch, focus},
    overlay::{
        CloseReason, Layer, MODAL, WATCHED,
        close_on_click::{self, is_for_dialog, is_marked_for},
    },
    props::Bound,
};

fn closes(dialog: &Element, target: &Element) -> bool {
    is_marked_for(dialog, target, "[data-attached-closes-modal]", MODAL)
}

#[derive(Clone)]
pub(super) struct Rules {
    pub open: Bound<bool>,
    pub can_close: Option<Callback<CloseReason, bool>>,
    pub close_on_escape: Live<bool>,
    pub close_on_backdrop: Live<bool>,
}

pub(super) struct Session {
    state: Rc<State>,
    listeners: Vec<Listener>,
    _observers: (Option<Mutations>, Option<Resizes>, Sightings),
}

struct State {
    this: Weak<Self>,
    dialog: HtmlDialogElement,
    regions: Regions,
    rules: Rules,
    /// `None` while the dialog cannot be seen: in a pending `Suspense`, or under a hidden ancestor.
    shown: RefCell<Option<Rc<Shown>>>,
    name: RefCell<Option<String>>,
    reason: Cell<Option<CloseReason>>,
    pressed_backdrop: Cell<bool>,
    /// While the browser closes it against a refusal: what had the focus.
    overruled: RefCell<Option<(Option<Element>, Timer)>>,
}

struct Shown {
    layer: Layer,
    _lock: Option<Rc<ScrollLock>>,
}

impl Session {
    pub fn start(dialog: HtmlDialogElement, rules: Rules) -> Option<Self> {
        let regions = Regions::build(&dialog)?;
        let state = Rc::new_cyclic(|this| State {
            this: this.clone(),
            dialog,
            regions,
            rules,
            shown: RefCell::default(),
            name: RefCell::default(),
            reason: Cell::default(),
            pressed_backdrop: Cell::default(),
            overruled: RefCell::default(),
        });
        let (dialog, [first_guard, last_guard]) = (&state.dialog, &state.regions.guards);
        let on = |handle: fn(&State, &Event)| {
            let state = state.clone();
            move |event: &Event| untrack(|| handle(&state, event))
        };
        let mut listeners = vec![
            Listener::capturing(dialog, "pointerdown", on(State::on_press)),
            Listener::bubbling(dialog, "click", on(State::on_click)),
            Listener::bubbling(dialog, "cancel", on(State::on_cancel)),
            Listener::capturing(dialog, "close", on(State::on_close)),
            Listener::capturing(dialog, "submit", on(State::on_submit)),
            Listener::bubbling(first_guard, "focus", on(|it, event| it.on_guard(event, true))),
            Listener::bubbling(last_guard, "focus", on(|it, event| it.on_guard(event, false))),
        ];
        listeners.extend(close_on_click::listen(dialog, closes, Rc::new(state.closer())));

        let [syncing, resized, sighted] = [(); 3].map(|()| state.clone());
        let observers = (
            Mutations::around(dialog, WATCHED, move || syncing.sync()),
            // Its size also tells when an ancestor hides it or shows it.
            Resizes::of(&[dialog, &state.regions.body], move || resized.on_resize()),
            Sightings::of(dialog, move || sighted.on_resize()),
        );
        dialog.set_open(true);
        state.sync();
        Some(Self { state, listeners, _observers: observers })
    }

    pub fn end(self) -> CloseReason {
        self.state.reason.get().unwrap_or(CloseReason::Programmatic)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.listeners.clear();
        let State { dialog, shown, name, regions, .. } = &*self.state;
        for popover in dom::find_all(dialog, ":popover-open") {
            _ = popover.unchecked_ref::<HtmlElement>().hide_popover();
        }
        if self.state.overruled.borrow().is_some() {
            self.state.allow_closing();
        }
        dialog.close();
        if name.take().is_some() {
            _ = dialog.remove_attribute("aria-labelledby");
        }
        regions.guards.iter().for_each(Element::remove);
        // Under a Modal that stays open the openers are inert, and the focus stays where it is.
        if let Some(shown) = shown.take() {
            shown.layer.return_focus();
        }
    }
}

impl State {
    /// Brings the element and `open` into agreement, whoever changed the page.
    fn sync(&self) {
        if !self.rules.open.get_untracked() {
            return;
        }
        if !self.dialog.open() {
            let overruled = self.overruled.take();
            if let Some((focused, _)) = overruled {
                self.allow_closing();
                _ = self.dialog.show_modal();
                focused.iter().any(focus::give);
            } else {
                self.reason.set(self.reason.get().or(Some(CloseReason::Browser)));
                self.rules.open.set(false);
            }
        } else if !dom::has_box(&self.dialog) {
            self.step_back();
        } else {
            self.regions.arrange(&mut self.name.borrow_mut());
            let is_new = self.shown.borrow().is_none();
            if is_new || !dom::matches(&self.dialog, ":modal") {
                self.show();
            } else if self.is_top()
                && focus::active().is_none_or(|it| dom::matches(&it, ":disabled,[hidden]"))
            {
                focus::give(&self.dialog);
            }
        }
    }

    fn on_resize(&self) {
        self.regions.offer_scrolling();
        if dom::has_box(&self.dialog) != self.shown.borrow().is_some() {
            // A change of size in here would be reported as a loop.
            let this = self.this.clone();
            dom::next_task(move || _ = this.upgrade().inspect(|it| it.sync()));
        }
    }

    /// Also after a move in the DOM, which takes a dialog out of the top layer.
    fn show(&self) {
        if self.shown.borrow().is_none() {
            let close = self.closer();
            let opener = focus::active().filter(|_| !focus::is_in(&self.dialog));
            let on_escape = Rc::new(move || close(CloseReason::Escape));
            let layer = Layer::push(&self.dialog, opener.into_iter().collect(), on_escape);
            self.shown.replace(Some(Rc::new(Shown { layer, _lock: ScrollLock::hold() })));
        }
        if !dom::matches(&self.dialog, ":modal") {
            self.dialog.set_open(false);
            _ = self.dialog.show_modal();
        }
        self.regions.focus_initial();
    }

    /// What cannot be seen must not block the page. It stays open, to be modal again when it can.
    fn step_back(&self) {
        if dom::matches(&self.dialog, ":modal") {
            self.dialog.close();
            self.dialog.set_open(true);
        }
        if let Some(shown) = self.shown.take().filter(|_| focus::active().is_none()) {
            shown.layer.return_focus();
        }
    }

    fn is_top(&self) -> bool {
        self.shown.borrow().as_ref().is_some_and(|shown| shown.layer.is_top())
    }

    fn may_close(&self, reason: CloseReason) -> bool {
        let Rules { open, can_close, close_on_escape, close_on_backdrop } = &self.rules;
        untrack(|| {
            open.get()
                && (reason != CloseReason::Escape || close_on_escape.given() != Some(false))
                && (reason != CloseReason::Outside || close_on_backdrop.given() != Some(false))
                && can_close.and_then(|ask| ask.try_run(reason)) != Some(false)
        })
    }

    fn close(&self, reason: CloseReason) {
        if self.may_close(reason) {
            self.reason.set(Some(reason));
            self.rules.open.set(false);
        }
    }

    fn closer(&self) -> impl Fn(CloseReason) + use<> {
        let this = self.this.clone();
        move |reason| {
            if let Some(this) = this.upgrade() {
                this.close(reason);
            }
        }
    }

    fn is_target(&self, event: &Event) -> bool {
        dom::as_element(event.target()).as_ref() == Some(&**self.dialog)
    }

    fn is_on_backdrop(&self, event: &Event) -> bool {
        let (pointer, edge) =
            (event.unchecked_ref::<MouseEvent>(), self.dialog.get_bounding_client_rect());
        let (x, y) = dom::point_of(pointer);
        self.is_target(event)
            && !((edge.left()..=edge.right()).contains(&x)
                && (edge.top()..=edge.bottom()).contains(&y))
    }

    fn on_press(&self, event: &Event) {
        // An open dropdown is gone by the time of the click, so ask now.
        self.pressed_backdrop.set(self.is_on_backdrop(event) && self.is_top());
    }

    fn on_click(&self, event: &Event) {
        if self.pressed_backdrop.take() && self.is_on_backdrop(event) {
            self.close(CloseReason::Outside);
        }
    }

    /// An Escape that nothing inside wanted, or a back gesture.
    fn on_cancel(&self, event: &Event) {
        // A file input's `cancel` bubbles up to here too.
        if !self.is_target(event) || event.default_prevented() {
            return;
        }
        event.prevent_default();
        if !self.shown.borrow().as_ref().is_some_and(|it| it.layer.is_escape_misdirected()) {
            self.close(CloseReason::Escape);
        }
        if !event.cancelable() && self.rules.open.get_untracked() {
            // Browsers let a page refuse only so often. `closedby` stops those that know it, and
            // after the others `sync` opens it again.
            _ = self.dialog.set_attribute("closedby", "none");
            let this = self.this.clone();
            let over = move || _ = this.upgrade().inspect(|it| it.allow_closing());
            self.overruled.replace(Some((focus::active(), Timer::after(0, over))));
        }
    }

    fn allow_closing(&self) {
        _ = self.dialog.remove_attribute("closedby");
        self.overruled.take();
    }

    /// The app need not hear that it was closed for a moment.
    fn on_close(&self, event: &Event) {
        if self.is_target(event) && self.dialog.open() {
            event.stop_immediate_propagation();
        }
    }

    fn on_submit(&self, event: &Event) {
        let submit = event.unchecked_ref::<SubmitEvent>().clone();
        let around = dom::as_element(event.target()).and_then(|form| dom::closest(&form, "dialog"));
        if !is_for_dialog(&submit) || around.as_ref() != Some(&**self.dialog) {
            return;
        }
        let this = self.this.clone();
        let job = move || match this.upgrade().filter(|_| !submit.default_prevented()) {
            Some(this) if !this.dialog.open() || this.may_close(CloseReason::Submit) => {
                this.reason.set(Some(CloseReason::Submit));
            }
            Some(_) => submit.prevent_default(),
            None => {}
        };
        after_dispatch(event, "submit", &window(), Box::new(job));
    }

    fn on_guard(&self, event: &Event, is_first: bool) {
        // From the dialog itself or the browser's toolbar, the first guard is the way in.
        let from = dom::as_element(event.unchecked_ref::<web_sys::FocusEvent>().related_target());
        if from.as_ref().is_some_and(|from| self.regions.guards.contains(from)) {
            return;
        }
        let is_entering = from.is_none_or(|from| {
            from.contains(Some(&self.dialog)) || !self.dialog.contains(Some(&from))
        });
        self.regions.focus_end(is_first != is_entering);
    }
}
