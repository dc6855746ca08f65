//! Dragging an item: what starts a drag, and where the item would land.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::{document, untrack};
use wasm_bindgen::JsCast;
use web_sys::{Document, Element, PointerEvent};

use super::{
    grip::{CONTROL, DRAGGABLE},
    lists::{self, Choices, Measured, Place},
    options::{HANDLE, ITEM, LIST, Options},
    picture::Picture,
};
use crate::dom::{
    self, Listener, Mutations, Point,
    drag::{Activation, DragStart, DropLine, EdgeScroll, Gesture, Line, scrollers_around},
    weak_handler, weak_job,
};

/// What a drag needs of its Sortable.
pub trait Host {
    /// Puts sliding items in their places.
    fn end_slides(&self);

    fn cancel_drag(&self);

    /// `dropped_at` is the corner of the item's picture.
    fn report(&self, choices: &Choices, to: Place, dropped_at: Option<Point>);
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
            drag.update();
        }
    }

    fn released(self: Box<Self>) {
        if let (Some(drag), Some(host)) = (&self.drag, self.host.upgrade()) {
            // The indexes are those at the drop, whatever the app has done since the last move.
            drag.read_lists();
            if let Some(choices) = drag.choices.take().filter(|_| !self.options.is_disabled())
                && let Some((place, _)) = drag.landing(&choices)
            {
                host.report(&choices, place, drag.corner.get());
            }
        }
    }
}

struct ItemDrag {
    options: Arc<Options>,
    host: Weak<dyn Host>,
    item: Element,
    key: Option<String>,
    /// `None` once the item has gone.
    choices: RefCell<Option<Choices>>,
    /// The list that the pointer was last over. Nothing is shifted for a preview, so its boxes stay valid.
    measured: Cell<Option<Measured>>,
    pointer: Cell<Option<Point>>,
    corner: Cell<Option<Point>>,
    picture: Option<Picture>,
    line: DropLine,
    scroll: Rc<EdgeScroll>,
    _changes: Option<Mutations>,
    _scrolls: Listener,
}

impl ItemDrag {
    fn new(ItemPress { options, host, item, .. }: &ItemPress) -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            options: options.clone(),
            host: host.clone(),
            item: item.clone(),
            key: options.key(item, ITEM),
            choices: RefCell::new(Choices::of(options, item)),
            measured: Cell::new(None),
            pointer: Cell::new(None),
            corner: Cell::new(None),
            picture: Picture::of(item),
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
        let choices = Choices::of(&self.options, &self.item);
        self.choices.replace(choices.filter(|choices| Some(&choices.key) == self.key.as_ref()));
        self.measured.take();
    }

    fn on_change(&self) {
        self.read_lists();
        if self.choices.borrow().is_some() {
            untrack(|| self.update());
        } else if let Some(host) = self.host.upgrade() {
            host.cancel_drag();
        }
    }

    fn update(&self) {
        let (Some(point), Some(choices)) = (self.pointer.get(), &*self.choices.borrow()) else {
            return;
        };
        // Beyond the window there is no element, and the window still scrolls.
        let under = self.element_at(point).or_else(|| dom::closest(&self.item, ":modal,html"));
        self.scroll.follow(under.as_ref().map(scrollers_around).unwrap_or_default(), point);
        let landing = self.landing(choices);
        self.line.show(landing.map(|(place, line)| (line, &choices.lists[place.list].element)));
    }

    fn element_at(&self, point: Point) -> Option<Element> {
        let root = lists::root_of(&self.item);
        root.unchecked_ref::<Document>().element_from_point(point.x as f32, point.y as f32)
    }

    /// Where a drop would put the item. It is `None` outside every list, at the item's own place, and where
    /// the app refuses.
    fn landing(&self, choices: &Choices) -> Option<(Place, Line)> {
        let point = self.pointer.get()?;
        let under = self.element_at(point)?;
        let list = choices.lists.iter().position(|list| {
            // Between the rows of a `<tbody>`, the pointer is on the table.
            list.element.contains(Some(&under))
                || list.element.parent_element().as_ref() == Some(&under)
                    && dom::viewport_bounds(&list.element).contains(point, 0.0)
        })?;
        let measured =
            self.measured.take().filter(|old| old.list == list && old.is_current(choices));
        let measured = measured.unwrap_or_else(|| choices.measure(list));
        let bounds = dom::viewport_bounds(&choices.lists[list].element);
        let gap = measured.flow.new_gap_at(point, bounds, measured.own);
        let landing = gap.map(|gap| (choices.place_in(&measured, gap.index), gap.line));
        self.measured.set(Some(measured));
        landing.filter(|(place, _)| self.options.allows(choices.move_to(*place)))
    }
}
