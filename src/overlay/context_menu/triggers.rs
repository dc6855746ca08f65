//! What opens a context menu: a right click, a long press, Shift+F10 or the menu key.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::*;
use rustc_hash::FxHashMap;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, PointerEvent};

use super::open_menu::{ATTRIBUTE, MenuItems, OpenContextMenu};
use crate::{
    attached::microtask::after_effects,
    dom::{self, Listener, Point, Timer, focus, weak_handler, weak_job},
    overlay::{menu::behavior::CSS, nesting::nearest_with},
    page::unique_id,
    shared::Shared,
};

const LONG_PRESS_MILLISECONDS: u16 = 500;
/// A finger that moves further than this is scrolling.
const STILL_PIXELS: f64 = 10.0;
/// The bottom of a tall element may be out of sight, so a key opens the menu at most this far down.
const MAX_KEY_OFFSET: f64 = 48.0;

/// Keeps one setter's items available to the page's listeners.
pub struct Registration {
    /// Unique on the page, so that another wasm module does not take it for one of its own.
    pub id: String,
    menus: Rc<ContextMenus>,
}

impl Registration {
    pub fn new(items: MenuItems) -> Self {
        let (id, menus) = (unique_id(), MENUS.with(|menus| menus.get((), ContextMenus::new)));
        let owner = Owner::current().map(|owner| owner.downgrade());
        menus.registered.borrow_mut().insert(id.clone(), (items, owner));
        Self { id, menus }
    }
}

impl Drop for Registration {
    fn drop(&mut self) {
        // Dropping either may drop other registrations, so the borrows end first.
        let items = self.menus.registered.borrow_mut().remove(&self.id);
        drop((items, self.menus.take_menus(&|menu| menu.id == self.id)));
    }
}

struct ContextMenus {
    this: Weak<Self>,
    registered: RefCell<FxHashMap<String, (MenuItems, Option<WeakOwner>)>>,
    /// The menu that is open, and closed ones whose items are still in use.
    rendered: RefCell<Vec<Rc<OpenContextMenu>>>,
    /// Where a finger came down, and the timer that makes that a long press.
    press: RefCell<Option<(Point, Timer)>>,
    /// The click that ends a long press is not for the element.
    was_long_press: Cell<bool>,
    /// Nor is a tap that closes a menu for what is under it.
    is_dismissing_tap: Cell<bool>,
    _listeners: [Listener; 8],
}

thread_local! {
    static MENUS: Shared<ContextMenus> = const { Shared::new() };
}

impl ContextMenus {
    fn new(this: &Weak<Self>) -> Self {
        // This stylesheet keeps iOS's own menu off a long press.
        drop(CSS.view());
        let on = |name, method: fn(&Self, &Event)| {
            Listener::capturing(&window(), name, weak_handler(this, method))
        };
        Self {
            this: this.clone(),
            registered: RefCell::default(),
            rendered: RefCell::default(),
            press: RefCell::default(),
            was_long_press: Cell::new(false),
            is_dismissing_tap: Cell::new(false),
            _listeners: [
                on("contextmenu", Self::on_context_menu),
                on("keydown", Self::on_key),
                on("pointerdown", Self::on_press),
                on("pointermove", Self::on_move),
                on("pointerup", |menus, _| drop(menus.press.take())),
                on("pointercancel", |menus, _| drop(menus.press.take())),
                on("mousedown", Self::on_emulated_mouse),
                on("click", Self::on_emulated_mouse),
            ],
        }
    }

    fn take_menus(&self, is_taken: &dyn Fn(&OpenContextMenu) -> bool) -> Vec<Rc<OpenContextMenu>> {
        let mut taken = Vec::new();
        for menu in self.rendered.take() {
            if is_taken(&menu) { taken.push(menu) } else { self.rendered.borrow_mut().push(menu) }
        }
        taken
    }

    /// The element whose menu `event` asks for, if that is one of ours.
    fn element_for(&self, event: &Event) -> Option<Element> {
        let element = nearest_with(event, ATTRIBUTE)?;
        let is_field = |origin: &Element| {
            *origin != element && dom::matches(origin, "textarea,:read-write,input[readonly]")
        };
        let is_ours = self.registered.borrow().contains_key(&element.get_attribute(ATTRIBUTE)?);
        (is_ours && !dom::path_of(event).first().is_some_and(is_field)).then_some(element)
    }

