//! The items of a panel or a menu bar, and moving the focus among them.

use web_sys::Element;

use crate::{
    dom::{self, Typeahead, focus},
    overlay::nesting::nearest_overlay,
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

    fn name_of(&self, index: usize) -> Option<String> {
        self.list.get(index).map(dom::accessible_name)
    }

    pub fn takes_space(&self, typeahead: &mut Typeahead, time: f64) -> bool {
        typeahead.takes_space(time, self.list.len(), &|index| self.name_of(index))
    }

    /// The item that typing `letter` leads to.
    pub fn find(&self, typeahead: &mut Typeahead, letter: &str, time: f64) -> Option<Element> {
        let index = typeahead
            .find(letter, time, self.focused, self.list.len(), &|index| self.name_of(index));
        self.list.get(index?).cloned()
    }
}
