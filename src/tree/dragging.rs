//! Dragging rows: what starts a drag, and where the rows would land.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::document;
use web_sys::{Element, Event, PointerEvent};

use super::{
    TreeMove,
    indent::Indent,
    outline::Outline,
    places::{Marker, Moving, Place},
    state::State,
};
use crate::{
    dom::{
        self, Axis, Listener, Mutations, Point, Timer,
        drag::{
            Activation, DragStart, Dragged, DropLine, EdgeScroll, Gesture, Line, Picture,
            scrollers_around,
        },
        flow::visible_box,
        weak_handler, weak_job,
    },
    selectable::Rows,
};

/// A closed folder opens when the pointer has rested on it for this long.
const OPEN_MILLISECONDS: u16 = 700;
/// A Tree that is only as high as its rows takes a drop this far below itself.
const NEAR_PIXELS: f64 = 32.0;
const DROP: &str = "data-attached-drop";

/// What a drag needs of its Tree.
pub trait Host {
    fn cancel_drag(&self);

    fn dropped(&self, change: TreeMove);
}

/// The drag that this press may become.
pub fn start(
    state: &Arc<State>,
    root: &Element,
    host: Weak<dyn Host>,
    event: &PointerEvent,
) -> Option<DragStart> {
    let rows = state.list.rows();
    let target = rows
        .target_of(event)
        .filter(|it| !it.is_on_control && !rows.keys.are_disabled[it.index])?;
    let activation =
        if event.pointer_type() == "touch" { Activation::LongPress } else { Activation::Move };
    let key = rows.keys.list[target.index].clone();
    let press = RowPress { state: state.clone(), root: root.clone(), host, key, drag: None };
    Some(DragStart { handle: rows.element(target.index)?, activation, gesture: Box::new(press) })
}

#[derive(Clone)]
struct RowPress {
    state: Arc<State>,
    root: Element,
    host: Weak<dyn Host>,
    key: String,
    drag: Option<Rc<RowDrag>>,
}

impl Gesture for RowPress {
    fn began(&mut self) {
        self.drag = RowDrag::new(self);
    }

    fn moved(&mut self, _: Point, to: Point) {
        if let Some(drag) = &self.drag {
            drag.picture.iter().for_each(|picture| picture.move_below(to));
            drag.pointer.set(Some(to));
            drag.update();
        }
    }

    fn released(self: Box<Self>) {
        let change = self.drag.and_then(|drag| Some(drag.landing()?.0));
        if let (Some(change), Some(host)) = (change, self.host.upgrade()) {
            host.dropped(change);
        }
    }
}

struct RowDrag {
    this: Weak<Self>,
    press: RowPress,
    keys: Vec<String>,
    pointer: Cell<Option<Point>>,
    /// The folder that the rows would go into, and the timer that opens it.
    folder: RefCell<Option<(Element, Timer)>>,
    is_update_queued: Cell<bool>,
    picture: Option<Picture>,
    line: DropLine,
    scroll: Rc<EdgeScroll>,
    _dragged: Dragged,
    _changes: (Option<Mutations>, Listener),
}

impl RowDrag {
    fn new(press: &RowPress) -> Option<Rc<Self>> {
        let rows = press.state.list.rows();
        let index = rows.keys.index_of(&press.key)?;
        let (row, keys, outline) = (
            rows.element(index)?,
            press.state.keys_moving_with(index),
            press.state.folders.outline(),
        );
        let moving = Moving::new(&outline, &rows.keys.flags(&keys)).rows;
        let on_change = |this: &Weak<Self>| {
            Mutations::inside(&press.root, &["aria-expanded"], weak_job(this, Self::on_change))
        };
        Some(Rc::new_cyclic(|this| Self {
            this: this.clone(),
            press: press.clone(),
            keys,
            pointer: Cell::new(None),
            folder: RefCell::default(),
            is_update_queued: Cell::new(false),
            picture: Picture::of(&row, moving.len(), &[]),
            line: DropLine::new(&row),
            scroll: EdgeScroll::new(Box::new(weak_job(this, Self::update))),
            _dragged: Dragged::new(
                moving.iter().filter_map(|index| rows.element(*index)).collect(),
            ),
            _changes: (
                on_change(this),
                Listener::capturing(
                    &document(),
                    "scroll",
                    weak_handler(this, |it: &Self, _: &Event| it.update()),
                ),
            ),
        }))
    }