    /// Opens the menu once `event` has bubbled up to `element`, so that handlers inside the element can
    /// take the event, and handlers around it cannot.
    fn open_after_inner_handlers(
        &self,
        event: &Event,
        name: &'static str,
        element: Element,
        point: Point,
    ) {
        let was_prevented_above = Rc::new(Cell::new(false));
        let (this, noted, target) =
            (self.this.clone(), was_prevented_above.clone(), element.clone());
        let listeners = [
            Listener::capturing(&element, name, move |event: &Event| {
                noted.set(event.default_prevented())
            }),
            Listener::bubbling(&element, name, move |event: &Event| {
                if was_prevented_above.get() || !event.default_prevented() {
                    event.prevent_default();
                    if let Some(menus) = this.upgrade() {
                        menus.open(&target, point);
                    }
                }
            }),
        ];
        dom::after_dispatch(event, name, &window(), Box::new(|| drop(listeners)));
    }

    fn on_context_menu(&self, event: &Event) {
        let overlay = dom::path_of(event)
            .into_iter()
            .find(|element| dom::matches(element, ":modal,:popover-open"));
        let is_in_menu = overlay.is_some_and(|overlay| {
            dom::matches(&overlay, "[data-attached=context-menu] [role=menu]")
        });
        // Android sends this event for a long press too, and Windows for the menu key.
        if self.was_long_press.get() || is_in_menu {
            return event.prevent_default();
        }
        self.was_long_press.set(self.press.take().is_some());
        if let Some(element) = self.element_for(event) {
            self.open_after_inner_handlers(
                event,
                "contextmenu",
                element,
                dom::point_of(event.unchecked_ref()),
            );
        }
    }

    fn on_key(&self, event: &Event) {
        self.was_long_press.set(false);
        self.is_dismissing_tap.set(false);
        if dom::asks_for_context_menu(event.unchecked_ref())
            && let (Some(element), Some(focused)) = (self.element_for(event), focus::active())
        {
            let bounds = dom::viewport_bounds(&focused);
            let x = if dom::is_rtl(&element) { bounds.x.end } else { bounds.x.start };
            let y = bounds.y.end.min(bounds.y.start.max(0.0) + MAX_KEY_OFFSET);
            self.open_after_inner_handlers(event, "keydown", element, Point { x, y });
        }
    }

    fn on_press(&self, event: &Event) {
        self.was_long_press.set(false);
        let pointer = event.unchecked_ref::<PointerEvent>();
        let is_finger = pointer.pointer_type() != "mouse" && pointer.is_primary();
        let dismisses =
            is_finger && self.rendered.borrow().iter().any(|menu| menu.is_dismissed_by(event));
        self.is_dismissing_tap.set(dismisses);
        if dismisses {
            event.stop_propagation();
        }
        let (point, this) = (dom::point_of(pointer), self.this.clone());
        let wait = |element: Element| {
            let open = move || {
                if let Some(menus) = this.upgrade() {
                    menus.was_long_press.set(true);
                    menus.open(&element, point);
                }
            };
            (point, Timer::after(LONG_PRESS_MILLISECONDS, open))
        };
        self.press.replace(is_finger.then(|| self.element_for(event)).flatten().map(wait));
    }

    fn on_move(&self, event: &Event) {
        self.press.borrow_mut().take_if(|(from, _)| {
            from.distance_to(dom::point_of(event.unchecked_ref())) > STILL_PIXELS
        });
    }

    /// Lifting a finger is followed by mouse events, which would take the focus and click.
    fn on_emulated_mouse(&self, event: &Event) {
        if (self.was_long_press.get() || self.is_dismissing_tap.get()) && event.is_trusted() {
            event.prevent_default();
            event.stop_propagation();
        }
    }

    fn open(&self, element: &Element, point: Point) {
        let id = element.get_attribute(ATTRIBUTE).unwrap_or_default();
        let Some((items, owner)) = self.registered.borrow().get(&id).cloned() else { return };
        drop(self.take_menus(&|menu| !menu.has_open_dialog()));
        let this = self.this.clone();
        // The menu reports this from one of its own effects, which must end first.
        let drop_unused = Box::new(move || {
            after_effects(Box::new(weak_job(&this, |menus| {
                drop(menus.take_menus(&OpenContextMenu::is_unused))
            })));
        });
        if let Some(menu) = OpenContextMenu::open(id, element, point, items, owner, drop_unused) {
            self.rendered.borrow_mut().push(menu);
        }
    }
}
