//! Dragging a tab along its list. HTML's drag and drop would leave out most fingers.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use leptos::prelude::document;
use web_sys::{Element, Event, PointerEvent};

use super::{
    close,
    strip::{index_of, is_vertical},
};
use crate::dom::{self, Listener, Timer};

/// The pixels that a press may wander and still be a click.
const SLOP: f64 = 5.0;
/// Where a swipe scrolls the list, a finger rests this many milliseconds to pick a tab up.
const HOLD: u16 = 300;
/// The list scrolls while the pointer is this near its end.
const MARGIN: f64 = 24.0;
const DROP: &str = "data-attached-drop";

pub(super) struct Drags {
    _state: Rc<State>,
    _listeners: [Listener; 3],
}

struct State {
    list: Element,
    on_drop: Box<dyn Fn((usize, usize))>,
    press: RefCell<Option<Press>>,
    /// The click that ends a drag selects nothing.
    swallows_click: Cell<bool>,
    timer: Cell<Option<Timer>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// A finger that may yet mean to scroll.
    Resting,
    Pressed,
    Dragging,
    Cancelled,
}

struct Press {
    pointer: i32,
    tab: Element,
    from: (f64, f64),
    at: (f64, f64),
    phase: Phase,
    /// The tab whose place it would take.
    landing: Option<Element>,
    _listeners: Vec<Listener>,
}

type Handle = fn(&Rc<State>, &PointerEvent) -> Option<()>;

impl Drags {
    pub fn listen(list: &Element, on_drop: Box<dyn Fn((usize, usize))>) -> Self {
        let state = Rc::new(State {
            list: list.clone(),
            on_drop,
            press: RefCell::default(),
            swallows_click: Cell::new(false),
            timer: Cell::new(None),
        });
        // Safari lets only a listener that was there before the touch stop its scroll.
        let handles: [(&str, Handle); 3] =
            [("pointerdown", State::press), ("touchmove", State::claim), ("click", State::click)];
        let listeners = handles.map(|(name, handle)| state.listener(list, name, handle));
        Self { _state: state, _listeners: listeners }
    }
}

impl Press {
    fn land(&mut self, landing: Option<Element>, side: &str) {
        self.landing.take().inspect(|tab| _ = tab.remove_attribute(DROP));
        landing.as_ref().inspect(|tab| _ = tab.set_attribute(DROP, side));
        self.landing = landing;
    }

    fn pick_up(&mut self) {
        self.phase = Phase::Dragging;
        _ = self.tab.set_attribute("data-dragging", "");
        // So that an iframe under the pointer takes nothing away.
        _ = self.tab.set_pointer_capture(self.pointer);
    }

    fn cancel(&mut self) {
        self.phase = Phase::Cancelled;
        self.land(None, "");
        _ = self.tab.remove_attribute("data-dragging");
    }
}

impl Drop for Press {
    fn drop(&mut self) {
        self.cancel();
    }
}

impl State {
    fn listener(
        self: &Rc<Self>,
        on: &web_sys::EventTarget,
        name: &'static str,
        handle: Handle,
    ) -> Listener {
        let this = Rc::downgrade(self);
        Listener::capturing(on, name, move |event| _ = this.upgrade().map(|it| handle(&it, event)))
    }

    fn after(self: &Rc<Self>, milliseconds: u16, job: fn(&Rc<Self>) -> Option<()>) {
        let this = Rc::downgrade(self);
        self.timer
            .set(Some(Timer::after(milliseconds, move || _ = this.upgrade().map(|it| job(&it)))));
    }

    fn press(self: &Rc<Self>, event: &PointerEvent) -> Option<()> {
        let is_tab = |it: &Element| it.parent_element().as_ref() == Some(&self.list);
        let tab = dom::path_of(event).into_iter().find(is_tab)?;
        if event.button() != 0
            || !event.is_primary()
            || close::is_on_button(event)
            || dom::matches(&tab, ":disabled")
        {
            return None;
        }
        let list = &self.list;
        let overflows = list.scroll_width() > list.client_width()
            || list.scroll_height() > list.client_height();
        let rests = overflows && event.pointer_type() == "touch";
        let handles: [(&str, Handle); 6] = [
            ("pointermove", Self::follow),
            ("pointerup", Self::release),
            ("pointercancel", |this, _| this.press.take().map(drop)),
            ("keydown", Self::escape),
            ("contextmenu", Self::claim),
            ("dragstart", |_, event| Some(event).map(|it| Event::prevent_default(it))),
        ];
        self.press.replace(Some(Press {
            pointer: event.pointer_id(),
            tab,
            from: dom::point_of(event),
            at: dom::point_of(event),
            phase: if rests { Phase::Resting } else { Phase::Pressed },
            landing: None,
            _listeners: handles
                .map(|(name, handle)| self.listener(&document(), name, handle))
                .into(),
        }));
        self.swallows_click.set(false);
        self.after(HOLD, |this| {
            this.press
                .borrow_mut()
                .as_mut()
                .filter(|it| it.phase == Phase::Resting)
                .map(Press::pick_up)
        });
        Some(())
    }

