//! How overlays sit inside each other, in Leptos's context and in the DOM.

use web_sys::{Element, Event};

use crate::dom;

pub const MODAL: &str = "[data-attached=modal]";

/// In context: what a Menu or a DropdownButton is declared in.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Parent {
    /// The page, or a Modal.
    #[default]
    Page,
    Dropdown,
    Menu,
    MenuBar,
}

/// The nearest dialog or popup panel that is `element` or contains it.
pub fn nearest_overlay(element: &Element) -> Option<Element> {
    dom::closest(element, "dialog,[data-attached=dropdown] > [popover]")
}

/// The innermost element on the path of `event` that has `attribute`. The search stops at an open
/// overlay, which does not belong to the element that it happens to be declared in.
pub fn nearest_with(event: &Event, attribute: &str) -> Option<Element> {
    let has_attribute = |element: &Element| element.has_attribute(attribute);
    let mut path = dom::path_of(event).into_iter();
    path.find(|element| has_attribute(element) || dom::matches(element, ":modal,:popover-open"))
        .filter(has_attribute)
}
