//! Moving a tab: by dragging, or by Shift and an arrow.

use std::rc::Rc;

use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use super::tab_list::{DropMarker, axis_of, index_of, is_on_close_button, key_move, overflows};
use crate::dom::{
    self, Listener, Point,
    drag::{Activation, DragStart, Drags, Gesture},
};

type OnReorder = Callback<(usize, usize)>;

pub(super) fn listen(list: &Element, on_reorder: OnReorder) -> (Listener, Rc<Drags>) {
    let (for_keys, for_drags) = (list.clone(), list.clone());
    let on_key = move |event: &KeyboardEvent| {
        key_move(&for_keys, event).and_then(|change| on_reorder.try_run(change));
    };
    let on_press = Box::new(move |event: &_| on_press(&for_drags, event, on_reorder));
    (Listener::capturing(list, "keydown", on_key), Drags::listen(list, on_press))
}

fn on_press(list: &Element, event: &PointerEvent, on_reorder: OnReorder) -> Option<DragStart> {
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
    on_reorder: OnReorder,
}

impl Gesture for TabDrag {
    fn moved(&mut self, _: Point, to: Point) {
        self.marker.move_to(Some((self.list.clone(), to)));
    }

    fn released(self: Box<Self>) {
        if let Some(landing) = self.marker.landing() {
            self.on_reorder.try_run((index_of(&self.tab), index_of(&landing.beside)));
        }
    }
}
