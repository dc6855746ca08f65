//! Dragging an item: what starts a drag, and where the item would land.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::document;
use web_sys::{Element, PointerEvent};

use super::{
    SortableMove,
    grip::DRAGGABLE,
    lists::{Choices, Measured, Place},
    options::{HANDLE, ITEM, LIST, Options},
};
use crate::dom::{
    self, Axis, CONTROL, Listener, Mutations, Point, Span,
    drag::{
        Activation, DragStart, Dragged, DropLine, EdgeScroll, Gesture, Line, Picture, Scroller,
        scrollers_around,
    },
    flow::{Rect, visible_box},
    weak_handler, weak_job,
};

/// A drop this close to a list goes into it.
const NEAR_PIXELS: f64 = 32.0;

/// What a drag needs of its Sortable.
pub trait Host {
    /// Puts sliding items in their places.
    fn end_slides(&self);

    fn cancel_drag(&self);

    /// `dropped_at` is the corner of the item's picture.
    fn dropped(&self, choices: &Choices, to: Place, dropped_at: Option<Point>);
}

/// The drag that this press may become, if it is on one of this Sortable's grips.
pub fn start(
    options: &Arc<Options>,
    host: Weak<dyn Host>,
    event: &PointerEvent,
) -> Option<DragStart> {
    let path = dom::path_of(event);
    // An overlay that is declared in an item is no part of it.
    let stops = ["[", DRAGGABLE, "],[", ITEM, "],:modal,:popover-open,", CONTROL].concat();
    let grip = path.iter().find(|element| dom::matches(element, &stops))?;
    let is_handle = options.key(grip, HANDLE).is_some();
    let is_ours = is_handle || options.key(grip, ITEM).is_some();
    if !is_ours || !grip.has_attribute(DRAGGABLE) || is_on_scrollbar(event, path.first()?) {
        return None;
    }
    let item = super::grip::item_around(options, grip)?;
    let activation = match event.pointer_type() == "touch" {
        true if is_handle => Activation::AtOnce,
        true => Activation::LongPress,
        false => Activation::Move,
    };
    let press = ItemPress { options: options.clone(), host, item: item.clone(), drag: None };
    Some(DragStart { handle: item, activation, gesture: Box::new(press) })
}

fn is_on_scrollbar(event: &PointerEvent, target: &Element) -> bool {
    let (width, height) = (target.client_width(), target.client_height());
    let scrolls = target.scroll_height() > height || target.scroll_width() > width;
    let is_inside =
        (target.client_left()..width).contains(&event.offset_x()) && event.offset_y() < height;
    scrolls && !is_inside && dom::computed(target, "overflow") != "visible"
}

struct ItemPress {
    options: Arc<Options>,
    host: Weak<dyn Host>,
    item: Element,
    drag: Option<Rc<ItemDrag>>,
}

impl Gesture for ItemPress {
    fn began(&mut self) {
        if let Some(host) = self.host.upgrade() {
            host.end_slides();
        }
        self.drag = Some(ItemDrag::new(self));
    }

    fn moved(&mut self, from: Point, to: Point) {
        if let Some(drag) = &self.drag {
            let distance = Point::from_fn(|axis| to[axis] - from[axis]);
            drag.corner.set(drag.picture.as_ref().map(|picture| picture.move_by(distance)));
            drag.pointer.set(Some(to));
            drag.answer.take();
            drag.update();
        }
    }

    fn released(self: Box<Self>) {
        if let (Some(drag), Some(host)) = (&self.drag, self.host.upgrade()) {
            // The indexes are those at the drop, whatever the app has done since the last move.
            drag.read_lists();
            drag.answer.take();
            if let Some(choices) = drag.choices.take().filter(|_| !self.options.is_disabled())
                && let Some((place, _)) = drag.landing(&choices)
            {
                host.dropped(&choices, place, drag.corner.get());
            }
        }
    }
}

struct ItemDrag {
    this: Weak<Self>,
    options: Arc<Options>,
    host: Weak<dyn Host>,
    item: Element,
    key: Option<String>,
    /// `None` once the item has gone.
    choices: RefCell<Option<Rc<Choices>>>,
    /// The list where the item would land. Nothing is shifted for a preview, so its boxes stay valid.
    measured: Cell<Option<Measured>>,
    /// The list that the pointer was last over. It goes on scrolling when the pointer overshoots.
    last_list: RefCell<Element>,
    /// What `can_move` has said since the pointer last moved. It may change the page, which would ask it again.
    answer: Cell<Option<(SortableMove, bool)>>,
    is_update_queued: Cell<bool>,
    pointer: Cell<Option<Point>>,
    corner: Cell<Option<Point>>,
    picture: Option<Picture>,
    line: DropLine,
    scroll: Rc<EdgeScroll>,
    _changes: Option<Mutations>,
    _scrolls: Listener,
    _moving: Dragged,
}

