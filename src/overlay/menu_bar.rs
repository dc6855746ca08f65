//! A row of menus with one tab stop.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent, PointerEvent};

use super::{
    close_on_click::DISABLED,
    nesting::{Parent, nearest_overlay},
    popup::{
        items::{Items, Step},
        keeps_its_keys,
    },
};
use crate::{
    attached::{ContainerCss, Live, Visitor},
    dom::{self, Listener, Mutations, Resizes, Root, Typeahead, focus, weak_handler, weak_job},
    props::aria_label,
};

static CSS: ContainerCss = ContainerCss::new("menu-bar", css_file!("overlay/menu-bar.css"));

const ITEM: &str = "button,a[href]";

/// A row of [`Menu()`](crate::Menu())s, like the menu bar of a desktop app.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <MenuBar label="Main">
///         <Menu label="File"><button>"Save"</button></Menu>
///         <Menu label="View"><button>"Zoom in"</button></Menu>
///     </MenuBar>
/// };
/// # });
/// ```
///
/// It follows the WAI-ARIA menubar pattern, so the whole bar is one tab stop. A button or a link in
/// the bar is an item too. While a menu is open, hovering over another one opens that instead. If a
/// pointer has opened the menu, a choice gives the focus back to where it was, such as a text field.
///
/// | Key | Action |
/// |---|---|
/// | Right, Left | Moves to the next or previous menu, and opens it if one was open. |
/// | Home, End | Moves to the first or last menu. |
/// | A letter | Moves to the next menu whose name starts with it. |
/// | Down, Up, Enter, Space | Opens the menu. |
///
/// # Styling
/// The root is a `<div data-attached="menu-bar" role="menubar">`. It wraps when it is too narrow.
#[component]
pub fn MenuBar(
    /// The bar's name for screen readers.
    #[prop(optional, into)]
    label: Option<Live<String>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let root = Root::of(aria_label(label));
    root.keep(|element| Some(Bar::listen(element)));
    view! {
        <div data-attached="menu-bar" role="menubar" {..root}>
            {Visitor::new().css(&CSS).provide(Parent::MenuBar).visit(children)}
        </div>
    }
}

struct Bar {
    this: Weak<Self>,
    element: Element,
    typeahead: RefCell<Typeahead>,
    /// What had the focus before a pointer came to the bar. It gets the focus back after a choice.
    origin: RefCell<Option<Element>>,
    has_choice: Cell<bool>,
    /// The tab stop. Any CSS can hide it, which shows as a change of its size.
    stop: RefCell<Option<(Element, Option<Resizes>)>>,
    _listeners: [Listener; 5],
    _observers: (Option<Mutations>, Option<Resizes>),
}

impl Bar {
    fn listen(element: Element) -> Rc<Self> {
        let bar = Rc::new_cyclic(|this| {
            let update = || weak_job(this, Self::update_tab_stop);
            Self {
                this: this.clone(),
                origin: RefCell::default(),
                has_choice: Cell::new(false),
                stop: RefCell::default(),
                _listeners: [
                    Listener::bubbling(&element, "keydown", weak_handler(this, Self::on_key)),
                    Listener::bubbling(&element, "pointermove", weak_handler(this, Self::on_hover)),
                    Listener::bubbling(&element, "focusin", weak_handler(this, Self::on_focus)),
                    Listener::capturing(
                        &element,
                        "pointerdown",
                        weak_handler(this, Self::on_press),
                    ),
                    Listener::capturing(&element, "click", weak_handler(this, Self::on_click)),
                ],
                _observers: (
                    Mutations::inside(&element, &["disabled", "hidden"], update()),
                    Resizes::of(&[&element], update()),
                ),
                typeahead: RefCell::default(),
                element,
            }
        });
        bar.update_tab_stop();
        bar
    }

    /// The bar's own buttons and links, without those in its menus.
    fn items(&self) -> Vec<Element> {
        let mut items = dom::find_all(&self.element, ITEM);
        items.retain(|item| nearest_overlay(item) == nearest_overlay(&self.element));
        items
    }

    fn open_item(&self) -> Option<Element> {
        self.items().into_iter().find(|item| dom::matches(item, "[aria-expanded=true]"))
    }

