//! The Workbench in the browser. Its root has one set of listeners for all the groups.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, PointerEvent};

use super::{
    commands::Command,
    docking,
    elements::{Elements, Target},
    focus_order,
    resizing::{Resize, SeparatorDrag},
    screen::Screen,
    state::{Size, State},
};
use crate::{
    attached::warn,
    dom::{
        self, Axis, Listener, PerAxis, Resizes,
        drag::{Activation, DragStart, Drags},
        weak_handler, weak_job,
    },
    layout::splitter::handle,
    tabs::tab_list::{is_on_close_button, key_move},
};

pub(super) struct Input {
    this: Weak<Self>,
    state: Arc<State>,
    elements: Elements,
    compact_below: Cell<u32>,
    resizes: Cell<Option<Resizes>>,
    /// Removed at the first press or key.
    first_input: Cell<Option<[Listener; 2]>>,
    _listeners: [Listener; 4],
    _drags: Rc<Drags>,
}

impl Input {
    pub fn new(root: Element, state: Arc<State>) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let handler = |method: fn(&Self, &Event)| weak_handler(this, method);
            let on_first =
                |name| Listener::capturing(&window(), name, handler(Self::on_first_input));
            let for_drags = this.clone();
            Self {
                this: this.clone(),
                state,
                compact_below: Cell::new(0),
                resizes: Cell::new(None),
                first_input: Cell::new(Some([on_first("pointerdown"), on_first("keydown")])),
                _listeners: [
                    Listener::capturing(&root, "keydown", handler(Self::move_tab_by_key)),
                    Listener::bubbling(&root, "keydown", handler(Self::on_key)),
                    Listener::bubbling(&root, "dblclick", handler(Self::on_double_click)),
                    Listener::capturing(&root, "focusin", handler(Self::on_focus)),
                ],
                _drags: Drags::listen(
                    &root,
                    Box::new(move |event| for_drags.upgrade()?.on_press(event)),
                ),
                elements: Elements { root },
            }
        })
    }

    /// Call this in an effect that runs again when panels come and go.
    pub fn observe_size(&self, compact_below: u32) {
        self.compact_below.set(compact_below);
        self.resizes.set(Resizes::of(&[&self.elements.root], weak_job(&self.this, Self::measure)));
    }

    fn measure(&self) {
        let root = &self.elements.root;
        let whole =
            PerAxis { x: f64::from(root.client_width()), y: f64::from(root.client_height()) };
        let row = self
            .elements
            .tab_lists()
            .first()
            .map(|list| list.unchecked_ref::<web_sys::HtmlElement>().offset_height());
        if cfg!(debug_assertions) && row.is_some() {
            self.warn_of_other_children();
        }
        // A hidden Workbench has no width, and keeps its groups.
        if whole.x > 0.0 {
            let size = Size { whole, tab_row_height: row.unwrap_or(0).into() };
            self.state.set_size(size, whole.x < f64::from(self.compact_below.get()));
        }
    }

    fn warn_of_other_children(&self) {
        if let Some(child) = self.elements.other_children().into_iter().find(dom::has_box) {
            warn(format_args!(
                "a <{}> in a Workbench is not a panel, so it shows below the panels. Give it \
                 Workbench::panel(key), or show it only while there are no panels.",
                child.local_name()
            ));
        }
    }

    fn target_of(&self, event: &Event) -> Option<(Arc<Screen>, Target, Element)> {
        let screen = self.state.screen();
        let (target, element) = self.elements.target_of(&screen, event)?;
        Some((screen, target, element))
    }

    fn on_first_input(&self, _: &Event) {
        self.state.note_input();
        self.first_input.take();
    }

    fn on_focus(&self, event: &Event) {
        if let Some((screen, Target::Tab(key) | Target::Panel(key), _)) = self.target_of(event)
            && let Some(panel) =
                screen.group_index(key).and_then(|group| screen.selected_panel(group))
        {
            self.state.activate(&panel.name);
        }
    }

    fn on_press(&self, event: &PointerEvent) -> Option<DragStart> {
        let ((screen, target, element), state) = (self.target_of(event)?, self.state.clone());
        match target {
            Target::Tab(key) if !screen.is_compact && !is_on_close_button(event) => {
                self.measure();
                Some(docking::start(state, self.elements.clone(), key, element, event))
            }
            Target::Separator(index) => {
                let (resize, root) = (self.resize(&screen, index)?, &self.elements.root);
                let axis = resize.divider.axis;
                let sign = if axis == Axis::X && dom::is_rtl(root) { -1.0 } else { 1.0 };
                let scale =
                    sign * state.size().whole[axis] / dom::viewport_bounds(root)[axis].size();
                let gesture =
                    Box::new(SeparatorDrag { layout_before: state.layout(), state, resize, scale });
                Some(DragStart { handle: element, activation: Activation::AtOnce, gesture })
            }
            _ => None,
        }
    }

    fn resize(&self, screen: &Screen, index: usize) -> Option<Resize> {
        self.measure();
        Resize::new(screen, index, self.state.size())
    }

    fn on_double_click(&self, event: &Event) {
        match self.target_of(event).filter(|_| !event.default_prevented()) {
            Some((screen, Target::Tab(key), _)) if !is_on_close_button(event.unchecked_ref()) => {
                if screen.group_of(key).is_some_and(|group| group.is_maximized) {
                    Command::Restore.run(key, &self.state);
                } else if screen.groups.len() > 1 {
                    Command::Maximize.run(key, &self.state);
                }
            }
            Some((screen, Target::Separator(index), _)) => {
                self.resize(&screen, index).inspect(|resize| resize.reset(&screen, &self.state));
            }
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
            Command::MoveBeside { target, is_after: to > from }.run(key, &self.state);
        }
    }

    fn on_key(&self, event: &Event) {
        let event: &KeyboardEvent = event.unchecked_ref();
        if !dom::is_plain_key(event) {
            return;
        }
        let screen = self.state.screen();
        match (dom::key_of(event).as_str(), self.elements.target_of(&screen, event)) {
            ("Tab", target) => focus_order::on_tab_key(event, target, &screen, &self.elements),
            ("F6", Some((target, _))) => focus_order::on_f6(event, target, &screen, &self.elements),
            (_, Some((Target::Separator(index), element))) => {
                if let Some(resize) = self.resize(&screen, index)
                    && let Some(pixels) = handle::key_distance(
                        event,
                        resize.divider.axis,
                        dom::is_rtl(&element),
                        handle::STEP,
                    )
                {
                    event.prevent_default();
                    resize.move_by(pixels, &self.state);
                }
            }
            _ => {}
        }
    }
}
