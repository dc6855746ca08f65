//! The pointer in a menu: the focus follows it, and a submenu opens under it.

use std::{cell::Cell, rc::Rc};

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, PointerEvent};

use crate::{
    dom::{self, Listener, Timer, focus},
    overlay::{self, close_on_click::DISABLED},
};

pub const ITEM: &str = "button,a[href],[data-attached-item],[role^=menuitem]";
const OPEN_MILLISECONDS: u16 = 100;
/// How long the pointer may rest on another item on its way to a submenu.
const GRACE_MILLISECONDS: u16 = 400;

type Point = (f64, f64);

struct Hover {
    panel: Element,
    last: Cell<Point>,
    timer: Cell<Option<Timer>>,
}

pub fn listen(panel: &Element) -> Vec<Listener> {
    let hover =
        Rc::new(Hover { panel: panel.clone(), last: Cell::default(), timer: Cell::new(None) });
    let left = hover.clone();
    vec![
        Listener::bubbling(panel, "pointermove", move |event| hover.on_move(event)),
        Listener::bubbling(panel, "pointerleave", move |_: &Event| left.timer.set(None)),
    ]
}

impl Hover {
    fn on_move(self: &Rc<Self>, event: &PointerEvent) {
        let (point, target) = (dom::point_of(event), dom::as_element(event.target()));
        let before = self.last.replace(point);
        if event.pointer_type() == "touch" || before == point {
            return;
        }
        self.timer.set(None);
        let is_own = |it: &Element| overlay::around(it).as_ref() == Some(&self.panel);
        let item = target.filter(is_own).and_then(|it| dom::closest(&it, ITEM)).filter(is_own);
        let Some(item) = item.filter(|item| !dom::matches(item, DISABLED)) else { return };

        if self.open_submenu(&item).is_some_and(|submenu| is_heading_for(&submenu, before, point)) {
            let this = Rc::downgrade(self);
            let give_in = move || _ = this.upgrade().inspect(|this| this.rest_on(&item));
            self.timer.set(Some(Timer::after(GRACE_MILLISECONDS, give_in)));
        } else {
            self.rest_on(&item);
        }
    }

    /// The one that is open, unless `item` opened it.
    fn open_submenu(&self, item: &Element) -> Option<Element> {
        dom::find(&self.panel, "[role=menu]:popover-open")
            .filter(|it| Some(it) != submenu_of(item).as_ref())
    }

    fn rest_on(&self, item: &Element) {
        focus::give(item);
        self.open_submenu(item).inspect(|it| _ = it.unchecked_ref::<HtmlElement>().hide_popover());
        if let Some(submenu) = submenu_of(item).filter(|it| !dom::matches(it, ":popover-open")) {
            let open = move || _ = submenu.unchecked_ref::<HtmlElement>().show_popover();
            self.timer.set(Some(Timer::after(OPEN_MILLISECONDS, open)));
        }
    }
}

fn submenu_of(item: &Element) -> Option<Element> {
    item.next_element_sibling().filter(|it| dom::matches(it, "[aria-haspopup=menu] + [popover]"))
}

/// Whether a pointer that went on so would meet the near edge of `submenu`.
fn is_heading_for(submenu: &Element, from: Point, to: Point) -> bool {
    // Hands wobble, and a move of a pixel or two has only a rough direction.
    const SLACK: f64 = 40.0;
    let rect = submenu.get_bounding_client_rect();
    let edge = if rect.left() >= to.0 { rect.left() } else { rect.right() };
    let moves_to_go = (edge - from.0) / (to.0 - from.0);
    let meets_at = from.1 + moves_to_go * (to.1 - from.1);
    moves_to_go > 0.0 && (rect.top() - SLACK..=rect.bottom() + SLACK).contains(&meets_at)
}
