//! The pointer and the keys. The root has one set of listeners for all the groups.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
    sync::Arc,
};

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent};

use super::{
    commands, docking,
    elements::{Elements, Target},
    focus_order,
    model::Command,
    resizing::{self, SeparatorDrag},
    screen::Screen,
    state::State,
};
use crate::{
    dom::{
        self, Axis, Listener,
        drag::{Activation, DragStart, Drags},
        weak_handler,
    },
    layout::splitter::handle,
    tabs::tab_list::{is_on_close_button, key_move},
};

pub(super) struct Input {
    state: Arc<State>,
    elements: Elements,
    /// Whether the last single click was on a close button. The rest of a double-click then hits another tab.
    has_closed_tab: Cell<bool>,
    _listeners: [Listener; 4],
    _drags: Rc<Drags>,
}

impl Input {
    pub fn new(elements: Elements, state: Arc<State>) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let handler = |method: fn(&Self, &Event)| weak_handler(this, method);
            let (root, for_drags) = (&elements.root, this.clone());
            Self {
                state,
                has_closed_tab: Cell::new(false),
                _listeners: [
                    Listener::capturing(root, "keydown", handler(Self::move_tab_by_key)),
                    Listener::bubbling(root, "keydown", handler(Self::on_key)),
                    Listener::capturing(root, "click", handler(Self::on_click)),
                    Listener::bubbling(root, "dblclick", handler(Self::on_double_click)),
                ],
                _drags: Drags::listen(
                    root,
                    Box::new(move |event| for_drags.upgrade()?.on_press(event)),
                ),
                elements,
            }
        })
    }

    fn target_of(&self, event: &Event) -> Option<(Arc<Screen>, Target, Element)> {
        let screen = self.state.screen();
        let (target, element) = self.elements.target_of(&screen, event)?;
        Some((screen, target, element))
    }

    fn on_press(&self, event: &PointerEvent) -> Option<DragStart> {
        let ((screen, target, element), state) = (self.target_of(event)?, self.state.clone());
        match target {
            Target::Tab(key) if !screen.is_compact && !is_on_close_button(event) => {
                Some(docking::start(state, self.elements.clone(), key, element, event))
            }
            Target::Separator(id) => {
                let (divider, groups) = (&screen.divider(id)?.divider, self.elements.groups_box()?);
                let axis = divider.axis;
                let sign = if axis == Axis::X && dom::is_rtl(&groups) { -1.0 } else { 1.0 };
                let scale =
                    sign * screen.size.whole[axis] / dom::viewport_bounds(&groups)[axis].size();
                let gesture = Box::new(SeparatorDrag::new(state, id, divider, scale));
                Some(DragStart { handle: element, activation: Activation::AtOnce, gesture })
            }
            _ => None,
        }
    }

    fn on_click(&self, event: &Event) {
        let event: &MouseEvent = event.unchecked_ref();
        if event.detail() < 2 {
            self.has_closed_tab.set(is_on_close_button(event));
        } else if self.has_closed_tab.get()
            && matches!(self.target_of(event), Some((_, Target::Tab(_), _)))
        {
            event.prevent_default();
        }
    }

    fn on_double_click(&self, event: &Event) {
        if event.default_prevented() || self.has_closed_tab.get() {
            return;
        }
        match self.target_of(event) {
            Some((screen, Target::Tab(key), _)) => {
                let is_maximized = screen.group_of(key).is_some_and(|group| group.is_maximized);
                let command = if is_maximized { Command::Restore } else { Command::Maximize };
                commands::run(command, key, &self.state);
            }
            Some((_, Target::Separator(id), _)) => resizing::reset(&self.state, id),
            _ => {}
        }
    }

    fn move_tab_by_key(&self, event: &Event) {
        let event: &KeyboardEvent = event.unchecked_ref();
        if event.shift_key()
            && let Some((screen, Target::Tab(key), tab)) = self.target_of(event)
            && let Some(list) = tab.parent_element().filter(|_| !screen.is_compact)
            && let Some((from, to)) = key_move(&list, event)
            && let Some(&target) = screen.group_of(key).and_then(|group| group.keys.get(to))
        {
            commands::run(Command::MoveBeside { target, is_after: to > from }, key, &self.state);
        }
    }

    fn on_key(&self, event: &Event) {
        let event: &KeyboardEvent = event.unchecked_ref();
        if !dom::is_plain_key(event) {
            return;
        }
        let screen = self.state.screen();
        match (dom::key_of(event).as_str(), self.elements.target_of(&screen, event)) {
            ("Tab", _) => focus_order::on_tab_key(event, &self.state, &self.elements),
            ("F6", Some((target, _))) => focus_order::on_f6(event, target, &screen, &self.elements),
            (_, Some((Target::Separator(id), element))) => {
                if let Some(axis) = screen.divider(id).map(|shown| shown.divider.axis)
                    && let Some(pixels) =
                        handle::key_distance(event, axis, dom::is_rtl(&element), handle::STEP)
                {
                    event.prevent_default();
                    resizing::move_by(&self.state, id, pixels);
                }
            }
            _ => {}
        }
    }
}
