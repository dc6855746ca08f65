//! Dragging a tab to another place.

use std::{cell::Cell, rc::Rc, sync::Arc};

use leptos::prelude::{Owner, untrack};
use web_sys::{Element, PointerEvent};

use super::{
    area::Area,
    commands,
    drop_zones::{EDGE_PIXELS, Zone, zone_at},
    elements::Elements,
    model::Command,
    screen::Screen,
    state::State,
};
use crate::{
    dom::{
        self, Point,
        drag::{Activation, DragStart, Gesture},
    },
    tabs::tab_list::{DropMarker, Landing, overflows},
};

/// A resting finger moves by less than this.
const STILL_PIXELS: f64 = 5.0;

struct TabDrag {
    aim: Rc<Aim>,
    /// Owns the effect that moves the preview if the app changes the screen. `None` until the first move.
    following: Option<Owner>,
    has_left_row: bool,
}

/// Where the tab would go.
struct Aim {
    state: Arc<State>,
    elements: Elements,
    key: u64,
    marker: Rc<DropMarker>,
    zone: Cell<Option<Zone>>,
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
    let accepts = {
        let (state, elements) = (state.clone(), elements.clone());
        move |landing: &Landing| {
            let command = move_beside(landing, &elements, &state.screen());
            command.is_some_and(|command| state.result_of(key, command).is_some())
        }
    };
    let marker = DropMarker::new(tab.clone(), Box::new(accepts));
    let aim = Rc::new(Aim { state, elements, key, marker, zone: Cell::new(None) });
    DragStart {
        handle: tab,
        activation: if can_scroll { Activation::LongPress } else { Activation::Move },
        gesture: Box::new(TabDrag { aim, following: None, has_left_row: false }),
    }
}

fn move_beside(landing: &Landing, elements: &Elements, screen: &Screen) -> Option<Command> {
    let target = elements.key_of_tab(screen, &landing.beside)?;
    Some(Command::MoveBeside { target, is_after: landing.is_after })
}

impl Aim {
    /// From the viewport to CSS pixels from the top and inline start of the groups.
    fn local(&self, point: Point, screen: &Screen) -> Option<Point> {
        let (bounds, size) =
            (dom::viewport_bounds(&self.elements.groups_box()?), screen.size.whole);
        let mut local = Point::from_fn(|axis| {
            (point[axis] - bounds[axis].start) * size[axis] / bounds[axis].size()
        });
        if dom::is_rtl(&self.elements.root) {
            local.x = size.x - local.x;
        }
        Some(local)
    }

    fn command(&self, screen: &Screen) -> Option<Command> {
        Some(match self.zone.get()? {
            Zone::Edge(side) => Command::Dock(side),
            Zone::Side(group, side) => Command::Split(screen.group(group)?.selected?, side),
            Zone::Middle(group) => {
                screen.group(group)?.selected.map_or(Command::JoinCenter, Command::Join)
            }
            Zone::TabRow(_) => move_beside(&self.marker.landing()?, &self.elements, screen)?,
        })
    }

    /// Where the panel's group would be. A move along its own row shows only the marker.
    fn result(&self, screen: &Screen) -> Option<Area> {
        if self.zone.get() == Some(Zone::TabRow(screen.group_of(self.key)?.id)) {
            return None;
        }
        let next = self.state.result_of(self.key, self.command(screen)?)?;
        Some(Screen::new(&next, None).group_of(self.key)?.area)
    }

    fn show_preview(&self, area: Option<Area>) {
        if let Some(preview) = self.elements.preview() {
            dom::set_flag(&preview, "hidden", area.is_none());
            for (name, value) in area.into_iter().flat_map(Area::styles) {
                dom::set_style(&preview, name, &value);
            }
        }
    }

    fn follow_screen(self: &Rc<Self>) -> Owner {
        let (aim, owner) = (Rc::downgrade(self), Owner::new());
        let follow = move || {
            if let Some(aim) = aim.upgrade() {
                let screen = aim.state.screen();
                untrack(|| aim.show_preview(aim.result(&screen)));
            }
        };
        owner.with(|| dom::effect(Box::new(follow)));
        owner
    }
}

impl Gesture for TabDrag {
    fn moved(&mut self, from: Point, to: Point) {
        let aim = &self.aim;
        if self.following.is_none() {
            if from.distance_to(to) <= STILL_PIXELS {
                return;
            }
            self.following = Some(aim.follow_screen());
        }
        let screen = aim.state.screen();
        let (Some(press), Some(pointer)) = (aim.local(from, &screen), aim.local(to, &screen))
        else {
            return;
        };
        // A tab that is pressed near its top must still be able to move along its row.
        let above_press = (press.y - STILL_PIXELS).min(EDGE_PIXELS);
        let top_pixels = if self.has_left_row { EDGE_PIXELS } else { above_press };
        aim.zone.set(zone_at(pointer, top_pixels, &screen));
        let list = match aim.zone.get() {
            Some(Zone::TabRow(group)) => aim.elements.tab_list(&screen, group),
            _ => None,
        };
        self.has_left_row |= list.is_none();
        aim.marker.move_to(list.map(|list| (list, to)));
        aim.show_preview(aim.result(&screen));
    }

    fn released(self: Box<Self>) {
        if let Some(command) = self.aim.command(&self.aim.state.screen()) {
            commands::run(command, self.aim.key, &self.aim.state);
        }
    }
}

impl Drop for Aim {
    fn drop(&mut self) {
        self.show_preview(None);
    }
}
