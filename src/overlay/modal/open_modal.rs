//! A Modal from opening to closing: keeps the `<dialog>` element and the `open` prop in agreement.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlDialogElement, HtmlElement, SubmitEvent};

use super::{drawer, margins, regions::Regions, scroll_lock::ScrollLock};
use crate::{
    attached::Live,
    dom::{
        self, Intersections, Listener, Mutations, Resizes, Timer, after_dispatch, focus,
        layers::{Layer, LayerKind},
        weak_handler, weak_job,
    },
    overlay::{
        CloseReason,
        close_on_click::{CloseOnClick, is_for_dialog, is_marked_for},
        nesting::MODAL,
        while_open::WATCHED_ATTRIBUTES,
    },
    props::Bound,
};

fn closes(dialog: &Element, target: &Element) -> bool {
    is_marked_for(dialog, target, "[data-attached-closes-modal]", MODAL)
}

#[derive(Clone)]
pub(super) struct CloseRules {
    pub open: Bound<bool>,
    pub can_close: Option<Callback<CloseReason, bool>>,
    pub close_on_escape: Live<bool>,
    pub close_on_backdrop: Live<bool>,
}

pub(super) struct OpenModal {
    state: Rc<OpenModalState>,
    listeners: Vec<Listener>,
    _observers: (Option<Mutations>, Option<Resizes>, Option<Intersections>),
}

struct OpenModalState {
    this: Weak<Self>,
    dialog: HtmlDialogElement,
    regions: Regions,
    rules: CloseRules,
    /// `None` while the dialog cannot be seen: in a pending `Suspense`, or under a hidden ancestor.
    top_layer: RefCell<Option<Rc<TopLayerEntry>>>,
    name: RefCell<Option<String>>,
    reason: Cell<Option<CloseReason>>,
    pressed_backdrop: Cell<bool>,
    /// Set while the browser closes the dialog although the app refused. Holds what had the focus.
    forced_close: RefCell<Option<(Option<Element>, Timer)>>,
}

struct TopLayerEntry {
    layer: Layer,
    _lock: Option<Rc<ScrollLock>>,
}

impl OpenModal {
    pub fn start(dialog: HtmlDialogElement, rules: CloseRules) -> Option<Self> {
        let regions = Regions::build(&dialog)?;
        let state = Rc::new_cyclic(|this| OpenModalState {
            this: this.clone(),
            dialog,
            regions,
            rules,
            top_layer: RefCell::default(),
            name: RefCell::default(),
            reason: Cell::default(),
            pressed_backdrop: Cell::default(),
            forced_close: RefCell::default(),
        });
        let (dialog, [first_guard, last_guard]) = (&state.dialog, &state.regions.focus_guards);
        let weak = Rc::downgrade(&state);
        let on = |method: fn(&OpenModalState, &Event)| weak_handler(&weak, method);
        let mut listeners = vec![
            Listener::capturing(dialog, "pointerdown", on(OpenModalState::on_press)),
            Listener::bubbling(dialog, "click", on(OpenModalState::on_click)),
            Listener::bubbling(dialog, "cancel", on(OpenModalState::on_cancel)),
            Listener::capturing(dialog, "close", on(OpenModalState::on_close)),
            Listener::capturing(dialog, "submit", on(OpenModalState::on_submit)),
            Listener::bubbling(
                first_guard,
                "focus",
                on(|state, event| state.on_guard(event, true)),
            ),
            Listener::bubbling(
                last_guard,
                "focus",
                on(|state, event| state.on_guard(event, false)),
            ),
        ];
        let (overlay, open) = (Element::clone(dialog), state.rules.open.clone());
        listeners.extend(
            CloseOnClick { overlay, closes, open, close: Rc::new(state.closer()) }.listen(),
        );

        let on_resize = || weak_job(&weak, OpenModalState::on_resize);
        let observers = (
            Mutations::around(dialog, WATCHED_ATTRIBUTES, weak_job(&weak, OpenModalState::sync)),
            // A change of size also tells when an ancestor hides or shows the dialog.
            Resizes::of(&[dialog, &state.regions.body], on_resize()),
            Intersections::of(dialog, on_resize()),
        );
        drawer::prepare_to_open(dialog);
        dialog.set_open(true);
        state.sync();
        Some(Self { state, listeners, _observers: observers })
    }

    pub fn end(self) -> CloseReason {
        self.state.reason.get().unwrap_or(CloseReason::Programmatic)
    }
}

impl Drop for OpenModal {
    fn drop(&mut self) {
        self.listeners.clear();
        let OpenModalState { dialog, top_layer, name, regions, .. } = &*self.state;
        for popover in dom::find_all(dialog, ":popover-open") {
            _ = popover.unchecked_ref::<HtmlElement>().hide_popover();
        }
        if self.state.forced_close.borrow().is_some() {
            self.state.allow_closing();
        }
        focus::note_moved_by_us();
        drawer::close(dialog);
        if name.take().is_some() {
            _ = dialog.remove_attribute("aria-labelledby");
        }
        for element in &regions.focus_guards {
            element.remove();
        }
        // Under a Modal that stays open the openers are inert, and the focus stays where it is.
        if let Some(top_layer) = top_layer.take() {
            top_layer.layer.return_focus();
        }
    }
}

