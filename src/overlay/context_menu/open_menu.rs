//! One context menu, from when it opens until its items are no longer needed.
//!
//! When the menu closes after a choice, its elements leave the page but its items stay alive. The chosen
//! one may still be waiting for a future, or may open a dialog that is declared beside it.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::{prelude::*, tachys::view::any_view::AnyViewState};
use send_wrapper::SendWrapper;
use web_sys::{Element, Event};

use crate::{
    attached::Marks,
    dom::{self, FocusFallback, Listener, Mutations, Point, host_for, weak_handler, weak_job},
    overlay::{
        CloseReason,
        menu::behavior,
        placement::BY_SCRIPT,
        popup::{Popup, PopupView},
    },
};

/// On each element that has a context menu. Its value is the menu's id.
pub const ATTRIBUTE: &str = "data-attached-context-menu";
const OPEN: &str = "data-context-menu-open";
const MAX_NAME_CHARACTERS: usize = 80;

pub type MenuItems = Arc<dyn Fn() -> AnyView + Send + Sync>;

pub struct OpenContextMenu {
    this: Weak<Self>,
    pub id: String,
    element: Element,
    /// Where the element was when the menu opened.
    corner: Point,
    /// Where the focus goes if a choice removes the element.
    fallback: Cell<FocusFallback>,
    wrapper: Element,
    popup: Arc<Popup>,
    while_open: Cell<Option<(Listener, Option<Mutations>)>>,
    /// Forgets `fallback` once the user has moved on.
    next_press: Cell<Option<Listener>>,
    has_choice: Cell<bool>,
    /// Called when the menu has closed with nothing chosen.
    on_unused: Box<dyn Fn()>,
    _choices: Listener,
    _dialogs: Option<Mutations>,
    _view: AnyViewState,
    owner: Owner,
}

impl OpenContextMenu {
    pub fn open(
        id: String,
        element: &Element,
        point: Point,
        items: MenuItems,
        owner: Option<WeakOwner>,
        on_unused: Box<dyn Fn()>,
    ) -> Option<Rc<Self>> {
        let wrapper = Dom::create_element("span", None);
        wrapper.set_attribute("data-attached", "context-menu").ok()?;
        wrapper.set_attribute("dir", &dom::computed(element, "direction")).ok()?;
        // Outside a modal dialog the menu would be inert, and outside a popover a click would close that.
        host_for(element, ":modal,:popover-open")?.append_child(&wrapper).ok()?;
        let owner =
            owner.and_then(|owner| owner.upgrade()).map_or_else(Owner::new, |owner| owner.child());
        dom::set_flag(element, OPEN, true);

        Some(Rc::new_cyclic(|this| {
            let on_close = SendWrapper::new(weak_job(this, Self::on_close));
            let name = dom::accessible_name(element).chars().take(MAX_NAME_CHARACTERS).collect();
            let (popup, mut view) = owner.with(|| untrack(|| render(items, point, name, on_close)));
            view.mount(&wrapper, None);
            let check = weak_handler(this, |menu: &Self, _: &Event| menu.close_if_element_moved());
            let changes = Mutations::around(
                element,
                &[ATTRIBUTE, "hidden", "open"],
                weak_job(this, Self::close_if_element_gone),
            );
            Self {
                this: this.clone(),
                id,
                element: element.clone(),
                corner: corner_of(element),
                fallback: Cell::new(FocusFallback::near(element)),
                popup,
                while_open: Cell::new(Some((
                    Listener::capturing(&window(), "scroll", check),
                    changes,
                ))),
                next_press: Cell::new(None),
                has_choice: Cell::new(false),
                on_unused,
                _choices: Listener::capturing(
                    &wrapper,
                    "click",
                    weak_handler(this, |menu: &Self, _: &Event| menu.has_choice.set(true)),
                ),
                _dialogs: Mutations::inside(
                    &wrapper,
                    &["open"],
                    weak_job(this, Self::update_presence),
                ),
                _view: view,
                wrapper,
                owner,
            }
        }))
    }

    pub fn has_open_dialog(&self) -> bool {
        dom::find(&self.wrapper, "dialog[open]").is_some()
    }

    pub fn is_unused(&self) -> bool {
        !self.popup.is_open() && !self.has_choice.get() && !self.has_open_dialog()
    }

    /// Whether the menu is open, and `event` happened elsewhere.
    pub fn is_dismissed_by(&self, event: &Event) -> bool {
        self.popup.is_open() && !dom::path_of(event).contains(&self.wrapper)
    }

    fn close_if_element_moved(&self) {
        if corner_of(&self.element).distance_to(self.corner) > 1.0 {
            self.popup.close(CloseReason::Outside);
        }
    }

    fn close_if_element_gone(&self) {
        if !dom::has_box(&self.element) || !self.element.has_attribute(ATTRIBUTE) {
            self.popup.close(CloseReason::Programmatic);
        }
    }

    fn on_close(&self) {
        self.while_open.take();
        dom::set_flag(&self.element, OPEN, false);
        let forget_fallback = weak_handler(&self.this, |menu: &Self, _: &Event| {
            if !menu.has_open_dialog() {
                menu.fallback.take();
            }
        });
        self.next_press.set(Some(Listener::capturing(&window(), "pointerdown", forget_fallback)));
        self.update_presence();
        if self.is_unused() {
            (self.on_unused)();
        }
    }

    /// The wrapper is on the page while the menu or a dialog in it is open.
    fn update_presence(&self) {
        if !self.popup.is_open() && !self.has_open_dialog() {
            self.wrapper.remove();
        } else if !self.wrapper.is_connected()
            && let Some(host) = host_for(&self.element, ":modal")
        {
            _ = host.append_child(&self.wrapper);
        }
    }
}

impl Drop for OpenContextMenu {
    fn drop(&mut self) {
        dom::set_flag(&self.element, OPEN, false);
        self.wrapper.remove();
        self.owner.cleanup();
        let (element, fallback) = (self.element.clone(), self.fallback.take());
        dom::next_task(move || {
            if !element.is_connected() {
                fallback.catch();
            }
        });
    }
}

fn render(
    items: MenuItems,
    point: Point,
    name: String,
    on_close: SendWrapper<impl Fn() + 'static>,
) -> (Arc<Popup>, AnyViewState) {
    let panel = behavior::panel(
        true.into(),
        Some(Callback::new(move |_| on_close())),
        Some(Box::new(move || items())),
    );
    let view = PopupView::new(panel, Some(point));
    let popup = view.popup.clone();
    let marks = Marks::on_element(move |marks| {
        let name = if name.is_empty() { "Context menu".into() } else { name.clone() };
        marks.attribute("aria-label", name).attribute(BY_SCRIPT, "");
    });
    let is_open = Marks::on_element({
        let open = popup.open.clone();
        move |marks| {
            marks.flag("data-open", open.get());
        }
    });
    (popup, view.render(None, marks, is_open).build())
}

fn corner_of(element: &Element) -> Point {
    let bounds = dom::bounds(element);
    Point { x: bounds.x.start, y: bounds.y.start }
}
