//! Dragging with a mouse, a pen or a finger, for splitters, tabs, sortable lists and trees.
//!
//! This uses pointer events. HTML's drag and drop does not work with most touch screens, nor in
//! Tauri's web view.

mod drop_line;
mod edge_scroll;
mod floating;
mod move_queue;
mod picture;

use std::{
    cell::{Cell, RefCell},
    mem,
    rc::{Rc, Weak},
};

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, EventTarget, HtmlElement, MouseEvent, PointerEvent};

pub use self::{
    drop_line::{DropLine, Line},
    edge_scroll::{EdgeScroll, Scroller, scrollers_around},
    floating::Floating,
    move_queue::MoveQueue,
    picture::{Dragged, Picture},
};
use super::{
    Axis, Listener, Point, Timer, find_all,
    layers::{Layer, LayerKind},
    point_of,
    reach::{self, Reach},
    set_flag, weak_handler, weak_job,
};

/// A press that moves no further than this is still a click.
const CLICK_PIXELS: f64 = 5.0;
/// A resting finger moves no further than this.
const REST_PIXELS: f64 = 10.0;
pub const LONG_PRESS_MILLISECONDS: u16 = 300;

/// What turns a press into a drag.
#[derive(Clone, Copy, PartialEq)]
pub enum Activation {
    AtOnce,
    /// Moving a few pixels.
    Move,
    /// Moving along this axis. A move across it is left to scroll the page.
    MoveAlong(Axis),
    /// Resting for a moment. An earlier move is left to scroll.
    LongPress,
}

/// What one drag does. The handle has `data-dragging` from just after `began` to the end.
pub trait Gesture {
    fn began(&mut self) {}

    fn moved(&mut self, from: Point, to: Point);

    fn released(self: Box<Self>);

    /// Escape was pressed, a modal dialog opened, or the browser took the pointer.
    fn cancelled(self: Box<Self>) {}

    /// The button was released where the page could not see it.
    fn release_missed(self: Box<Self>) {
        self.cancelled();
    }
}

pub struct DragStart {
    /// The element that captures the pointer.
    pub handle: Element,
    pub activation: Activation,
    pub gesture: Box<dyn Gesture>,
}

type OnPress = Box<dyn Fn(&PointerEvent) -> Option<DragStart>>;

/// Listens for drags that start inside one element, until it is dropped.
pub struct Drags {
    this: Weak<Self>,
    on_press: OnPress,
    press: RefCell<Option<Press>>,
    /// The click or double-click that ends a drag must do nothing.
    prevents_click: Cell<bool>,
    timer: Cell<Option<Timer>>,
    _listeners: [Listener; 4],
}

struct Press {
    pointer_id: i32,
    from: Point,
    handle: Element,
    activation: Activation,
    /// Whether the pointer has gone further than a resting finger does.
    has_left: bool,
    /// `None` once cancelled, and while it is being called.
    gesture: Option<Box<dyn Gesture>>,
    /// Present while dragging.
    layer: Option<Rc<Layer>>,
    _listeners: [Listener; 7],
}

impl Press {
    /// Ends the drag, if it has begun, and returns its gesture.
    fn stop(&mut self) -> Option<Box<dyn Gesture>> {
        set_flag(&self.handle, "data-dragging", false);
        let was_dragging = self.layer.take().is_some();
        self.gesture.take().filter(|_| was_dragging)
    }
}

impl Drop for Press {
    fn drop(&mut self) {
        self.stop();
    }
}

fn listen(
    this: &Weak<Drags>,
    target: &EventTarget,
    name: &'static str,
    method: fn(&Drags, &Event),
) -> Listener {
    Listener::capturing(target, name, weak_handler(this, method))
}