    fn on_change(&self) {
        if !self.is_update_queued.replace(true) {
            dom::next_frame(weak_job(&self.this, |drag| {
                drag.is_update_queued.set(false);
                drag.update();
            }));
        }
    }

    fn update(&self) {
        let (RowPress { state, root, host, key, .. }, Some(pointer)) =
            (&self.press, self.pointer.get())
        else {
            return;
        };
        let (rows, outline) = (state.list.rows(), state.folders.outline());
        if rows.keys.index_of(key).is_none() {
            return host.upgrade().iter().for_each(|host| host.cancel_drag());
        }
        let marker = self.landing().map(|(_, marker)| marker);
        self.line.show(marker.and_then(|it| line_of(it, &rows, &outline)).map(|line| (line, root)));
        self.mark_folder(match marker {
            Some(Marker::Inside(folder)) => rows.element(folder),
            _ => None,
        });
        self.scroll.follow(scrollers_around(root), pointer);
    }

    fn mark_folder(&self, folder: Option<Element>) {
        if self.folder.borrow().as_ref().map(|(element, _)| element) == folder.as_ref() {
            return;
        }
        if let Some((old, _)) = self.folder.take() {
            _ = old.remove_attribute(DROP);
        }
        let Some(folder) = folder else { return };
        _ = folder.set_attribute(DROP, "inside");
        let (state, element) = (self.press.state.clone(), folder.clone());
        let open = move || {
            let closed = dom::matches(&element, "[aria-expanded=false]")
                .then(|| state.list.rows().target_at(&element));
            closed.flatten().map(|it| state.folders.toggle(it.index));
        };
        self.folder.replace(Some((folder, Timer::after(OPEN_MILLISECONDS, open))));
    }

    /// `None` outside the Tree, where nothing would change, and where the app refuses.
    fn landing(&self) -> Option<(TreeMove, Marker)> {
        let (RowPress { state, root, .. }, pointer) = (&self.press, self.pointer.get()?);
        let (rows, outline) = (state.list.rows(), state.folders.outline());
        let moving = Moving::new(&outline, &rows.keys.flags(&self.keys));
        let (place, marker) = place_at(pointer, root, &rows, &outline, &moving)?;
        Some((state.allowed_move(&rows, &moving, place)?, marker))
    }
}

impl Drop for RowDrag {
    fn drop(&mut self) {
        self.mark_folder(None);
    }
}

fn place_at(
    pointer: Point,
    root: &Element,
    rows: &Rows,
    outline: &Outline,
    moving: &Moving,
) -> Option<(Place, Marker)> {
    let in_tree =
        |y: f64| dom::element_at(root, Point { y, ..pointer }).filter(|it| root.contains(Some(it)));
    let (under, box_of) = (in_tree(pointer.y), |index| visible_box(&rows.element(index)?));
    if under.is_none()
        && (in_tree(pointer.y - NEAR_PIXELS).is_none()
            || root.scroll_height() > root.client_height())
    {
        return None;
    }
    let hit = under.and_then(|it| rows.target_at(&it)).map(|target| target.index);
    // Between two rows, it is the top of the second.
    let is_below = |index: &usize| box_of(*index).is_some_and(|rect| rect.y.end >= pointer.y);
    let last = outline.shown_as.last().copied();
    let next = || last.filter(is_below).and_then(|last| (0..=last).find(is_below));
    let Some(row) = hit.or_else(next) else { return moving.drop_at_end() };
    let (height, indent) =
        (box_of(row)?.y, Indent::of(&rows.element(row)?, outline.nodes[row].look.level));
    moving.drop_on(row, (pointer.y - height.start) / height.size(), indent.level_at(pointer))
}

fn line_of(marker: Marker, rows: &Rows, outline: &Outline) -> Option<Line> {
    let (Marker::Above { row, level } | Marker::Below { row, level }) = marker else { return None };
    let element = rows.element(row)?;
    let height = visible_box(&element)?.y;
    let at = if matches!(marker, Marker::Above { .. }) { height.start } else { height.end };
    Some(Line {
        axis: Axis::Y,
        at,
        across: Indent::of(&element, outline.nodes[row].look.level).span_of(level),
    })
}
