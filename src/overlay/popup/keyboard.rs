use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent, MouseEvent};

use super::{
    items::{Items, Step, lowercase},
    state::Popup,
};
use crate::{
    dom::{self, focus},
    overlay::{self, CloseReason},
};

const KEEPS_ITS_KEYS: &str = "textarea,select,select *,:read-write,\
    input:not([type=checkbox],[type=button],[type=submit],[type=reset])";
/// Letters typed closer together than this are one word.
const WORD_MILLISECONDS: f64 = 500.0;

#[derive(Clone)]
pub(super) struct Keyboard {
    popup: Popup,
    memory: Arc<Mutex<Memory>>,
}

#[derive(Default)]
struct Memory {
    /// Where the focus goes once the panel shows.
    entry: Option<Step>,
    word: String,
    typed_at: f64,
}

impl Keyboard {
    pub fn new(popup: Popup) -> Self {
        Self { popup, memory: Arc::default() }
    }

    fn memory(&self) -> MutexGuard<'_, Memory> {
        self.memory.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn step(&self, panel: &Element, step: Step) {
        _ = Items::of(panel, self.popup.kind.rows).step(step) || focus::give(panel);
    }

    /// Called once the panel shows.
    pub fn enter(&self) {
        let entry = std::mem::take(&mut *self.memory()).entry;
        let entry = entry.or(self.popup.is_at_pointer().then_some(Step::First));
        if let (Some(step), Some((_, panel))) = (entry, self.popup.parts()) {
            self.step(&panel, step);
        }
    }

    /// Takes over from `popovertarget`, which serves until hydration.
    pub fn on_button_click(&self, event: &MouseEvent) {
        event.prevent_default();
        let Some((button, panel)) = self.popup.parts() else { return };
        // Safari does not focus a button that is clicked.
        focus::give(&button);
        // A click with no pointer is Enter or Space.
        let is_key = event.detail() == 0;
        if !self.popup.is_open() {
            self.memory().entry = is_key.then_some(Step::First);
            self.popup.open.set(true);
        } else if !(self.popup.is_nested && self.popup.kind.menu.is_some()) {
            self.popup.close(CloseReason::Button);
        } else if is_key {
            // A submenu is already open when the pointer comes to click it, so a click leaves it so.
            self.step(&panel, Step::First);
        }
    }

    pub fn on_key(&self, event: &KeyboardEvent) {
        if let Some(menu) = self.popup.kind.menu.as_ref().filter(|_| self.popup.is_open()) {
            (menu.on_key)(&self.popup, event);
        }
        if dom::is_plain_key(event) && self.handle(event).is_some() {
            event.prevent_default();
        }
    }

    /// Firefox clicks a button when Space comes up, whatever became of its going down.
    pub fn on_key_up(&self, event: &KeyboardEvent) {
        if dom::key_of(event) == " " && self.memory().word.ends_with(' ') {
            event.prevent_default();
        }
    }

    /// `None` if the key is not ours.
    fn handle(&self, event: &KeyboardEvent) -> Option<()> {
        let Popup { kind, is_nested, .. } = self.popup;
        let ((button, panel), target) = (self.popup.parts()?, dom::as_element(event.target())?);
        let (key, [outward, inward]) = (dom::key_of(event), dom::inline_arrows(&button));
        let is_on_button = target == button;

        if !self.popup.is_open() {
            // Up and Down on a nested button move among its parent's items.
            let step = match (key.as_str(), is_nested) {
                ("ArrowDown", false) => Step::First,
                ("ArrowUp", false) => Step::Last,
                (key, true) if key == inward => Step::First,
                _ => return None,
            };
            return is_on_button.then(|| {
                self.memory().entry = Some(step);
                self.popup.open.set(true);
            });
        }
        // A submenu that the pointer opened leaves the other keys to its parent.
        let is_above =
            is_on_button && is_nested && kind.menu.is_some() && key != inward && key != outward;
        let is_ours = is_on_button || overlay::around(&target).as_ref() == Some(&panel);
        let origin = dom::path_of(event).into_iter().next()?;
        // The browser's arrows would choose it, and so close the panel.
        let is_closing_radio =
            dom::matches(&origin, "[type=radio]") && (kind.closes)(&panel, &target);
        let is_field = dom::matches(&origin, KEEPS_ITS_KEYS) && !is_closing_radio
            || focus::is_opaque(&origin) && !origin.has_attribute("tabindex");
        if !is_ours || is_above || is_field {
            return None;
        }
        let is_in_word = {
            let mut memory = self.memory();
            if event.time_stamp() - memory.typed_at > WORD_MILLISECONDS || key.starts_with("Arrow")
            {
                memory.word.clear();
            }
            !memory.word.is_empty()
        };
        match key.as_str() {
            "ArrowDown" => self.step(&panel, Step::Next),
            "ArrowUp" => self.step(&panel, Step::Previous),
            "Home" => self.step(&panel, Step::First),
            "End" => self.step(&panel, Step::Last),
            key if is_nested && key == inward && is_on_button => self.step(&panel, Step::First),
            key if is_nested && key == outward => self.popup.close(CloseReason::Escape),
            key if is_closing_radio && key == inward => self.step(&panel, Step::Next),
            key if is_closing_radio && key == outward => self.step(&panel, Step::Previous),
            " " if is_in_word => self.seek(&panel, event),
            "Enter" | " " if is_closing_radio || self.needs_a_click(&target, &key) => {
                target.unchecked_ref::<HtmlElement>().click();
            }
            letter if letter != " " && letter.chars().count() == 1 => self.seek(&panel, event),
            _ => return None,
        }
        Some(())
    }

    /// Whether it is a row that takes clicks, to which the browser does not give this key.
    fn needs_a_click(&self, item: &Element, key: &str) -> bool {
        let native =
            if key == " " { "button,input,summary" } else { "a[href],button,input,summary" };
        dom::matches(item, self.popup.kind.rows) && !dom::matches(item, native)
    }

    fn seek(&self, panel: &Element, event: &KeyboardEvent) {
        let (letter, mut memory) = (lowercase(&dom::key_of(event)), self.memory());
        if memory.word == letter {
            memory.word.clear();
        }
        // One letter, also repeated, moves on. A longer word may still mean the same item.
        let may_stay = !memory.word.is_empty();
        memory.word.push_str(&letter);
        memory.typed_at = event.time_stamp();
        let word = memory.word.clone();
        drop(memory);
        Items::of(panel, self.popup.kind.rows).seek(&word, may_stay);
    }
}
