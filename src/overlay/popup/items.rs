//! The items of a panel, and the focus among them.

use web_sys::Element;

use crate::{
    dom::{self, focus},
    overlay,
};

#[derive(Clone, Copy)]
pub enum Step {
    First,
    Last,
    Next,
    Previous,
}

pub struct Items {
    list: Vec<Element>,
    /// The one with the focus.
    at: Option<usize>,
}

impl Items {
    /// `rows` is the selector of items that need not be focusable themselves.
    pub fn of(panel: &Element, rows: &str) -> Self {
        let is_control = |it: &Element| focus::is_stop(it) || it.has_attribute("tabindex");
        let is_item = |it: &Element| {
            (is_control(it) || dom::matches(it, rows) && focus::usable_in(it, &is_control).is_empty())
                // What is in a shadow root has no overlay around it in its own tree.
                && overlay::around(it).is_none_or(|around| around == *panel)
                && !dom::matches(it, "[aria-disabled=true]")
        };
        let (list, active) = (focus::usable_in(panel, &is_item), focus::active());
        Self { at: list.iter().position(|item| Some(item) == active.as_ref()), list }
    }

    /// Says whether any item took the focus.
    pub fn step(&self, step: Step) -> bool {
        let count = self.list.len();
        let (from, stride) = match (step, self.at) {
            (Step::Next, Some(at)) => (at + 1, 1),
            (Step::Previous, Some(at)) => (at + count - 1, count - 1),
            (Step::First | Step::Next, _) => (0, 1),
            (Step::Last | Step::Previous, _) => (count.saturating_sub(1), count.saturating_sub(1)),
        };
        (0..count).any(|steps| focus::force(&self.list[(from + steps * stride) % count]))
    }

    /// Focuses the next item that starts with `word`. With `may_stay`, that may be the present one.
    pub fn seek(&self, word: &str, may_stay: bool) {
        let start = self.at.map_or(0, |at| at + usize::from(!may_stay));
        let onward = self.list.iter().cycle().skip(start).take(self.list.len());
        onward.filter(|item| text_of(item).trim_ascii_start().starts_with(word)).any(focus::force);
    }
}

/// By the browser, whose case tables need no room in the wasm.
pub fn lowercase(text: &str) -> String {
    web_sys::js_sys::JsString::from(text).to_lower_case().into()
}

fn text_of(item: &Element) -> String {
    let labelled = dom::closest(item, "label").unwrap_or_else(|| item.clone());
    let text = item.get_attribute("aria-label").or_else(|| labelled.text_content());
    lowercase(&text.unwrap_or_default())
}
