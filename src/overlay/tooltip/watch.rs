//! When a tooltip shows. The whole page shares one set of listeners, which go with the last setter.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, PointerEvent};

use super::shown::{DESCRIBED_BY, PLACEMENT, Shown, TEXT, text_of};
use crate::{
    dom::{self, Listener, Mutations, Resizes, Timer},
    overlay,
};

const HOVER_MILLISECONDS: u16 = 400;
/// Time to cross the gap to the tooltip.
const LEAVE_MILLISECONDS: u16 = 150;
/// For this long after the pointer left one tooltip, the next shows at once.
const WARM_MILLISECONDS: f64 = 400.0;

type Watched = (Rc<Shown>, Option<Mutations>, Option<Resizes>);

#[derive(Default)]
pub struct Tooltips {
    shown: RefCell<Option<Watched>>,
    /// The element under the pointer. A press or Escape hides its tooltip until the pointer leaves.
    hovered: RefCell<Option<Element>>,
    is_by_focus: Cell<bool>,
    timer: Cell<Option<Timer>>,
    warm_until: Cell<f64>,
    listeners: RefCell<Vec<Listener>>,
}

thread_local! {
    static TOOLTIPS: RefCell<Weak<Tooltips>> = const { RefCell::new(Weak::new()) };
}

impl Tooltips {
    pub fn get() -> Rc<Self> {
        TOOLTIPS.with_borrow(Weak::upgrade).unwrap_or_else(|| {
            let all = Rc::<Self>::default();
            TOOLTIPS.set(Rc::downgrade(&all));
            let on = |name, handle: fn(&Rc<Self>, &Event)| {
                let weak = Rc::downgrade(&all);
                Listener::capturing(&window(), name, move |event: &Event| {
                    // The text is in an attribute, so one wasm module can serve all on the page.
                    if dom::claim(event, "__leptosAttachedTooltip") {
                        weak.upgrade().inspect(|all| handle(all, event));
                    }
                })
            };
            all.listeners.replace(vec![
                on("pointerover", Self::on_pointer),
                on("pointerout", Self::on_pointer),
                on("pointerdown", Self::on_press),
                on("focusin", Self::on_focus),
                on("focusout", Self::on_blur),
                on("keydown", Self::on_key),
                on("scroll", |it, _| it.update()),
                on("resize", |it, _| it.update()),
            ]);
            all
        })
    }

    fn job(self: &Rc<Self>, run: impl Fn(&Rc<Self>) + 'static) -> impl Fn() + 'static {
        let weak = Rc::downgrade(self);
        move || _ = weak.upgrade().inspect(&run)
    }

    fn current(&self) -> Option<Rc<Shown>> {
        self.shown.borrow().as_ref().map(|shown| shown.0.clone())
    }

    fn show(self: &Rc<Self>, subject: Element, is_by_focus: bool) {
        self.hide();
        self.is_by_focus.set(is_by_focus);
        let shown = Shown::new(subject).map(|shown| {
            let (names, update) =
                ([TEXT, PLACEMENT, DESCRIBED_BY, "open"], || self.job(|it| it.update()));
            let changes = Mutations::around(&shown.subject, &names, update());
            let resizes = Resizes::of(&[&shown.subject], update());
            (Rc::new(shown), changes, resizes)
        });
        self.shown.replace(shown);
    }

    fn hide(&self) {
        self.timer.set(None);
        self.is_by_focus.set(false);
        self.shown.take();
    }

    fn update(&self) {
        if self.current().is_some_and(|shown| !shown.update()) {
            self.hide();
        }
    }

    fn is_on_tip(&self, event: &Event) -> bool {
        self.current().is_some_and(|shown| dom::path_of(event).contains(&shown.tip))
    }

    fn on_pointer(self: &Rc<Self>, event: &Event) {
        let (pointer, is_out) =
            (event.unchecked_ref::<PointerEvent>(), event.type_() == "pointerout");
        // A `pointerover` follows, unless the pointer has left the window.
        if pointer.pointer_type() == "touch" || is_out && pointer.related_target().is_some() {
            return;
        }
        let shown = self.current().map(|shown| shown.subject.clone());
        let subject = match (is_out, self.is_on_tip(event)) {
            (true, _) => None,
            (_, true) => shown.clone(),
            _ => overlay::nearest_with(event, TEXT).filter(|it| text_of(it).is_some()),
        };
        if self.hovered.replace(subject.clone()) == subject {
            return;
        }
        self.timer.set(None);
        let is_warm = shown.is_some() || event.time_stamp() < self.warm_until.get();
        match subject {
            Some(subject) if Some(&subject) == shown.as_ref() => {}
            Some(subject) if is_warm => self.show(subject, false),
            Some(subject) => {
                let show = self.job(move |it| it.show(subject.clone(), false));
                self.timer.set(Some(Timer::after(HOVER_MILLISECONDS, show)));
            }
            None if shown.is_some() && !self.is_by_focus.get() => {
                self.warm_until.set(event.time_stamp() + WARM_MILLISECONDS);
                self.timer.set(Some(Timer::after(LEAVE_MILLISECONDS, self.job(|it| it.hide()))));
            }
            None => {}
        }
    }

    fn on_press(self: &Rc<Self>, event: &Event) {
        if !self.is_on_tip(event) {
            self.hide();
        }
    }

    fn on_focus(self: &Rc<Self>, event: &Event) {
        let is_by_keys =
            dom::path_of(event).first().is_some_and(|it| dom::matches(it, ":focus-visible"));
        if let Some(subject) = overlay::nearest_with(event, TEXT).filter(|_| is_by_keys) {
            self.show(subject, true);
        }
    }

    fn on_blur(self: &Rc<Self>, _: &Event) {
        if self.is_by_focus.get() {
            self.hide();
        }
    }

    fn on_key(self: &Rc<Self>, event: &Event) {
        if self.current().is_some() && dom::key_of(event) == "Escape" {
            event.prevent_default();
            event.stop_immediate_propagation();
            self.hide();
        }
    }
}
