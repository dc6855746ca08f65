//! The field in which the user renames a row.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement, KeyboardEvent};

use super::{TreeLabel, state::State};
use crate::{
    dom::{self, Listener, focus, weak_handler, weak_job},
    selectable::Choice,
};

/// It is the row's last child, so it scrolls and moves with the row. Leptos does not know of it.
pub struct NameField {
    this: Weak<Self>,
    state: Arc<State>,
    key: String,
    first_text: String,
    field: HtmlInputElement,
    is_done: Cell<bool>,
    _listeners: [Listener; 2],
}

impl NameField {
    /// Call this in an effect, with its last result.
    pub fn follow(before: Option<Rc<Self>>, state: &Arc<State>) -> Option<Rc<Self>> {
        let (key, rows) = (state.renaming.get(), state.list.rows());
        untrack(|| {
            let before = before.filter(|it| it.key == key && !it.is_done.get());
            let Some(index) = rows.keys.index_of(&key).filter(|_| !key.is_empty()) else {
                // A row that has yet to come is waited for, as after "New file". One that has gone is not.
                if before.is_some() {
                    state.renaming.set(String::new());
                }
                return None;
            };
            let row = rows.element(index)?;
            if before.as_ref().is_none_or(|it| !row.contains(Some(&it.field))) {
                state.folders.open_around(&[index]);
                state.flush();
                state.list.choose(index, Choice::Focus);
            }
            let name_field = before.or_else(|| Self::new(state, key, index))?;
            name_field.show_in(&row);
            Some(name_field)
        })
    }

    fn new(state: &Arc<State>, key: String, index: usize) -> Option<Rc<Self>> {
        let field: HtmlInputElement = Dom::create_element("input", None).unchecked_into();
        let (first_text, name) = (state.list.rows().text(index)?, state.text(TreeLabel::Name));
        for (name, value) in [
            ("data-attached", "tree-name"),
            ("aria-label", &name),
            ("autocapitalize", "off"),
            ("spellcheck", "false"),
        ] {
            field.set_attribute(name, value).ok()?;
        }
        field.set_value(&first_text);
        // A field keeps no line breaks.
        let first_text = field.value();
        Some(Rc::new_cyclic(|this| Self {
            this: this.clone(),
            state: state.clone(),
            key,
            first_text,
            is_done: Cell::new(false),
            _listeners: [
                Listener::bubbling(&field, "keydown", weak_handler(this, Self::on_key)),
                Listener::bubbling(&field, "blur", weak_handler(this, Self::on_blur)),
            ],
            field,
        }))
    }

    /// The app may have moved the row, or made it anew.
    fn show_in(&self, row: &Element) {
        if self.field.parent_element().as_ref() != Some(row) {
            _ = row.append_child(&self.field);
            self.take_focus();
            // A menu or a dialog that is closing may have the focus for now.
            dom::next_task(weak_job(&self.this, Self::take_focus));
        } else if focus::active().is_none_or(|active| active == *row) {
            focus::give(&self.field);
        }
    }

    fn take_focus(&self) {
        if !self.is_done.get() && !focus::is_in(&self.field) && focus::give(&self.field) {
            dom::scroll_to(&self.field);
            if self.field.value() == self.first_text {
                self.field.select();
            }
        }
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let key = dom::key_of(event);
        if (key == "Enter" || key == "Escape") && !dom::is_composing(event) {
            event.prevent_default();
            self.finish(key == "Enter");
        }
    }

    /// The field stays if only the window has lost the focus, or if the row has moved.
    fn on_blur(&self, _: &Event) {
        dom::next_task(weak_job(&self.this, |it| {
            if !focus::is_in(&it.field) {
                it.finish(true);
            }
        }));
    }

    fn finish(&self, commits: bool) {
        if self.is_done.replace(true) {
            return;
        }
        let text = self.field.value();
        self.remove();
        self.state.renaming.set(String::new());
        if commits && text != self.first_text {
            self.state.on_rename.and_then(|on_rename| on_rename.try_run((self.key.clone(), text)));
        }
    }

    fn remove(&self) {
        if focus::active().is_none_or(|active| active == **self.field) {
            self.field.parent_element().iter().any(focus::give);
        }
        self.field.remove();
    }
}

impl Drop for NameField {
    fn drop(&mut self) {
        self.remove();
    }
}