impl OpenModalState {
    /// Brings the element and `open` into agreement, whoever changed the page.
    fn sync(&self) {
        if !self.rules.open.get_untracked() {
            return;
        }
        if !self.dialog.open() {
            let forced_close = self.forced_close.take();
            if let Some((focused, _)) = forced_close {
                self.allow_closing();
                _ = self.dialog.show_modal();
                focused.iter().any(focus::give);
            } else {
                self.reason.set(self.reason.get().or(Some(CloseReason::Browser)));
                self.rules.open.set(false);
            }
        } else if !dom::has_box(&self.dialog) {
            self.leave_top_layer();
        } else {
            self.regions.arrange(&mut self.name.borrow_mut());
            let is_new = self.top_layer.borrow().is_none();
            if is_new || !dom::matches(&self.dialog, ":modal") {
                self.show();
            } else if self.is_top()
                && focus::active()
                    .is_none_or(|focused| dom::matches(&focused, ":disabled,[hidden]"))
            {
                focus::give(&self.dialog);
            }
        }
    }

    fn on_resize(&self) {
        self.regions.update_scroll_stop();
        // Changing a size inside a ResizeObserver callback would be reported as a loop.
        if dom::has_box(&self.dialog) != self.top_layer.borrow().is_some() {
            dom::next_task(weak_job(&self.this, Self::sync));
        }
        dom::next_task(weak_job(&self.this, |modal| margins::fit(&modal.dialog)));
    }

    /// Makes the dialog modal. This also runs after a move in the DOM, which takes it out of the top layer.
    fn show(&self) {
        focus::note_moved_by_us();
        if self.top_layer.borrow().is_none() {
            let close = self.closer();
            let opener = focus::active().filter(|_| !focus::is_in(&self.dialog));
            let dismiss = Box::new(move |dismissal| close(CloseReason::of(dismissal)));
            let layer =
                Layer::push(&self.dialog, LayerKind::Native, opener.into_iter().collect(), dismiss);
            self.top_layer
                .replace(Some(Rc::new(TopLayerEntry { layer, _lock: ScrollLock::acquire() })));
        }
        if !dom::matches(&self.dialog, ":modal") {
            self.dialog.set_open(false);
            _ = self.dialog.show_modal();
        }
        margins::fit(&self.dialog);
        self.regions.focus_initial();
    }

    /// A dialog that cannot be seen must not block the page. It stays open, and is modal again once visible.
    fn leave_top_layer(&self) {
        if dom::matches(&self.dialog, ":modal") {
            self.dialog.close();
            self.dialog.set_open(true);
        }
        if let Some(top_layer) = self.top_layer.take().filter(|_| focus::active().is_none()) {
            top_layer.layer.return_focus();
        }
    }

    fn is_top(&self) -> bool {
        self.top_layer.borrow().as_ref().is_some_and(|top_layer| top_layer.layer.is_top())
    }

    fn may_close(&self, reason: CloseReason) -> bool {
        let CloseRules { open, can_close, close_on_escape, close_on_backdrop } = &self.rules;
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
        let point = dom::point_of(event.unchecked_ref());
        self.is_target(event) && !dom::viewport_bounds(&self.dialog).contains(point, 0.0)
    }

    fn on_press(&self, event: &Event) {
        let was_top = self.top_layer.borrow().iter().any(|entry| entry.layer.was_top_at_press());
        self.pressed_backdrop.set(was_top && self.is_on_backdrop(event));
    }

    fn on_click(&self, event: &Event) {
        if self.pressed_backdrop.take() && self.is_on_backdrop(event) {
            self.close(CloseReason::Outside);
        }
    }

    /// The browser sends `cancel` for an Escape that nothing inside has used, and for a back gesture.
    fn on_cancel(&self, event: &Event) {
        // A file input's `cancel` bubbles up to here too.
        if !self.is_target(event) || event.default_prevented() {
            return;
        }
        event.prevent_default();
        if !self.top_layer.borrow().as_ref().is_some_and(|entry| entry.layer.ignores_escape()) {
            self.close(CloseReason::Escape);
        }
        if !event.cancelable() && self.rules.open.get_untracked() {
            // Browsers let a page refuse only a few times in a row. `closedby` stops those that
            // support it. In the others, `sync` opens the dialog again.
            _ = self.dialog.set_attribute("closedby", "none");
            let allow_closing = weak_job(&self.this, Self::allow_closing);
            self.forced_close.replace(Some((focus::active(), Timer::after(0, allow_closing))));
        }
    }

    fn allow_closing(&self) {
        _ = self.dialog.remove_attribute("closedby");
        self.forced_close.take();
    }

    /// Hides from the app that the browser closed the dialog for a moment.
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
        if from.as_ref().is_some_and(|from| self.regions.focus_guards.contains(from)) {
            return;
        }
        let is_entering = from.is_none_or(|from| {
            from.contains(Some(&self.dialog)) || !self.dialog.contains(Some(&from))
        });
        self.regions.focus_end(is_first != is_entering);
    }
}
