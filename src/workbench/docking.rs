//! Dragging a tab to another place.

use std::{rc::Rc, sync::Arc};

use web_sys::{Element, PointerEvent};

use super::{
    commands::Command,
    drop_zones::{EDGE_PIXELS, Zone, zone_at},
    elements::Elements,
    layout::Rect,
    screen::{Screen, styles_for},
    state::State,
};
use crate::{
    dom::{
        self, Point,
        drag::{Activation, DragStart, Gesture},
    },
    overlay::close_context_menu,
    tabs::tab_list::{DropMarker, overflows},
};

/// A resting finger moves by less than this.
const STILL_PIXELS: f64 = 5.0;

struct TabDrag {
    state: Arc<State>,
    elements: Elements,
    key: u64,
    marker: Rc<DropMarker>,
    zone: Option<Zone>,
    has_moved: bool,
    has_left_row: bool,
}

pub(super) fn start(
    state: Arc<State>,
    elements: Elements,
    key: u64,
    tab: Element,
    event: &PointerEvent,
) -> DragStart {
    let can_scroll = event.pointer_type() == "touch"
        && tab.parent_element().is_some_and(|list| overflows(&list));
    let marker = DropMarker::new(tab.clone());
    DragStart {
        handle: tab,
        activation: if can_scroll { Activation::LongPress } else { Activation::Move },
        gesture: Box::new(TabDrag {
            state,
            elements,
            key,
            marker,
            zone: None,
            has_moved: false,
            has_left_row: false,
        }),
    }
}

impl TabDrag {
    /// From the viewport to CSS pixels from the Workbench's top and inline start.
    fn local(&self, point: Point) -> Point {
        let (bounds, size) = (dom::viewport_bounds(&self.elements.root), self.state.size().whole);
        let mut local = Point::from_fn(|axis| {
            (point[axis] - bounds[axis].start) * size[axis] / bounds[axis].size()
        });
        if dom::is_rtl(&self.elements.root) {
            local.x = size.x - local.x;
        }
        local
    }

    /// `None` if a drop would change nothing.
    fn command(&self, screen: &Screen) -> Option<Command> {
        let other_than_own = |index: usize| {
            let group = screen.groups.get(index)?;
            Some(group.selected).filter(|_| group.keys != [self.key])
        };
        match self.zone? {
            Zone::Edge(side) => (screen.panels.list.len() > 1).then_some(Command::Dock(side)),
            Zone::Side(index, side) => Some(Command::Split(other_than_own(index)?, side)),
            Zone::Middle(index) if screen.group_index(self.key) == Some(index) => None,
            Zone::Middle(index) => other_than_own(index).map(Command::Join),
            Zone::TabRow(_) => {
                let landing = self.marker.landing()?;
                let target = self.elements.key_of_tab(screen, &landing.beside)?;
                Some(Command::MoveBeside { target, is_after: landing.is_after })
            }
        }
    }

    /// Where the panel's group would be, found by making the edit on a copy of the layout.
    fn result(&self, screen: &Screen) -> Option<Rect> {
        let command = self.command(screen)?;
        if matches!(self.zone, Some(Zone::TabRow(index)) if screen.group_index(self.key) == Some(index))
        {
            return None;
        }
        let (mut layout, name) = (self.state.layout(), &screen.panels.with_key(self.key)?.name);
        command.apply(self.key, screen, &mut layout);
        let groups = layout.tile(&|name| screen.panels.has(name)).groups;
        groups.iter().find(|group| group.position(name).is_some()).map(|group| group.rect)
    }

    fn show_preview(&self, rect: Option<Rect>) {
        if let Some(preview) = self.elements.preview() {
            dom::set_flag(&preview, "hidden", rect.is_none());
            if let Some(rect) = rect {
                styles_for(rect)
                    .iter()
                    .for_each(|(name, value)| dom::set_style(&preview, name, value));
            }
        }
    }
}

impl Gesture for TabDrag {
    fn moved(&mut self, from: Point, to: Point) {
        if !self.has_moved && from.distance_to(to) <= STILL_PIXELS {
            return;
        }
        if !std::mem::replace(&mut self.has_moved, true) {
            // A finger that rested for long enough has opened the tab's menu.
            close_context_menu();
        }
        let screen = self.state.screen();
        // A tab that is pressed near its top must still be able to move along its row.
        let above_press = (self.local(from).y - STILL_PIXELS).min(EDGE_PIXELS);
        let top_pixels = if self.has_left_row { EDGE_PIXELS } else { above_press };
        self.zone = zone_at(self.local(to), top_pixels, &screen, self.state.size());
        let list = match self.zone {
            Some(Zone::TabRow(index)) => self.elements.tab_lists().get(index).cloned(),
            _ => None,
        };
        self.has_left_row |= list.is_none();
        self.marker.move_to(list.map(|list| (list, to)));
        self.show_preview(self.result(&screen));
    }

    fn released(self: Box<Self>) {
        if let Some(command) = self.command(&self.state.screen()) {
            command.run(self.key, &self.state);
        }
    }
}

impl Drop for TabDrag {
    fn drop(&mut self) {
        self.show_preview(None);
    }
}