impl Drags {
    /// `on_press` gets each press of the main button in `element`, and says what it would drag.
    pub fn listen(element: &EventTarget, on_press: OnPress) -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            on_press,
            press: RefCell::default(),
            prevents_click: Cell::new(false),
            timer: Cell::new(None),
            _listeners: [
                listen(this, element, "pointerdown", Self::on_down),
                // Safari lets only a listener that was there before the touch prevent its scroll.
                listen(this, element, "touchmove", Self::prevent_while_dragging),
                listen(this, element, "click", Self::prevent_after_drag),
                listen(this, element, "dblclick", Self::prevent_after_drag),
            ],
        })
    }

    fn on_down(&self, event: &Event) {
        let event: &PointerEvent = event.unchecked_ref();
        if event.button() != 0 || !event.is_primary() {
            return;
        }
        if let Some(gesture) = self.stop() {
            gesture.release_missed();
        }
        let Some(DragStart { handle, activation, gesture }) = (self.on_press)(event) else {
            return;
        };
        let on = |name, method| listen(&self.this, &document(), name, method);
        self.press.replace(Some(Press {
            pointer_id: event.pointer_id(),
            from: point_of(event),
            handle,
            activation,
            has_left: false,
            gesture: Some(gesture),
            layer: None,
            _listeners: [
                on("pointermove", Self::on_move),
                on("pointerup", |drags, event| drags.on_up(event, Gesture::released)),
                on("pointercancel", |drags, event| drags.on_up(event, Gesture::cancelled)),
                on("focusin", |drags, _| drags.cancel_if_out_of_reach()),
                on("contextmenu", Self::prevent_while_dragging),
                // WebKit would select the text that the pointer passes over.
                on("selectstart", Self::prevent_while_dragging),
                on("dragstart", |_, event| event.prevent_default()),
            ],
        }));
        self.prevents_click.set(false);
        let pick_up = || Timer::after(LONG_PRESS_MILLISECONDS, weak_job(&self.this, Self::begin));
        self.timer.set((activation == Activation::LongPress).then(pick_up));
        if activation == Activation::AtOnce {
            self.begin();
        }
    }

    fn begin(&self) {
        let Some((handle, pointer_id)) = self.press.borrow_mut().as_mut().and_then(|press| {
            press.gesture.as_ref()?;
            let cancel = weak_job(&self.this, Self::cancel);
            let dismiss = Box::new(move |_| cancel());
            let layer = Layer::push(&press.handle, LayerKind::Transient, Vec::new(), dismiss);
            press.layer = Some(Rc::new(layer));
            Some((press.handle.clone(), press.pointer_id))
        }) else {
            return;
        };
        // The browser closes these only when the pointer is released.
        let root = handle.get_root_node();
        for popover in find_all(root.unchecked_ref(), ":popover-open:not([popover=manual])") {
            if !reach::contains(&popover, &handle) {
                _ = popover.unchecked_ref::<HtmlElement>().hide_popover();
            }
        }
        self.call(&|gesture| gesture.began());
        if self.is_dragging() {
            set_flag(&handle, "data-dragging", true);
            // Otherwise an iframe under the pointer would get its events.
            _ = handle.set_pointer_capture(pointer_id);
        }
    }

    /// A gesture calls the app, which may do anything, and may end the drag.
    fn call(&self, method: &dyn Fn(&mut dyn Gesture)) {
        let gesture = self.press.borrow_mut().as_mut().and_then(|press| press.gesture.take());
        let Some(mut gesture) = gesture else { return };
        method(&mut *gesture);
        if let Some(press @ Press { layer: Some(_), .. }) = &mut *self.press.borrow_mut() {
            press.gesture = Some(gesture);
            return;
        }
        gesture.cancelled();
    }

    fn cancel_if_out_of_reach(&self) {
        let handle = self.press.borrow().as_ref().map(|press| press.handle.clone());
        if handle.is_some_and(|it| it.is_connected() && !Reach::near(&it).includes(&it)) {
            self.cancel();
        }
    }

    /// Ends the drag as Escape does.
    pub fn cancel(&self) {
        if let Some(gesture) = self.stop() {
            gesture.cancelled();
        }
    }

    fn stop(&self) -> Option<Box<dyn Gesture>> {
        self.press.borrow_mut().as_mut()?.stop()
    }

    fn is_dragging(&self) -> bool {
        self.press.borrow().iter().any(|press| press.layer.is_some())
    }

    fn prevent_while_dragging(&self, event: &Event) {
        if self.is_dragging() {
            event.prevent_default();
        }
    }

    fn prevent_after_drag(&self, event: &Event) {
        // A click that counts no presses is the app's own, or a key's.
        if self.prevents_click.get() && event.unchecked_ref::<MouseEvent>().detail() > 0 {
            event.prevent_default();
            event.stop_propagation();
        }
    }

    /// Where the press began and what activates it, if `event` is of its pointer.
    fn press_of(&self, event: &Event) -> Option<(Point, Activation)> {
        let pointer_id = event.unchecked_ref::<PointerEvent>().pointer_id();
        let press = self.press.borrow();
        press
            .as_ref()
            .filter(|press| press.pointer_id == pointer_id)
            .map(|press| (press.from, press.activation))
    }

    fn on_move(&self, event: &Event) {
        let Some((from, activation)) = self.press_of(event) else { return };
        let pointer: &PointerEvent = event.unchecked_ref();
        if pointer.buttons() == 0 && event.is_trusted() {
            return self.on_up(event, Gesture::release_missed);
        }
        let to = point_of(pointer);
        let moved = |axis: Axis| (to[axis] - from[axis]).abs();
        match activation {
            _ if self.is_dragging() => {}
            Activation::LongPress if from.distance_to(to) > REST_PIXELS => drop(self.stop()),
            Activation::Move if from.distance_to(to) > CLICK_PIXELS => self.begin(),
            Activation::MoveAlong(axis) if moved(axis) > CLICK_PIXELS.max(moved(axis.other())) => {
                self.begin()
            }
            _ => {}
        }
        let distance = from.distance_to(to);
        let (layer, had_left) = match &mut *self.press.borrow_mut() {
            Some(Press { layer: Some(layer), has_left, .. }) => {
                (layer.clone(), mem::replace(has_left, *has_left || distance > REST_PIXELS))
            }
            _ => return,
        };
        self.prevents_click.set(self.prevents_click.get() || distance > CLICK_PIXELS);
        if !had_left && distance > REST_PIXELS {
            // A finger that rested for long enough has opened one.
            layer.dismiss_menus_above();
        }
        if had_left || distance > REST_PIXELS || activation != Activation::LongPress {
            self.call(&|gesture| gesture.moved(from, to));
        }
    }

    fn on_up(&self, event: &Event, end: fn(Box<dyn Gesture>)) {
        if self.press_of(event).is_some() {
            self.cancel_if_out_of_reach();
            let gesture = self.stop();
            self.press.take();
            let allow_clicks = weak_job(&self.this, |drags| drags.prevents_click.set(false));
            self.timer.set(Some(Timer::after(0, allow_clicks)));
            if let Some(gesture) = gesture {
                end(gesture);
            }
        }
    }
}