    /// Tab stops at the item that had the focus last, or else at the first.
    fn update_tab_stop(&self) {
        let items = self.items();
        let usable = |selector| {
            items.iter().find(|item| {
                dom::matches(item, selector) && !dom::matches(item, DISABLED) && dom::has_box(item)
            })
        };
        let stop = [":focus", "[tabindex='0']", "*"].into_iter().find_map(usable).or(items.first());
        for item in &items {
            _ = item.set_attribute("tabindex", if Some(item) == stop { "0" } else { "-1" });
            if !item.has_attribute("role") {
                _ = item.set_attribute("role", "menuitem");
            }
        }
        if stop != self.stop.borrow().as_ref().map(|(element, _)| element) {
            let observe = |stop: &Element| {
                (stop.clone(), Resizes::of(&[stop], weak_job(&self.this, Self::update_tab_stop)))
            };
            self.stop.replace(stop.map(observe));
        }
    }

    fn on_press(&self, _: &Event) {
        if !focus::is_in(&self.element) {
            self.origin.replace(focus::active());
        }
    }

    fn on_click(&self, event: &Event) {
        let overlay = dom::as_element(event.target()).and_then(|target| nearest_overlay(&target));
        self.has_choice.set(overlay != nearest_overlay(&self.element));
    }

    /// A menu that closes returns the focus to its button, and from there it goes on to the origin.
    fn on_focus(&self, _: &Event) {
        self.update_tab_stop();
        let origin = self.origin.borrow().clone();
        if self.has_choice.get()
            && focus::is_moved_by_us()
            && dom::find(&self.element, ":popover-open,:modal").is_none()
            && let Some(origin) = origin
        {
            // The browser and the menu may each return the focus, so the origin stays for now.
            focus::give(&origin);
        }
    }

    fn on_key(&self, event: &KeyboardEvent) {
        // A user who leaves the menus, or opens one by a key, is working in the bar.
        let leaves = matches!(dom::key_of(event).as_str(), "Escape" | "Tab");
        let has = |selector| dom::find(&self.element, selector).is_some();
        if (leaves || !has(":popover-open")) && !has(":modal") {
            self.origin.take();
        }
        let is_for_bar = |origin: &Element| {
            let dialog = dom::closest(origin, "dialog,[role=dialog]");
            !keeps_its_keys(origin)
                && !dialog.is_some_and(|dialog| self.element.contains(Some(&dialog)))
        };
        if !dom::path_of(event).first().is_some_and(is_for_bar) {
            return;
        }
        if let Some(letter) = dom::typed_letter(event).filter(|letter| letter != " ") {
            let items = Items::of(&self.element, ITEM);
            let found = items.find(&mut self.typeahead.borrow_mut(), &letter, event.time_stamp());
            found.iter().any(focus::give);
            return event.prevent_default();
        }
        let [back, onward] = dom::inline_arrows(&self.element);
        let step = match dom::key_of(event).as_str() {
            _ if !dom::is_plain_key(event) => return,
            key if key == back => Step::Previous,
            key if key == onward => Step::Next,
            "Home" => Step::First,
            "End" => Step::Last,
            _ => return,
        };
        event.prevent_default();
        let open_item = self.open_item();
        open_item.iter().any(focus::give);
        Items::of(&self.element, ITEM).step(step);
        if open_item.is_some()
            && let Some(next) =
                focus::active().filter(|next| dom::matches(next, "[aria-expanded=false]"))
        {
            next.unchecked_ref::<HtmlElement>().click();
        }
    }

    fn on_hover(&self, event: &PointerEvent) {
        let closed_menu = "[data-attached-part=button][aria-expanded=false]:enabled";
        let button =
            dom::as_element(event.target()).and_then(|target| dom::closest(&target, closed_menu));
        if event.pointer_type() != "touch"
            && let Some(button) =
                button.filter(|button| self.items().contains(button) && self.open_item().is_some())
            && let Some(panel) = button.next_element_sibling()
        {
            _ = panel.unchecked_ref::<HtmlElement>().show_popover();
            focus::give(&button);
        }
    }
}
