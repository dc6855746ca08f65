//! Moving a tab: by dragging, or by Shift and an arrow.

use std::rc::Rc;

use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use super::tab_list::{DropMarker, axis_of, index_of, is_on_close_button, key_move, overflows};
use crate::{
    attached::microtask::after_all_effects,
    dom::{
        self, Listener, Point,
        drag::{Activation, DragStart, Drags, Gesture},
    },
};

pub type Report = Callback<(usize, usize)>;

/// The value of the prop `on_reorder`.
#[derive(Default)]
pub struct OnReorder {
    pub on_reorder: Option<Report>,
    /// Set only when the prop is given, so that other apps link none of this file.
    connect: Option<fn(&Element, Report)>,
}

impl OnReorder {
    pub(super) fn link(&mut self) -> &mut Self {
        self.connect = Some(connect);
        self
    }

    pub(super) fn connect(&self, list: &Element) {
        if let (Some(connect), Some(report)) = (self.connect, self.on_reorder) {
            connect(list, report);
        }
    }
}

fn connect(list: &Element, on_reorder: Report) {
    let list = list.clone();
    dom::hold(move || Some(listen(&list, on_reorder)));
}

fn listen(list: &Element, on_reorder: Report) -> (Listener, Rc<Drags>) {
    let (for_keys, for_drags) = (list.clone(), list.clone());
    let on_key = move |event: &KeyboardEvent| {
        if let Some(change) = key_move(&for_keys, event) {
            report(&for_keys, change, on_reorder);
        }
    };
    let on_press = Box::new(move |event: &_| on_press(&for_drags, event, on_reorder));
    (Listener::capturing(list, "keydown", on_key), Drags::listen(list, on_press))
}

/// Calls the app, and tells screen readers if it has moved the tab. The text needs no translation.
fn report(list: &Element, (from, to): (usize, usize), on_reorder: Report) {
    let (list, Some(tab)) = (list.clone(), dom::children(list).nth(from)) else { return };
    on_reorder.try_run((from, to));
    after_all_effects(Box::new(move || {
        if tab.is_connected() && index_of(&tab) != from {
            let (name, position) = (dom::accessible_name(&tab), index_of(&tab) + 1);
            let count = dom::children(&list).count();
            dom::announce_near(&tab, format!("{name}: {position} / {count}"));
        }
    }));
}

fn on_press(list: &Element, event: &PointerEvent, on_reorder: Report) -> Option<DragStart> {
    let is_tab = |element: &Element| element.parent_element().as_ref() == Some(list);
    let tab = dom::path_of(event).into_iter().find(is_tab)?;
    if is_on_close_button(event) || dom::matches(&tab, ":disabled") {
        return None;
    }
    let activation = match event.pointer_type() == "touch" {
        true if overflows(list) => Activation::LongPress,
        true => Activation::MoveAlong(axis_of(list)),
        false => Activation::Move,
    };
    let marker = DropMarker::new(tab.clone(), Box::new(|_| true));
    let gesture = Box::new(TabDrag { list: list.clone(), tab: tab.clone(), marker, on_reorder });
    Some(DragStart { handle: tab, activation, gesture })
}

struct TabDrag {
    list: Element,
    tab: Element,
    marker: Rc<DropMarker>,
    on_reorder: Report,
}

impl Gesture for TabDrag {
    fn moved(&mut self, _: Point, to: Point) {
        self.marker.move_to(Some((self.list.clone(), to)));
    }

    fn released(self: Box<Self>) {
        if let Some(landing) = self.marker.landing() {
            report(&self.list, (index_of(&self.tab), index_of(&landing.beside)), self.on_reorder);
        }
    }
}
