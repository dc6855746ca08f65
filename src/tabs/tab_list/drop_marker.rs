//! Shows where in a row a dragged tab would land, and scrolls the row at its ends.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use web_sys::Element;

use super::{
    index_of,
    overflow::{axis_of, scroll_by},
};
use crate::dom::{self, Axis, Point, Timer, weak_job};

/// The row scrolls while the pointer is this near to its end.
const SCROLL_MARGIN: f64 = 24.0;
const FRAME_MILLISECONDS: u16 = 16;
const ATTRIBUTE: &str = "data-attached-drop";

#[derive(Clone)]
pub struct Landing {
    /// The tab that the dragged one would be next to.
    pub beside: Element,
    pub is_after: bool,
}

type Accepts = Box<dyn Fn(&Landing) -> bool>;

pub struct DropMarker {
    this: Weak<Self>,
    dragged: Element,
    accepts: Accepts,
    /// The row that the pointer is over, and where.
    pointer: RefCell<Option<(Element, Point)>>,
    landing: RefCell<Option<Landing>>,
    next_scroll: Cell<Option<Timer>>,
}

impl DropMarker {
    /// A landing that `accepts` refuses is not marked.
    pub fn new(dragged: Element, accepts: Accepts) -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            dragged,
            accepts,
            pointer: RefCell::default(),
            landing: RefCell::default(),
            next_scroll: Cell::new(None),
        })
    }

    pub fn move_to(&self, pointer: Option<(Element, Point)>) {
        self.pointer.replace(pointer);
        self.update();
    }

    /// `None` if the tab would stay where it is, or if the app has removed either tab.
    pub fn landing(&self) -> Option<Landing> {
        let landing = self.landing.borrow().clone();
        landing.filter(|landing| landing.beside.is_connected() && self.dragged.is_connected())
    }

    fn update(&self) {
        let landing = self.pointer.borrow().as_ref().and_then(|(list, point)| {
            self.scroll_at_ends(list, *point);
            self.landing_in(list, *point).filter(&self.accepts)
        });
        self.mark(landing);
    }

    fn mark(&self, landing: Option<Landing>) {
        if let Some(old) = self.landing.take() {
            _ = old.beside.remove_attribute(ATTRIBUTE);
        }
        if let Some(Landing { beside, is_after }) = &landing {
            _ = beside.set_attribute(ATTRIBUTE, if *is_after { "after" } else { "before" });
        }
        self.landing.replace(landing);
    }

    fn scroll_at_ends(&self, list: &Element, point: Point) {
        let axis = axis_of(list);
        let (at, row) = (point[axis], dom::viewport_bounds(list)[axis]);
        let depth =
            (at - row.start - SCROLL_MARGIN).min(0.0) + (at - row.end + SCROLL_MARGIN).max(0.0);
        if depth != 0.0 {
            scroll_by(list, (depth / 2.0).clamp(-SCROLL_MARGIN, SCROLL_MARGIN));
            let again = weak_job(&self.this, Self::update);
            self.next_scroll.set(Some(Timer::after(FRAME_MILLISECONDS, again)));
        }
    }

    /// The dragged tab goes past every tab whose middle the pointer has passed.
    fn landing_in(&self, list: &Element, point: Point) -> Option<Landing> {
        let axis = axis_of(list);
        let row = dom::viewport_bounds(list)[axis];
        let at = point[axis].max(row.start).min(row.end);
        let is_reversed = axis == Axis::X && dom::is_rtl(list);
        let own = list.contains(Some(&self.dragged)).then(|| index_of(&self.dragged));
        let mut landing = None;
        for (index, tab) in dom::children(list).enumerate() {
            let span = dom::viewport_bounds(&tab)[axis];
            if Some(index) == own || span.size() == 0.0 {
                continue;
            }
            let is_after = (at > span.middle()) != is_reversed;
            if own.is_none_or(|own| is_after == (index > own)) {
                landing = Some(Landing { beside: tab, is_after });
            }
            if !is_after {
                break;
            }
        }
        landing
    }
}

impl Drop for DropMarker {
    fn drop(&mut self) {
        self.mark(None);
    }
}
