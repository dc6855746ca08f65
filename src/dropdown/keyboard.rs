use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent, MouseEvent};

use super::session::{CLOSERS, Dropdown, parts_of};
use crate::{
    dom,
    overlay::{self, CloseReason, focus},
};

const KEEPS_ITS_KEYS: &str = "textarea,select,:read-write,\
    input:not([type=checkbox],[type=button],[type=submit],[type=reset])";
/// Letters typed closer together than this are one word.
const WORD_MILLISECONDS: f64 = 500.0;

#[derive(Clone)]
pub(super) struct Keyboard {
    dropdown: Dropdown,
    memory: Arc<Mutex<Memory>>,
}

#[derive(Default)]
struct Memory {
    /// Where the focus goes once the panel shows.
    entry: Option<Step>,
    word: String,
    typed_at: f64,
}

#[derive(Clone, Copy)]
enum Step {
    First,
    Last,
    Next,
    Previous,
}

impl Keyboard {
    pub fn new(dropdown: Dropdown) -> Self {
        Self { dropdown, memory: Arc::default() }
    }

    fn memory(&self) -> MutexGuard<'_, Memory> {
        self.memory.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn parts(&self) -> Option<(Element, Element)> {
        parts_of(&self.dropdown.root.try_get_untracked()??.into())
    }

    /// Called once the panel shows.
    pub fn enter(&self) {
        let entry = self.memory().entry.take();
        if let (Some(step), Some((_, panel))) = (entry, self.parts()) {
            move_focus(&panel, step);
        }
    }

    /// Takes over from `popovertarget`, which serves until hydration.
    pub fn on_button_click(&self, event: &MouseEvent) {
        event.prevent_default();
        let was_open = self.dropdown.open.get_untracked();
        if let Some((button, _)) = self.parts() {
            // Safari does not focus a button that is clicked.
            focus::give(&button);
        }
        if was_open {
            return self.dropdown.close(CloseReason::Button);
        }
        // A click with no pointer is Enter or Space.
        self.memory().entry = (event.detail() == 0).then_some(Step::First);
        self.dropdown.open.set(true);
    }

    pub fn on_key(&self, event: &KeyboardEvent) {
        if dom::is_plain_key(event) && self.handle(event).is_some() {
            event.prevent_default();
        }
    }

    /// `None` if the key is not ours.
    fn handle(&self, event: &KeyboardEvent) -> Option<()> {
        let Dropdown { ref open, is_nested, .. } = self.dropdown;
        let ((button, panel), target) = (self.parts()?, dom::as_element(event.target())?);
        let (key, [outward, inward]) = (event.key(), dom::inline_arrows(&button));
        let is_on_button = target == button;

        if !open.get_untracked() {
            // Up and Down on a nested button move among its parent's items.
            let step = match (key.as_str(), is_nested) {
                ("ArrowDown", false) => Step::First,
                ("ArrowUp", false) => Step::Last,
                (key, true) if key == inward => Step::First,
                _ => return None,
            };
            return is_on_button.then(|| {
                self.memory().entry = Some(step);
                open.set(true);
            });
        }
        let is_ours = is_on_button || overlay::around(&target).as_ref() == Some(&panel);
        if !is_ours || dom::matches(&target, KEEPS_ITS_KEYS) {
            return None;
        }
        match key.as_str() {
            "ArrowDown" => move_focus(&panel, Step::Next),
            "ArrowUp" => move_focus(&panel, Step::Previous),
            "Home" => move_focus(&panel, Step::First),
            "End" => move_focus(&panel, Step::Last),
            key if is_nested && key == inward && is_on_button => move_focus(&panel, Step::First),
            key if is_nested && key == outward => self.dropdown.close(CloseReason::Escape),
            "Enter" | " " if is_plain_row(&target) => target.unchecked_ref::<HtmlElement>().click(),
            letter if letter != " " && letter.chars().count() == 1 => self.seek(&panel, event),
            _ => return None,
        }
        Some(())
    }

    fn seek(&self, panel: &Element, event: &KeyboardEvent) {
        let (letter, mut memory) = (lowercase(&event.key()), self.memory());
        if event.time_stamp() - memory.typed_at > WORD_MILLISECONDS || memory.word == letter {
            memory.word.clear();
        }
        // One letter, also repeated, moves on. A longer word may still mean the same item.
        let skipped = usize::from(memory.word.is_empty());
        memory.word.push_str(&letter);
        memory.typed_at = event.time_stamp();
        let word = memory.word.clone();
        drop(memory);

        let items = items(panel);
        let start = position(&items).map_or(0, |at| at + skipped);
        let mut onward = items.iter().cycle().skip(start).take(items.len());
        if let Some(item) = onward.find(|item| text_of(item).trim_start().starts_with(&word)) {
            focus::force(item);
        }
    }
}

/// By the browser, whose case tables need no room in the wasm.
fn lowercase(text: &str) -> String {
    web_sys::js_sys::JsString::from(text).to_lower_case().into()
}

fn text_of(item: &Element) -> String {
    let labelled = dom::closest(item, "label").unwrap_or_else(|| item.clone());
    let text = item.get_attribute("aria-label").or_else(|| labelled.text_content());
    lowercase(&text.unwrap_or_default())
}

/// An element that takes clicks, but to which the browser gives no key.
fn is_plain_row(item: &Element) -> bool {
    dom::matches(item, CLOSERS.marked) && !dom::matches(item, "a[href],button,input,summary")
}

fn items(panel: &Element) -> Vec<Element> {
    let mut items = dom::find_all(panel, &[focus::FOCUSABLE, CLOSERS.marked].join(","));
    items.retain(|item| {
        let is_wrapper =
            !dom::matches(item, focus::FOCUSABLE) && dom::find(item, focus::FOCUSABLE).is_some();
        overlay::around(item).as_ref() == Some(panel)
            && !is_wrapper
            && !dom::matches(item, "[aria-disabled=true]")
            && focus::is_usable(item)
    });
    items
}

fn position(items: &[Element]) -> Option<usize> {
    let active = focus::active()?;
    items.iter().position(|item| *item == active)
}

fn move_focus(panel: &Element, step: Step) {
    let items = items(panel);
    let last = items.len().saturating_sub(1);
    let index = match (step, position(&items)) {
        (Step::Next, Some(at)) if at < last => at + 1,
        (Step::Previous, Some(at)) if at > 0 => at - 1,
        (Step::First | Step::Next, _) => 0,
        (Step::Last | Step::Previous, _) => last,
    };
    focus::force(items.get(index).unwrap_or(panel));
}
