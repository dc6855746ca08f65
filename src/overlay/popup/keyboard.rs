//! The keys that all popups share: arrows, Home, End, typeahead, Enter and Space.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

use super::{
    items::{Items, Step},
    state::{InitialFocus, Popup},
};
use crate::{
    dom::{self, focus},
    letter_case::only_character,
    overlay::{CloseReason, nesting::nearest_overlay},
};

const KEEPS_ITS_KEYS: &str = "textarea,select,select *,:read-write,\
    input:not([type=checkbox],[type=button],[type=submit],[type=reset])";

/// Whether `element` uses the arrows and letters itself.
pub fn keeps_its_keys(element: &Element) -> bool {
    dom::matches(element, KEEPS_ITS_KEYS)
        || focus::may_hide_controls(element) && !element.has_attribute("tabindex")
}

impl Popup {
    pub(super) fn focus_item(&self, step: Step) {
        if let Some(panel) = self.panel() {
            _ = Items::of(&panel, self.kind.item_selector).step(step) || focus::give(&panel);
        }
    }

    fn focus_chosen(&self) -> bool {
        let panel = self.panel().filter(|_| self.kind.menu.is_some());
        panel.is_some_and(|panel| Items::of(&panel, self.kind.item_selector).focus_chosen())
    }

    /// Called once the panel shows. A menu that the app opened takes the focus.
    pub(super) fn move_initial_focus(&self) {
        let initial_focus = std::mem::take(&mut *self.keyboard()).initial_focus;
        match initial_focus {
            Some(InitialFocus::Item(Step::First) | InitialFocus::Chosen) | None
                if self.focus_chosen() => {}
            Some(InitialFocus::Item(step)) => self.focus_item(step),
            None if self.kind.menu.is_some() => self.focus_item(Step::First),
            _ => {}
        }
    }

    pub(super) fn on_key(&self, event: &KeyboardEvent) {
        if let Some(menu) = self.kind.menu.as_ref().filter(|_| self.is_open()) {
            (menu.on_key)(self, event);
        }
        let Some(target) = dom::as_element(event.target()) else { return };
        let key = dom::key_of(event);
        // Shift and an arrow move a Sortable's item, or a tab.
        if event.shift_key() && key.starts_with("Arrow") {
            return;
        }
        // A held key would go on opening the popup, or pressing an item that keeps it open.
        if event.repeat() && key == "Enter" && !keeps_its_keys(&target) {
            return event.prevent_default();
        }
        let is_ours = dom::is_plain_key(event) || dom::typed_letter(event).is_some();
        let handle =
            if self.is_open() { Self::handle_while_open } else { Self::handle_while_closed };
        if is_ours && handle(self, event, &target) {
            event.prevent_default();
        }
    }

    /// Firefox clicks a button when Space is released, even if its `keydown` was prevented.
    pub(super) fn on_key_up(&self, event: &KeyboardEvent) {
        if dom::key_of(event) == " "
            && self.keyboard().typeahead.word_at(event.time_stamp()).ends_with(' ')
        {
            event.prevent_default();
        }
    }

    /// Returns whether the key was handled.
    fn handle_while_closed(&self, event: &KeyboardEvent, target: &Element) -> bool {
        let [_, inward] = dom::inline_arrows(target);
        // On a nested button, Up and Down move among the items of its parent.
        let step = match (dom::key_of(event).as_str(), self.is_nested()) {
            _ if self.button().as_ref() != Some(target) => return false,
            ("ArrowDown", false) => Step::First,
            ("ArrowUp", false) => Step::Last,
            (key, true) if key == inward => Step::First,
            _ => return false,
        };
        self.show(InitialFocus::Item(step));
        true
    }

    /// Returns whether the key was handled.
    fn handle_while_open(&self, event: &KeyboardEvent, target: &Element) -> bool {
        let (Some(panel), Some(origin)) = (self.panel(), dom::path_of(event).into_iter().next())
        else {
            return false;
        };
        let (key, [outward, inward]) = (dom::key_of(event), dom::inline_arrows(&panel));
        let (is_on_button, is_nested) = (self.button().as_ref() == Some(target), self.is_nested());
        // A submenu that was opened by hovering leaves the other keys to its parent.
        let is_for_parent = is_on_button && self.is_submenu() && key != inward && key != outward;
        let is_inside = is_on_button || nearest_overlay(target).as_ref() == Some(&panel);
        // The browser's arrows would select such a radio button, and so close the panel.
        let is_closing_radio =
            dom::matches(&origin, "[type=radio]") && (self.kind.closes)(&panel, target);
        if !is_inside || is_for_parent || keeps_its_keys(&origin) && !is_closing_radio {
            return false;
        }
        let items = || Items::of(&panel, self.kind.item_selector);
        let is_in_word =
            key == " " && items().takes_space(&mut self.keyboard().typeahead, event.time_stamp());
        if key.starts_with("Arrow") || key == "Home" || key == "End" || key == " " && !is_in_word {
            self.keyboard().typeahead = Default::default();
        }
        match key.as_str() {
            "ArrowDown" => self.focus_item(Step::Next),
            "ArrowUp" => self.focus_item(Step::Previous),
            "Home" => self.focus_item(Step::First),
            "End" => self.focus_item(Step::Last),
            key if is_nested && key == inward && is_on_button => self.focus_item(Step::First),
            key if is_nested && key == outward => self.close(CloseReason::Escape),
            key if is_closing_radio && key == inward => self.focus_item(Step::Next),
            key if is_closing_radio && key == outward => self.focus_item(Step::Previous),
            "Enter" | " " if !is_in_word => {
                if !is_closing_radio && !self.needs_synthetic_click(target, &key) {
                    return false;
                }
                if !event.repeat() {
                    target.unchecked_ref::<HtmlElement>().click();
                }
            }
            letter if only_character(letter).is_some() => {
                let found =
                    items().find(&mut self.keyboard().typeahead, letter, event.time_stamp());
                found.iter().any(focus::force);
            }
            _ => return false,
        }
        true
    }

    /// Whether `item` takes clicks, but the browser does not click it for `key`.
    fn needs_synthetic_click(&self, item: &Element, key: &str) -> bool {
        let native =
            if key == " " { "button,input,summary" } else { "a[href],button,input,summary" };
        dom::matches(item, self.kind.item_selector) && !dom::matches(item, native)
    }
}
