//! Scrolling while a drag is near the edge of a scroller.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, ScrollBehavior, ScrollToOptions};

use crate::dom::{self, Axis, PerAxis, Point, Span, Timer, weak_job};

/// Scrolling starts this near to an edge, or within a fifth of a small scroller.
const MARGIN: f64 = 48.0;
const TICK_MILLISECONDS: u16 = 16;
const PIXELS_PER_TICK: Span = Span { start: 2.0, end: 20.0 };
const SNAP: &str = "scroll-snap-type";

pub struct Scroller {
    pub element: Element,
    /// Its box in the viewport.
    pub view: PerAxis<Span>,
    /// Along which axes the user can scroll it, and so could scroll it back.
    pub scrolls: PerAxis<bool>,
}

fn has_overflow(element: &Element, keywords: [&str; 2]) -> PerAxis<bool> {
    let overflow = |axis: Axis| dom::computed(element, axis.pick("overflow-x", "overflow-y"));
    PerAxis::from_fn(|axis| keywords.contains(&overflow(axis).as_str()))
}

/// The scrollers that move `element`, from itself outward. The last is the window.
pub fn scrollers_around(element: &Element) -> Vec<Scroller> {
    let (mut found, mut next) = (Vec::new(), Some(element.clone()));
    let mut window_scrolls = PerAxis { x: true, y: true };
    while let Some(element) = next {
        if dom::matches(&element, "html,body") {
            let is_locked = has_overflow(&element, ["hidden", "clip"]);
            window_scrolls = PerAxis::from_fn(|axis| window_scrolls[axis] && !is_locked[axis]);
        }
        if Some(&element) == document().scrolling_element().as_ref() {
            let size = PerAxis { x: element.client_width(), y: element.client_height() };
            let view = PerAxis::from_fn(|axis| Span { start: 0.0, end: size[axis].into() });
            found.push(Scroller { element, view, scrolls: window_scrolls });
            break;
        }
        next = dom::parent_or_host(&element)
            .filter(|_| !dom::matches(&element, ":modal,:popover-open"));
        let scrolls = has_overflow(&element, ["auto", "scroll"]);
        if scrolls.x || scrolls.y {
            found.push(Scroller { view: dom::viewport_bounds(&element), element, scrolls });
        }
    }
    found
}

/// How far one tick scrolls with the pointer at `at`. It is negative toward the start.
fn step(view: Span, at: f64) -> Option<f64> {
    let margin = MARGIN.min(view.size() / 5.0);
    let depth = (at - view.start - margin).min(0.0) + (at - view.end + margin).max(0.0);
    let share = (depth.abs() / margin).min(1.0);
    let pixels = PIXELS_PER_TICK.start + PIXELS_PER_TICK.size() * share * share;
    (depth != 0.0).then(|| pixels.copysign(depth))
}

/// Scrolls by the clock, so that its speed does not depend on how often the pointer moves.
pub struct EdgeScroll {
    this: Weak<Self>,
    on_scroll: Box<dyn Fn()>,
    pointer: RefCell<(Vec<Scroller>, Point)>,
    next_tick: Cell<Option<Timer>>,
    /// A scroller that snaps would undo each step. These have that turned off, and had this inline value.
    unsnapped: RefCell<Vec<(Element, String)>>,
}

impl EdgeScroll {
    /// `on_scroll` should measure again, and call [`follow`](Self::follow).
    pub fn new(on_scroll: Box<dyn Fn()>) -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            on_scroll,
            pointer: RefCell::default(),
            next_tick: Cell::new(None),
            unsnapped: RefCell::default(),
        })
    }

    /// On each axis, scrolls the first of `scrollers` that has `point` near an edge, and has room.
    pub fn follow(&self, scrollers: Vec<Scroller>, point: Point) {
        self.pointer.replace((scrollers, point));
        let start = || Timer::after(TICK_MILLISECONDS, weak_job(&self.this, Self::tick));
        self.next_tick.set(Some(self.next_tick.take().unwrap_or_else(start)));
    }

    fn tick(&self) {
        self.next_tick.take();
        let (scrollers, point) = self.pointer.take();
        let mut has_scrolled = false;
        for axis in Axis::BOTH {
            has_scrolled |= scrollers.iter().any(|Scroller { element, view, scrolls }| {
                scrolls[axis]
                    && step(view[axis], point[axis])
                        .is_some_and(|by| self.scroll(element, axis, by))
            });
        }
        if has_scrolled {
            (self.on_scroll)();
        }
    }

    /// Returns whether the element has moved.
    fn scroll(&self, element: &Element, axis: Axis, pixels: f64) -> bool {
        if dom::computed(element, SNAP) != "none" {
            let own = element.unchecked_ref::<HtmlElement>().style().get_property_value(SNAP);
            self.unsnapped.borrow_mut().push((element.clone(), own.unwrap_or_default()));
            dom::set_style(element, SNAP, "none");
        }
        let position = || (element.scroll_left(), element.scroll_top());
        let (before, options) = (position(), ScrollToOptions::new());
        options.set_left(axis.pick(pixels, 0.0));
        options.set_top(axis.pick(0.0, pixels));
        options.set_behavior(ScrollBehavior::Instant);
        element.scroll_by_with_scroll_to_options(&options);
        position() != before
    }
}

impl Drop for EdgeScroll {
    fn drop(&mut self) {
        while let Some((element, own)) = self.unsnapped.get_mut().pop() {
            dom::set_style(&element, SNAP, &own);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_faster_nearer_to_an_edge_and_still_in_the_middle() {
        let view = Span { start: 100.0, end: 600.0 };
        let steps =
            [50.0, 100.0, 124.0, 148.0, 350.0, 552.0, 576.0, 600.0].map(|at| step(view, at));
        let expected =
            [Some(-20.0), Some(-20.0), Some(-6.5), None, None, None, Some(6.5), Some(20.0)];
        assert_eq!(steps, expected);
        assert_eq!(step(Span { start: 0.0, end: 60.0 }, 30.0), None);
    }
}
