//! The items of a panel or a menu bar, and moving the focus among them.

use web_sys::Element;

use crate::{
    dom::{self, focus},
    letter_case::lowercase,
    overlay::nesting::nearest_overlay,
};

/// Letters that are typed closer together than this make one word.
const WORD_MILLISECONDS: f64 = 500.0;

#[derive(Clone, Copy)]
pub enum Step {
    First,
    Last,
    Next,
    Previous,
}

pub struct Items {
    list: Vec<Element>,
    focused: Option<usize>,
}

impl Items {
    /// `selector` matches the items that need not be focusable themselves.
    pub fn of(parent: &Element, selector: &str) -> Self {
        let overlay = nearest_overlay(parent);
        let is_control =
            |element: &Element| focus::is_tab_stop(element) || element.has_attribute("tabindex");
        let is_item = |element: &Element| {
            (is_control(element) || dom::matches(element, selector) && focus::usable_in(element, &is_control).is_empty())
                // An element in a shadow root finds no overlay in its own tree.
                && nearest_overlay(element).is_none_or(|nearest| Some(nearest) == overlay)
                && !dom::matches(element, "[aria-disabled=true]")
        };
        let (list, active) = (focus::usable_in(parent, &is_item), focus::active());
        Self { focused: list.iter().position(|item| Some(item) == active.as_ref()), list }
    }

    /// In a list that starts with radio items, focuses the chosen one. Returns whether it took the focus.
    pub fn focus_chosen(&self) -> bool {
        let radios = self.list.iter().take_while(|it| dom::matches(it, "[role=menuitemradio]"));
        radios.filter(|it| dom::matches(it, "[aria-checked=true],:checked")).any(focus::force)
    }

    /// Moves the focus. Returns whether any item took it.
    pub fn step(&self, step: Step) -> bool {
        let count = self.list.len();
        let last = count.saturating_sub(1);
        let (from, stride) = match (step, self.focused) {
            (Step::Next, Some(index)) => (index + 1, 1),
            (Step::Previous, Some(index)) => (index + last, last),
            (Step::First | Step::Next, _) => (0, 1),
            (Step::Last | Step::Previous, _) => (last, last),
        };
        (0..count).any(|steps| focus::force(&self.list[(from + steps * stride) % count]))
    }
}

/// Finds an item by the first letters of its name.
#[derive(Default)]
pub struct Typeahead {
    word: String,
    typed_at: f64,
}

impl Typeahead {
    /// The letters typed so far, unless the user has paused since.
    pub fn word_at(&mut self, time: f64) -> &str {
        if time - self.typed_at > WORD_MILLISECONDS {
            self.word.clear();
        }
        &self.word
    }

    /// Whether a space would be part of the word, because an item's name goes on with one.
    pub fn takes_space(&mut self, time: f64, items: &Items) -> bool {
        let longer = [self.word_at(time), " "].concat();
        longer != " " && items.list.iter().any(|item| has_prefix(item, &longer))
    }

    /// Adds `letter` to the word, and returns the items that match it, best first.
    pub fn matches(&mut self, letter: &str, time: f64, items: Items) -> Vec<Element> {
        let letter = lowercase(letter);
        if self.word_at(time) == letter {
            self.word.clear();
        }
        // A single letter, also repeated, moves on. A longer word may still mean the same item.
        let start = items.focused.map_or(0, |index| index + usize::from(self.word.is_empty()));
        self.word.push_str(&letter);
        self.typed_at = time;
        let mut matching = Vec::new();
        for steps in 0..items.list.len() {
            let item = &items.list[(start + steps) % items.list.len()];
            if has_prefix(item, &self.word) {
                matching.push(item.clone());
            }
        }
        matching
    }
}

fn has_prefix(item: &Element, word: &str) -> bool {
    lowercase(&dom::accessible_name(item)).starts_with(word)
}
