//! A palette from opening to closing: its field's keys, and its list of rows.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::{Dom, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, EventTarget, HtmlInputElement, KeyboardEvent, js_sys::Reflect};

use super::{
    commands::{Command, Finder},
    results::Results,
};
use crate::dom::{self, Listener, Mutations, Point, weak_handler, weak_job};

const ROWS_IN_A_PAGE: isize = 8;
/// More rows are drawn when the list is scrolled this near to its end.
const NEAR_END_PIXELS: i32 = 100;

pub struct OpenPalette {
    root: Element,
    field: HtmlInputElement,
    list: Element,
    finder: Finder,
    results: RefCell<Results>,
    /// Where the pointer last was. A list that scrolls under it gets a `pointermove` too.
    pointer: Cell<Option<Point>>,
    chosen: Cell<Option<Rc<Command>>>,
    close: Box<dyn Fn()>,
    _listeners: [Listener; 7],
    _children: Option<Mutations>,
}

/// The part of the window that an on-screen keyboard leaves free.
fn visual_viewport() -> Option<EventTarget> {
    Some(Reflect::get(&window(), &"visualViewport".into()).ok()?.unchecked_into())
}

impl OpenPalette {
    /// Call this before the dialog blocks the page.
    pub fn new(root: Element, close: Box<dyn Fn()>) -> Option<Rc<Self>> {
        let part =
            |name: &str| dom::find(&root, &[":scope>[data-attached-part=", name, "]"].concat());
        let (field, list, children, viewport) =
            (part("field")?, part("list")?, part("commands")?, visual_viewport()?);
        let finder = Finder::new(children.clone());
        let palette = Rc::new_cyclic(|this: &Weak<Self>| {
            let on = |target: &EventTarget, name, method: fn(&Self, &Event)| {
                Listener::bubbling(target, name, weak_handler(this, method))
            };
            Self {
                results: RefCell::new(Results::new(finder.on_page(), finder.among_children())),
                finder,
                pointer: Cell::new(None),
                chosen: Cell::new(None),
                close,
                _listeners: [
                    on(&field, "input", |it, _| {
                        it.change(&|results| results.search(it.field.value()))
                    }),
                    on(&field, "keydown", |it, event| it.on_key(event.unchecked_ref())),
                    on(&list, "pointermove", Self::on_pointer_move),
                    // The focus stays in the field.
                    on(&list, "mousedown", |_, event| event.prevent_default()),
                    on(&list, "click", Self::on_click),
                    on(&list, "scroll", Self::on_scroll),
                    on(&viewport, "resize", |it, _| it.fit_viewport()),
                ],
                _children: Mutations::inside(
                    &children,
                    &["disabled", "hidden"],
                    weak_job(this, Self::on_new_children),
                ),
                field: field.unchecked_into(),
                root,
                list,
            }
        });
        palette.fit_viewport();
        palette.field.set_value("");
        palette.change(&|_| ());
        Some(palette)
    }

    pub fn take_chosen(&self) -> Option<Rc<Command>> {
        self.chosen.take()
    }

    fn fit_viewport(&self) {
        let height =
            visual_viewport().and_then(|it| Reflect::get(&it, &"height".into()).ok()?.as_f64());
        let pixels = height.unwrap_or(f64::MAX) / dom::zoom_of(&self.root);
        dom::set_style(&self.root, "--attached-room", &format!("{}px", pixels as i32));
    }

    /// Changes the rows, and draws them anew.
    fn change(&self, change: &dyn Fn(&mut Results)) {
        change(&mut self.results.borrow_mut());
        self.list.set_text_content(None);
        self.draw_new_rows();
        self.list.set_scroll_top(0);
        self.show_current().iter().for_each(dom::scroll_to);
    }

