//! Decides which tooltip shows. The pointer and the keyboard focus each offer a candidate.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, PointerEvent};

use super::visible_tooltip::{
    DESCRIBED_BY, PLACEMENT, SHORTCUT_LABEL, TEXT, VisibleTooltip, is_uncovered, text_of,
};
use crate::{
    dom::{self, Listener, Mutations, Point, Resizes, Timer, focus, weak_handler, weak_job},
    overlay::nesting::nearest_with,
    shared::Shared,
};

const HOVER_MILLISECONDS: u16 = 400;
/// Time for the pointer to cross the gap to the tooltip.
const LEAVE_MILLISECONDS: u16 = 150;
/// For this long after the pointer has left one tooltip, the next one shows at once.
const WARM_MILLISECONDS: f64 = 400.0;

/// Nothing reports that an element has moved, so a visible tooltip looks this often, and after each key.
const FOLLOW_MILLISECONDS: u16 = 100;

/// An element whose tooltip may show.
struct Candidate {
    subject: Element,
    state: CandidateState,
    _observers: (Option<Mutations>, Option<Resizes>),
}

#[derive(PartialEq)]
enum CandidateState {
    Ready,
    /// Scrolled out of sight.
    Covered,
    /// Hidden by a press, for as long as it has this text.
    Pressed(Option<String>),
    /// Hidden by Escape.
    Dismissed,
}

pub struct Tooltips {
    this: Weak<Self>,
    /// The element under the pointer. It becomes `hovered` after a delay.
    under_pointer: RefCell<Option<Element>>,
    hovered: RefCell<Option<Candidate>>,
    focused: RefCell<Option<Candidate>>,
    /// Whether the focus moved more recently than the pointer.
    prefers_focused: Cell<bool>,
    /// The tooltip, and a listener that follows the pointer over it.
    visible: RefCell<Option<(Rc<VisibleTooltip>, Listener)>>,
    pointer: Cell<Point>,
    was_pointer_used_last: Cell<bool>,
    timer: Cell<Option<Timer>>,
    follow_timer: Cell<Option<Timer>>,
    warm_until: Cell<f64>,
    _listeners: [Listener; 8],
}

thread_local! {
    static TOOLTIPS: Shared<Tooltips> = const { Shared::new() };
}

fn listen(this: &Weak<Tooltips>, name: &'static str, method: fn(&Tooltips, &Event)) -> Listener {
    let handle = weak_handler(this, method);
    Listener::capturing(&window(), name, move |event: &Event| {
        // The text is in an attribute, so one wasm module can serve all those on the page.
        if dom::claim(event, "__leptosAttachedTooltip") {
            handle(event);
        }
    })
}

impl Tooltips {
    pub fn get() -> Rc<Self> {
        TOOLTIPS.with(|tooltips| tooltips.get((), Self::new))
    }

    fn new(this: &Weak<Self>) -> Self {
        Self {
            this: this.clone(),
            under_pointer: RefCell::default(),
            hovered: RefCell::default(),
            focused: RefCell::default(),
            prefers_focused: Cell::new(false),
            visible: RefCell::default(),
            pointer: Cell::default(),
            was_pointer_used_last: Cell::new(false),
            timer: Cell::new(None),
            follow_timer: Cell::new(None),
            warm_until: Cell::new(0.0),
            _listeners: [
                listen(this, "pointerover", Self::on_pointer),
                listen(this, "pointerout", Self::on_pointer),
                listen(this, "pointerdown", Self::on_press),
                listen(this, "focusin", Self::on_focus),
                listen(this, "focusout", |tooltips, _| tooltips.offer(&tooltips.focused, None)),
                listen(this, "keydown", Self::on_key),
                listen(this, "scroll", Self::on_scroll),
                listen(this, "resize", |tooltips, _| tooltips.update()),
            ],
        }
    }

    fn visible(&self) -> Option<Rc<VisibleTooltip>> {
        self.visible.borrow().as_ref().map(|(tooltip, _)| tooltip.clone())
    }

    fn candidate(&self, subject: Element, state: CandidateState) -> Candidate {
        let (watched, update) =
            ([TEXT, PLACEMENT, SHORTCUT_LABEL, DESCRIBED_BY, "open", "aria-expanded"], || {
                weak_job(&self.this, Self::update)
            });
        let observers =
            (Mutations::around(&subject, &watched, update()), Resizes::of(&[&subject], update()));
        Candidate { subject, state, _observers: observers }
    }

    /// Makes `subject` the `hovered` or the `focused` candidate.
    fn offer(&self, slot: &RefCell<Option<Candidate>>, subject: Option<Element>) {
        if subject.is_some() {
            self.prefers_focused.set(std::ptr::eq(slot, &self.focused));
        }
        slot.replace(subject.map(|subject| self.candidate(subject, CandidateState::Ready)));
        self.update();
    }

    fn change_candidates(&self, change: impl Fn(&mut Candidate)) {
        for slot in [&self.hovered, &self.focused] {
            if let Some(tooltip) = &mut *slot.borrow_mut() {
                change(tooltip);
            }
        }
        self.update();
    }