    /// Keeps the browser from scrolling, or from showing its menu, under a tab that is picked up.
    fn claim(self: &Rc<Self>, event: &PointerEvent) -> Option<()> {
        (self.press.borrow().as_ref()?.phase == Phase::Dragging).then(|| event.prevent_default())
    }

    fn click(self: &Rc<Self>, event: &PointerEvent) -> Option<()> {
        self.swallows_click.take().then(|| event.prevent_default())
    }

    fn escape(self: &Rc<Self>, event: &PointerEvent) -> Option<()> {
        let mut press = self.press.borrow_mut();
        press
            .as_mut()
            .filter(|it| it.phase == Phase::Dragging && dom::key_of(event) == "Escape")?
            .cancel();
        event.prevent_default();
        event.stop_propagation();
        Some(())
    }

    fn follow(self: &Rc<Self>, event: &PointerEvent) -> Option<()> {
        {
            let mut press = self.press.borrow_mut();
            let press = press.as_mut().filter(|it| it.pointer == event.pointer_id())?;
            press.at = dom::point_of(event);
            let (x, y) = ((press.at.0 - press.from.0).abs(), (press.at.1 - press.from.1).abs());
            let (along, across) = if is_vertical(&self.list) { (y, x) } else { (x, y) };
            match press.phase {
                Phase::Resting if along.max(across) > 2.0 * SLOP => press.cancel(),
                // A finger that moves across the list scrolls the page.
                Phase::Pressed
                    if along > SLOP && (along > across || event.pointer_type() != "touch") =>
                {
                    press.pick_up()
                }
                _ => {}
            }
            if press.phase == Phase::Dragging && along > SLOP {
                self.swallows_click.set(true);
            }
        }
        self.aim()
    }

    /// Marks where the tab would land, and scrolls the list at its ends.
    fn aim(self: &Rc<Self>) -> Option<()> {
        let mut press = self.press.borrow_mut();
        let press = press.as_mut().filter(|it| it.phase == Phase::Dragging)?;
        let is_vertical = is_vertical(&self.list);
        let ends = |element: &Element| {
            let rect = element.get_bounding_client_rect();
            if is_vertical { (rect.top(), rect.bottom()) } else { (rect.left(), rect.right()) }
        };
        let (at, (start, end)) =
            (if is_vertical { press.at.1 } else { press.at.0 }, ends(&self.list));
        let push = ((at - start - MARGIN).min(0.0) + (at - end + MARGIN).max(0.0)) / 2.0;
        if push != 0.0 {
            let push = push.clamp(-MARGIN, MARGIN);
            let (x, y) = if is_vertical { (0.0, push) } else { (push, 0.0) };
            self.list.scroll_by_with_x_and_y(x, y);
            self.after(16, Self::aim);
        }

        // It takes the place of the farthest tab whose middle the pointer has passed.
        let (own, is_reversed) = (index_of(&press.tab), !is_vertical && dom::is_rtl(&self.list));
        let tabs = dom::find_all(&self.list, ":scope > *").into_iter().zip(0..);
        let mut passed = tabs.filter(|(tab, index)| {
            let (from, to) = ends(tab);
            *index != own
                && from != to
                && (at.max(start).min(end) > from.midpoint(to)) == ((*index > own) != is_reversed)
        });
        let first = passed.next();
        let landing = if first.as_ref().is_some_and(|(_, index)| *index > own) {
            passed.last().or(first)
        } else {
            first
        };
        let is_after = landing.as_ref().is_some_and(|(_, index)| *index > own);
        press.land(landing.map(|(tab, _)| tab), if is_after { "after" } else { "before" });
        Some(())
    }

    fn release(self: &Rc<Self>, event: &PointerEvent) -> Option<()> {
        let press = self.press.borrow_mut().take_if(|it| it.pointer == event.pointer_id())?;
        self.after(0, |this| this.swallows_click.take().then_some(()));
        // The app may have changed the tabs since the last move.
        let landing =
            press.landing.as_ref().filter(|it| it.is_connected() && press.tab.is_connected())?;
        let change = (index_of(&press.tab), index_of(landing));
        drop(press);
        (self.on_drop)(change);
        Some(())
    }
}
