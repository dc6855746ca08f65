//! Moving a tab: by dragging, or by Shift and an arrow.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
};

use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use super::tab_list::{
    DropMarker, axis_of, index_of, is_on_close_button, key_move, overflows, visible_neighbour,
};
use crate::{
    attached::microtask::after_all_effects,
    dom::{
        self, Listener, Mutations, Point,
        drag::{Activation, DragStart, Drags, Gesture, MoveQueue},
        weak_handler, weak_job,
    },
};

type Report = Callback<(usize, usize)>;

/// The type of the prop `on_reorder`. It takes a `Callback`, or a closure of one `(from, to)` tuple.
#[derive(Clone, Copy)]
pub struct OnReorder {
    report: Report,
    /// Only `from` names this function, so other apps link none of this file.
    connect: fn(&Element, Report),
}

impl From<Report> for OnReorder {
    fn from(report: Report) -> Self {
        Self { report, connect }
    }
}

impl<F: Fn((usize, usize)) + Send + Sync + 'static> From<F> for OnReorder {
    fn from(report: F) -> Self {
        Callback::new(report).into()
    }
}

impl OnReorder {
    /// It lasts as long as the current owner.
    pub(super) fn connect(self, list: &Element) {
        (self.connect)(list, self.report);
    }
}

fn connect(list: &Element, on_reorder: Report) {
    StoredValue::new_local(Reorder::new(list, on_reorder));
}

struct Reorder {
    this: Weak<Self>,
    list: Element,
    on_reorder: Report,
    queue: Rc<MoveQueue<(usize, usize)>>,
    /// The tab that the app has been asked to move, its index at that time, and the watch for the answer.
    expected: Cell<Option<(Element, usize, Option<Mutations>)>>,
    _input: (Listener, Rc<Drags>),
}

impl Reorder {
    fn new(list: &Element, on_reorder: Report) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let for_drags = this.clone();
            let on_press = Box::new(move |event: &_| for_drags.upgrade()?.on_press(event));
            let keys = Listener::capturing(list, "keydown", weak_handler(this, Self::on_key));
            Self {
                this: this.clone(),
                list: list.clone(),
                on_reorder,
                queue: MoveQueue::new(),
                expected: Cell::new(None),
                _input: (keys, Drags::listen(list, on_press)),
            }
        })
    }

    fn on_key(&self, event: &KeyboardEvent) {
        if let Some((from, to)) = key_move(&self.list, event)
            && let Some(tab) = dom::as_element(event.target())
            && !(event.repeat() && self.queue.is_waiting())
        {
            self.request(tab, Box::new(move |tab| visible_neighbour(tab, to > from)));
        }
    }

    fn on_press(self: Rc<Self>, event: &PointerEvent) -> Option<DragStart> {
        let is_tab = |element: &Element| element.parent_element().as_ref() == Some(&self.list);
        let tab = dom::path_of(event).into_iter().find(is_tab)?;
        if is_on_close_button(event) || dom::matches(&tab, ":disabled") {
            return None;
        }
        let activation = match event.pointer_type() == "touch" {
            true if overflows(&self.list) => Activation::LongPress,
            true => Activation::MoveAlong(axis_of(&self.list)),
            false => Activation::Move,
        };
        let marker = DropMarker::new(tab.clone(), Box::new(|_| true));
        let gesture = Box::new(TabDrag { reorder: self.this.clone(), tab: tab.clone(), marker });
        Some(DragStart { handle: tab, activation, gesture })
    }

    fn request(&self, tab: Element, find_target: FindTarget) {
        let this = self.this.clone();
        self.queue.push(Box::new(move || {
            if let Some(this) = this.upgrade()
                && let Some(target) = find_target(&tab).filter(|it| it.is_connected())
                && tab.is_connected()
            {
                this.report(tab, index_of(&target));
            }
        }));
    }

    fn report(&self, tab: Element, to: usize) {
        let (from, this) = (index_of(&tab), self.this.clone());
        if self.queue.begin((from, to)) {
            let check_soon = move || after_all_effects(Box::new(weak_job(&this, Self::check)));
            self.expected.set(Some((tab, from, Mutations::of_children(&self.list, check_soon))));
            self.on_reorder.try_run((from, to));
        }
    }

    /// Tells screen readers if the app has moved the tab. The text needs no translation.
    fn check(&self) {
        let Some((tab, from, changes)) = self.expected.take() else { return };
        if tab.is_connected() {
            let (name, index) = (dom::accessible_name(&tab), index_of(&tab));
            if index == from {
                return self.expected.set(Some((tab, from, changes)));
            }
            let count = dom::children(&self.list).count();
            dom::announce_near(&tab, format!("{name}: {} / {count}", index + 1));
        }
        self.queue.end();
    }
}

/// From a tab to the one whose place it takes.
type FindTarget = Box<dyn Fn(&Element) -> Option<Element>>;

struct TabDrag {
    reorder: Weak<Reorder>,
    tab: Element,
    marker: Rc<DropMarker>,
}

impl Gesture for TabDrag {
    fn moved(&mut self, _: Point, to: Point) {
        self.marker.move_to(self.reorder.upgrade().map(|reorder| (reorder.list.clone(), to)));
    }

    fn released(self: Box<Self>) {
        if let (Some(reorder), Some(landing)) = (self.reorder.upgrade(), self.marker.landing()) {
            reorder.request(self.tab, Box::new(move |_| Some(landing.beside.clone())));
        }
    }
}