    /// Shows the tooltip of the best candidate, or none.
    fn update(&self) {
        let mut slots = [&self.hovered, &self.focused];
        if self.prefers_focused.get() {
            slots.reverse();
        }
        let wanted = slots.into_iter().find_map(|slot| {
            let mut slot = slot.borrow_mut();
            let Candidate { subject, state, .. } = slot.as_mut()?;
            if matches!(state, CandidateState::Pressed(text) if *text != subject.get_attribute(TEXT)) {
                *state = CandidateState::Ready;
            }
            Some((subject.clone(), text_of(subject).filter(|_| *state == CandidateState::Ready)?))
        });
        let Some((subject, text)) = wanted else { return drop(self.visible.take()) };
        if self.visible().is_none_or(|tooltip| tooltip.subject != subject) {
            self.visible.take();
            let dismiss = |tooltips: &Self| {
                tooltips.change_candidates(|candidate| candidate.state = CandidateState::Dismissed)
            };
            let tooltip = VisibleTooltip::new(subject, weak_job(&self.this, dismiss));
            self.visible.replace(tooltip.map(|tooltip| {
                (Rc::new(tooltip), listen(&self.this, "pointermove", Self::on_pointer))
            }));
        }
        if let Some(tooltip) = self.visible() {
            tooltip.update(&text);
            self.follow_subject_later();
        }
    }

    fn follow_subject(&self) {
        match self.visible() {
            Some(tooltip) if tooltip.has_subject_moved() => self.update(),
            Some(_) => self.follow_subject_later(),
            None => {}
        }
    }

    fn follow_subject_later(&self) {
        let follow = weak_job(&self.this, Self::follow_subject);
        self.follow_timer.set(Some(Timer::after(FOLLOW_MILLISECONDS, follow)));
    }

    fn on_key(&self, _: &Event) {
        self.was_pointer_used_last.set(false);
        if self.visible().is_some() {
            dom::next_frame(weak_job(&self.this, Self::follow_subject));
        }
    }

    fn on_pointer(&self, event: &Event) {
        let (pointer, is_out) =
            (event.unchecked_ref::<PointerEvent>(), event.type_() == "pointerout");
        // A `pointerover` follows, unless the pointer has left the window.
        if pointer.pointer_type() == "touch" || is_out && pointer.related_target().is_some() {
            return;
        }
        self.pointer.set(dom::point_of(pointer));
        let visible = self.visible();
        let subject = match &visible {
            _ if is_out => None,
            Some(tooltip) if tooltip.track_pointer(self.pointer.get()) => {
                Some(tooltip.subject.clone())
            }
            _ => nearest_with(event, TEXT),
        };
        if self.under_pointer.replace(subject.clone()) == subject {
            return;
        }
        let hovered = self.hovered.borrow().as_ref().map(|candidate| candidate.subject.clone());
        let is_warm = visible.is_some() || event.time_stamp() < self.warm_until.get();
        let follow_pointer = weak_job(&self.this, |tooltips| {
            let subject = tooltips.under_pointer.borrow().clone();
            tooltips.offer(&tooltips.hovered, subject);
        });
        self.timer.set(None);
        match subject {
            _ if subject == hovered => {}
            Some(_) if is_warm => follow_pointer(),
            None if visible.is_some() => {
                self.warm_until.set(event.time_stamp() + WARM_MILLISECONDS);
                self.timer.set(Some(Timer::after(LEAVE_MILLISECONDS, follow_pointer)));
            }
            _ => {
                self.offer(&self.hovered, None);
                self.timer.set(Some(Timer::after(HOVER_MILLISECONDS, follow_pointer)));
            }
        }
    }

    fn on_press(&self, event: &Event) {
        self.was_pointer_used_last.set(true);
        if self.visible().is_some_and(|tooltip| dom::path_of(event).contains(&tooltip.element)) {
            return;
        }
        let is_touch = event.unchecked_ref::<PointerEvent>().pointer_type() == "touch";
        let subject = nearest_with(event, TEXT).filter(|_| !is_touch);
        let pressed = |subject: Element| {
            self.candidate(subject.clone(), CandidateState::Pressed(subject.get_attribute(TEXT)))
        };
        self.timer.set(None);
        self.under_pointer.replace(subject.clone());
        self.hovered.replace(subject.map(pressed));
        self.offer(&self.focused, None);
    }

    fn on_focus(&self, event: &Event) {
        // A text field matches `:focus-visible` after a click or a tap too.
        let is_by_keyboard = !self.was_pointer_used_last.get()
            && !focus::is_moved_by_us()
            && dom::path_of(event)
                .first()
                .is_some_and(|focused| dom::matches(focused, ":focus-visible"));
        self.offer(&self.focused, nearest_with(event, TEXT).filter(|_| is_by_keyboard));
    }

    fn on_scroll(&self, _: &Event) {
        self.change_candidates(|candidate| {
            if matches!(candidate.state, CandidateState::Ready | CandidateState::Covered) {
                let is_uncovered = is_uncovered(&candidate.subject, self.pointer.get());
                candidate.state =
                    if is_uncovered { CandidateState::Ready } else { CandidateState::Covered };
            }
        });
    }
}