    fn draw_new_rows(&self) {
        let results = self.results.borrow();
        for (number, command) in results.rows().skip(self.list.child_element_count() as usize) {
            draw_row(&self.list, number, command);
        }
        let is_empty = results.rows().next().is_none();
        dom::set_flag(&self.list, "hidden", is_empty);
        _ = self.field.set_attribute("aria-expanded", if is_empty { "false" } else { "true" });
    }

    /// Returns the current row.
    fn show_current(&self) -> Option<Element> {
        if let Some(old) = dom::find(&self.list, "[aria-selected=true]") {
            _ = old.set_attribute("aria-selected", "false");
        }
        let current = self.results.borrow().current;
        let Some(row) = current.and_then(|position| self.list.children().item(position as u32))
        else {
            _ = self.field.remove_attribute("aria-activedescendant");
            return None;
        };
        _ = row.set_attribute("aria-selected", "true");
        _ = self.field.set_attribute("aria-activedescendant", &row.id());
        Some(row)
    }

    fn on_new_children(&self) {
        let children = Cell::new(self.finder.among_children());
        self.change(&|results| results.replace_children(children.take()));
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let rows = match dom::key_of(event).as_str() {
            _ if dom::is_composing(event) || !dom::is_plain_key(event) => return,
            "ArrowDown" => 1,
            "ArrowUp" => -1,
            "PageDown" => ROWS_IN_A_PAGE,
            "PageUp" => -ROWS_IN_A_PAGE,
            "Enter" => {
                event.prevent_default();
                // The Enter that has opened the palette may still be down.
                if !event.repeat() {
                    self.choose();
                }
                return;
            }
            _ => return,
        };
        event.prevent_default();
        self.results.borrow_mut().move_by(rows);
        self.draw_new_rows();
        self.show_current().iter().for_each(dom::scroll_to);
    }

    /// Makes the row under the pointer the current one, and returns whether there is one.
    fn point_at(&self, event: &Event) -> bool {
        let path = dom::path_of(event);
        let Some(position) = dom::children(&self.list).position(|row| path.contains(&row)) else {
            return false;
        };
        self.results.borrow_mut().current = Some(position);
        self.show_current().is_some()
    }

    fn on_pointer_move(&self, event: &Event) {
        let point = dom::point_of(event.unchecked_ref());
        if self.pointer.replace(Some(point)).is_some_and(|before| before != point) {
            self.point_at(event);
        }
    }

    fn on_click(&self, event: &Event) {
        if self.point_at(event) {
            self.choose();
        }
    }

    fn on_scroll(&self, _: &Event) {
        let below = self.list.scroll_height() - self.list.scroll_top() - self.list.client_height();
        if below < NEAR_END_PIXELS && self.results.borrow_mut().draw_more() {
            self.draw_new_rows();
        }
    }

    fn choose(&self) {
        let command = self.results.borrow().current_command();
        if command.is_some() {
            self.chosen.set(command);
            (self.close)();
        }
    }
}

impl Drop for OpenPalette {
    fn drop(&mut self) {
        self.field.set_value("");
        self.list.set_text_content(None);
        _ = self.field.remove_attribute("aria-activedescendant");
    }
}

fn draw_row(list: &Element, number: usize, command: &Command) {
    let add = |parent: &Element, tag, part| {
        let element = Dom::create_element(tag, None);
        _ = element.set_attribute("data-attached-part", part);
        _ = parent.append_child(&element);
        element
    };
    let row = add(list, "div", "command");
    row.set_id(&format!("{}-{number}", list.id()));
    _ = row.set_attribute("role", "option");
    _ = row.set_attribute("aria-selected", "false");
    if let Some(is_checked) = command.is_checked {
        _ = row.set_attribute("aria-checked", if is_checked { "true" } else { "false" });
    }
    let shortcut = command.shortcut.as_deref().unwrap_or_default();
    for (part, text) in
        [("name", &*command.name), ("menus", &command.menus), ("shortcut", shortcut)]
    {
        if !text.is_empty() {
            add(&row, "span", part).set_text_content(Some(text));
        }
    }
}