impl ItemDrag {
    fn new(ItemPress { options, host, item, .. }: &ItemPress) -> Rc<Self> {
        let choices = Choices::of(options, item);
        let moving: Vec<_> = choices.iter().flat_map(Choices::moving_items).cloned().collect();
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            options: options.clone(),
            host: host.clone(),
            item: item.clone(),
            key: options.key(item, ITEM),
            choices: RefCell::new(choices.map(Rc::new)),
            last_list: RefCell::new(item.parent_element().unwrap_or_else(|| item.clone())),
            answer: Cell::new(None),
            is_update_queued: Cell::new(false),
            measured: Cell::new(None),
            pointer: Cell::new(None),
            corner: Cell::new(None),
            picture: Picture::of(item, moving.len(), &[ITEM, LIST, HANDLE, DRAGGABLE]),
            _moving: Dragged::new(moving),
            line: DropLine::new(item),
            scroll: EdgeScroll::new(Box::new(weak_job(this, Self::update))),
            _changes: Mutations::around(item, &[ITEM, LIST], weak_job(this, Self::on_change)),
            _scrolls: Listener::capturing(
                &document(),
                "scroll",
                weak_handler(this, |drag: &Self, _: &web_sys::Event| drag.update()),
            ),
        })
    }

    fn read_lists(&self) {
        // A list that is not keyed gives the element to another item.
        let choices = Choices::of(&self.options, &self.item).map(Rc::new);
        self.choices.replace(choices.filter(|choices| Some(&choices.key) == self.key.as_ref()));
        self.measured.take();
    }

    fn on_change(&self) {
        self.read_lists();
        if self.choices.borrow().is_none() {
            if let Some(host) = self.host.upgrade() {
                host.cancel_drag();
            }
        } else if !self.is_update_queued.replace(true) {
            // A hint from `can_move` may shift the lists, and so change the place and the hint without end.
            dom::next_frame(weak_job(&self.this, |drag| {
                drag.is_update_queued.set(false);
                drag.update();
            }));
        }
    }

    fn update(&self) {
        let (Some(point), Some(choices)) = (self.pointer.get(), self.choices.borrow().clone())
        else {
            return;
        };
        let landing = self.landing(&choices);
        self.line.show(landing.map(|(place, line)| (line, &choices.lists[place.list].element)));
        self.scroll.follow(self.scrollers_at(point), point);
    }

    /// Those of the last list that the pointer has gone past an end of, and then those around the pointer.
    fn scrollers_at(&self, point: Point) -> Vec<Scroller> {
        let mut scrollers = scrollers_around(&self.last_list.borrow());
        scrollers.retain(|scroller| !scroller.view.contains(point, 0.0));
        for Scroller { view, scrolls, .. } in &mut scrollers {
            for axis in Axis::BOTH {
                scrolls[axis.other()] &= view[axis].nearest_to(point[axis]) == point[axis];
            }
        }
        // Beyond the window there is no element, and the window still scrolls.
        let under =
            dom::element_at(&self.item, point).or_else(|| dom::closest(&self.item, ":modal,html"));
        scrollers.append(&mut under.as_ref().map(scrollers_around).unwrap_or_default());
        scrollers
    }

    fn allows(&self, change: SortableMove) -> bool {
        let known = self.answer.take().filter(|(asked, _)| *asked == change);
        let allows = known.map_or_else(|| self.options.allows(change.clone()), |(_, it)| it);
        self.answer.set(Some((change, allows)));
        allows
    }

    /// Where a drop would put the item. It is `None` far from every list, at the item's own place, and where
    /// the app refuses.
    fn landing(&self, choices: &Choices) -> Option<(Place, Line)> {
        let pointer = self.pointer.get()?;
        let under = dom::element_at(&self.item, pointer);
        let over = choices.lists.iter().position(|list| list.element.contains(under.as_deref()));
        let (list, point) = over.map(|list| (list, pointer)).or_else(|| near(choices, pointer))?;
        self.last_list.replace(choices.lists[list].element.clone());
        let measured =
            self.measured.take().filter(|old| old.list == list && old.is_current(choices));
        let measured = measured.unwrap_or_else(|| choices.measure(list));
        let bounds = dom::viewport_bounds(&choices.lists[list].element);
        // Beside one of several items there is still a move: the others come to it.
        let gap = measured.flow.new_gap_at(
            point,
            bounds,
            measured.own.filter(|_| choices.moving.len() == 1),
        );
        let landing = gap.map(|gap| (choices.place_in(&measured, gap.index), gap.line));
        self.measured.set(Some(measured));
        landing.filter(|(place, _)| {
            choices.is_move(*place) && self.allows(choices.move_to(&self.options, *place))
        })
    }
}

/// The nearest list that `pointer` is just outside of, and the nearest point that can be seen in it.
fn near(choices: &Choices, pointer: Point) -> Option<(usize, Point)> {
    let (mut best, mut shortest) = (None, NEAR_PIXELS);
    for (index, list) in choices.lists.iter().enumerate() {
        let is_near = |rect: &Rect| rect.contains(pointer, shortest);
        let Some(mut seen) = visible_box(&list.element).filter(is_near) else { continue };
        for Scroller { view, .. } in scrollers_around(&list.element) {
            seen = Rect::from_fn(|axis| Span {
                start: seen[axis].start.max(view[axis].start),
                end: seen[axis].end.min(view[axis].end),
            });
        }
        let point = Point::from_fn(|axis| seen[axis].nearest_to(pointer[axis]));
        if seen.contains(point, 0.0) && point.distance_to(pointer) <= shortest {
            (best, shortest) = (Some((index, point)), point.distance_to(pointer));
        }
    }
    best
}
