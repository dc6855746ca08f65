//! Shows where in a row a dragged tab would land, and scrolls the row at its ends.

use std::{
    cell::{OnceCell, RefCell},
    rc::Rc,
};

use web_sys::Element;

use super::{index_of, overflow::axis_of};
use crate::dom::{
    self, Axis, PerAxis, Point,
    drag::{DropLine, EdgeScroll, Line, Scroller},
    weak_job,
};

const ATTRIBUTE: &str = "data-attached-drop";

#[derive(Clone)]
pub struct Landing {
    /// The tab that the dragged one would be next to.
    pub beside: Element,
    pub is_after: bool,
}

type Accepts = Box<dyn Fn(&Landing) -> bool>;

pub struct DropMarker {
    dragged: Element,
    accepts: Accepts,
    /// The row that the pointer is over, and where.
    pointer: RefCell<Option<(Element, Point)>>,
    landing: RefCell<Option<Landing>>,
    line: OnceCell<DropLine>,
    scroll: Rc<EdgeScroll>,
}

impl DropMarker {
    /// A landing that `accepts` refuses is not marked.
    pub fn new(dragged: Element, accepts: Accepts) -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            dragged,
            accepts,
            pointer: RefCell::default(),
            landing: RefCell::default(),
            line: OnceCell::new(),
            scroll: EdgeScroll::new(Box::new(weak_job(this, Self::update))),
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
        let line = self.line.get_or_init(|| DropLine::new(&self.dragged));
        let Some((list, point)) = self.pointer.borrow().clone() else {
            self.scroll.follow(Vec::new(), Point::default());
            line.show(None);
            return self.mark(None);
        };
        let (view, scrolls) =
            (dom::viewport_bounds(&list), PerAxis::from_fn(|it| it == axis_of(&list)));
        self.scroll.follow(vec![Scroller { element: list.clone(), view, scrolls }], point);
        let landing = self.landing_in(&list, point).filter(&self.accepts);
        line.show(landing.as_ref().map(|landing| (line_of(landing, &list), &list)));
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

    /// The dragged tab goes past every tab whose middle the pointer has passed.
    fn landing_in(&self, list: &Element, point: Point) -> Option<Landing> {
        let axis = axis_of(list);
        let at = dom::viewport_bounds(list)[axis].nearest_to(point[axis]);
        let is_reversed = is_reversed(list);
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

fn is_reversed(list: &Element) -> bool {
    axis_of(list) == Axis::X && dom::is_rtl(list)
}

fn line_of(landing: &Landing, list: &Element) -> Line {
    let (axis, tab) = (axis_of(list), dom::viewport_bounds(&landing.beside));
    let at = if landing.is_after == is_reversed(list) { tab[axis].start } else { tab[axis].end };
    Line { axis, at, across: tab[axis.other()] }
}

impl Drop for DropMarker {
    fn drop(&mut self) {
        self.mark(None);
    }
}
