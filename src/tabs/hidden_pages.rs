//! Makes up for what a browser does not do for a hidden page: show its invalid fields, and keep its
//! scroll positions when it is moved.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use wasm_bindgen::prelude::*;
use web_sys::{Element, Event};

use super::{pages::Pages, selection::Selection};
use crate::dom::{self, Listener, weak_handler, weak_job};

#[wasm_bindgen]
extern "C" {
    type Field;

    #[wasm_bindgen(method, getter)]
    fn form(this: &Field) -> Option<Element>;
    #[wasm_bindgen(method, catch, js_name = reportValidity)]
    fn report_validity(this: &Field) -> Result<bool, JsValue>;
}

pub(super) struct HiddenPages {
    this: Weak<Self>,
    selection: Arc<Selection>,
    /// Each element that is scrolled, with its `scrollLeft` and `scrollTop`.
    scrolled: RefCell<Vec<(Element, [i32; 2])>>,
    pages_before: Cell<Option<Arc<Pages>>>,
    /// Set from a reorder until the positions are restored. A `scroll` event that was queued before the
    /// move arrives in that time, and finds its element at 0.
    is_reordered: Cell<bool>,
    /// `checkValidity()` also fires `invalid`, and apps call it on every keystroke.
    is_typing: Cell<bool>,
    _listeners: [Listener; 3],
}

fn scroll_position(element: &Element) -> [i32; 2] {
    [element.scroll_left(), element.scroll_top()]
}

impl HiddenPages {
    pub fn new(root: &Element, selection: Arc<Selection>) -> Rc<Self> {
        Rc::new_cyclic(|this| {
            let on = |name, method: fn(&Self, &Event)| {
                Listener::capturing(root, name, weak_handler(this, method))
            };
            Self {
                this: this.clone(),
                selection,
                scrolled: RefCell::default(),
                pages_before: Cell::new(None),
                is_reordered: Cell::new(false),
                is_typing: Cell::new(false),
                _listeners: [
                    on("scroll", Self::on_scroll),
                    on("invalid", Self::on_invalid),
                    on("input", |pages, _| {
                        pages.is_typing.set(true);
                        dom::next_task(weak_job(&pages.this, |pages| pages.is_typing.set(false)));
                    }),
                ],
            }
        })
    }

    /// Call this in an effect.
    pub fn follow_selection(&self) {
        let (pages, _) = (self.selection.pages(), self.selection.selected());
        let before = self.pages_before.replace(Some(pages.clone()));
        if !self.scrolled.borrow().is_empty() {
            if before.is_some_and(|old| !Arc::ptr_eq(&old, &pages) && !pages.keeps_order_of(&old)) {
                self.is_reordered.set(true);
            }
            dom::next_frame(weak_job(&self.this, Self::restore_scroll));
        }
    }

    fn on_scroll(&self, event: &Event) {
        let Some(element) = dom::as_element(event.target()) else { return };
        let (mut scrolled, position) = (self.scrolled.borrow_mut(), scroll_position(&element));
        if position == [0, 0] && self.is_reordered.get() {
            return;
        }
        scrolled.retain(|(other, _)| *other != element && other.is_connected());
        if position != [0, 0] {
            scrolled.push((element, position));
        }
    }

    fn restore_scroll(&self) {
        self.is_reordered.set(false);
        for (element, [left, top]) in self.scrolled.borrow().iter() {
            if scroll_position(element) == [0, 0] {
                element.scroll_to_with_x_and_y(f64::from(*left), f64::from(*top));
            }
        }
    }

    /// Selects the page of a form's first invalid field.
    fn on_invalid(&self, event: &Event) {
        let Some(field) = dom::as_element(event.target()).filter(|_| !self.is_typing.get()) else {
            return;
        };
        let form = field.unchecked_ref::<Field>().form();
        let first = form.and_then(|form| dom::find(&form, ":invalid:not(fieldset)"));
        if first.is_some_and(|first| first != field) {
            return;
        }
        let is_hidden = |element: &Element| dom::matches(element, "[data-attached-page=hidden]");
        let ids: Vec<String> =
            dom::path_of(event).into_iter().filter(is_hidden).map(|page| page.id()).collect();
        let pages = self.selection.pages();
        let page = pages.list.iter().find(|page| ids.iter().any(|id| Some(&**id) == page.id()));
        if page.is_some_and(|page| self.selection.select(page.key())) {
            let event = event.clone();
            dom::next_task(move || {
                if !event.default_prevented() && dom::has_box(&field) {
                    _ = field.unchecked_ref::<Field>().report_validity();
                }
            });
        }
    }
}
