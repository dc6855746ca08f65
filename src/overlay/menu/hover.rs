//! The pointer in a menu: the focus follows it, and a submenu opens under it.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, PointerEvent};

use crate::{
    dom::{self, Listener, Point, Timer, focus},
    overlay::{close_on_click::DISABLED, nesting::nearest_overlay},
};

pub const ITEM: &str = "button,a[href],[data-attached-item],[role^=menuitem]";
const OPEN_MILLISECONDS: u16 = 100;
/// How long the pointer may rest on another item on its way to a submenu.
const GRACE_MILLISECONDS: u16 = 400;

struct Hover {
    this: Weak<Self>,
    panel: Element,
    last_point: Cell<Point>,
    timer: Cell<Option<Timer>>,
}

pub fn listen(panel: &Element) -> Vec<Listener> {
    let hover = Rc::new_cyclic(|this| Hover {
        this: this.clone(),
        panel: panel.clone(),
        last_point: Cell::default(),
        timer: Cell::new(None),
    });
    let for_leaving = hover.clone();
    vec![
        Listener::bubbling(panel, "pointermove", move |event| hover.on_move(event)),
        Listener::bubbling(panel, "pointerleave", move |event| for_leaving.on_leave(event)),
    ]
}

impl Hover {
    fn is_own(&self, element: &Element) -> bool {
        nearest_overlay(element).as_ref() == Some(&self.panel)
    }

    fn on_move(&self, event: &PointerEvent) {
        let point = dom::point_of(event);
        let before = self.last_point.replace(point);
        if event.pointer_type() == "touch" || before == point {
            return;
        }
        self.timer.set(None);
        let Some(target) = dom::as_element(event.target()).filter(|target| self.is_own(target))
        else {
            return;
        };
        // The padding between an item and its submenu changes nothing.
        let Some(item) = dom::closest(&target, ITEM).filter(|item| self.is_own(item)) else {
            return;
        };
        if self.other_submenu(&item).is_some_and(|submenu| is_heading_for(&submenu, before, point))
        {
            let this = self.this.clone();
            let settle = move || {
                if let Some(hover) = this.upgrade() {
                    hover.rest_on(&item);
                }
            };
            self.timer.set(Some(Timer::after(GRACE_MILLISECONDS, settle)));
        } else {
            self.rest_on(&item);
        }
    }

    /// The focused item is the highlighted one, so the panel takes the focus from it.
    fn on_leave(&self, event: &PointerEvent) {
        self.timer.set(None);
        let is_highlighted = |item: Element| {
            self.is_own(&item)
                && dom::matches(&item, ITEM)
                && !dom::matches(&item, "[aria-expanded=true]")
        };
        if event.pointer_type() != "touch"
            && self.last_point.take() != Point::default()
            && focus::active().is_some_and(is_highlighted)
        {
            focus::give(&self.panel);
        }
    }

    /// The open submenu, unless it belongs to `item`.
    fn other_submenu(&self, item: &Element) -> Option<Element> {
        dom::find(&self.panel, "[role=menu]:popover-open")
            .filter(|open| Some(open) != submenu_of(item).as_ref())
    }

    fn rest_on(&self, item: &Element) {
        let is_enabled = !dom::matches(item, DISABLED);
        focus::give(if is_enabled { item } else { &self.panel });
        if let Some(submenu) = self.other_submenu(item) {
            _ = submenu.unchecked_ref::<HtmlElement>().hide_popover();
        }
        if let Some(submenu) =
            submenu_of(item).filter(|submenu| is_enabled && !dom::matches(submenu, ":popover-open"))
        {
            let open = move || _ = submenu.unchecked_ref::<HtmlElement>().show_popover();
            self.timer.set(Some(Timer::after(OPEN_MILLISECONDS, open)));
        }
    }
}

fn submenu_of(item: &Element) -> Option<Element> {
    item.next_element_sibling()
        .filter(|next| dom::matches(next, "[aria-haspopup=menu] + [popover]"))
}

/// Whether a pointer that kept its direction would reach the near edge of `submenu`.
fn is_heading_for(submenu: &Element, from: Point, to: Point) -> bool {
    // Hands wobble, and a move of a pixel or two has only a rough direction.
    const TOLERANCE: f64 = 40.0;
    let bounds = dom::viewport_bounds(submenu);
    let edge = if bounds.x.start >= to.x { bounds.x.start } else { bounds.x.end };
    let moves_to_go = (edge - from.x) / (to.x - from.x);
    let arrives_at = from.y + moves_to_go * (to.y - from.y);
    moves_to_go > 0.0
        && (bounds.y.start - TOLERANCE..=bounds.y.end + TOLERANCE).contains(&arrives_at)
}
