//! An element's name as a screen reader would say it, for the common cases.

use wasm_bindgen::JsCast;
use web_sys::{Document, Element, Node};

use super::elements::{closest, computed, matches};

/// Follows <https://www.w3.org/TR/accname/> for `aria-labelledby`, `aria-label`, a `<label>` around
/// the element, `alt`, text content and `title`.
pub fn accessible_name(element: &Element) -> String {
    accessible_name_without(element, None)
}

/// Leaves out what the descendant `skipped` adds to the name.
pub fn accessible_name_without(element: &Element, skipped: Option<&Element>) -> String {
    // A shadow root has `getElementById` too.
    let root: Document = element.get_root_node().unchecked_into();
    let ids = element.get_attribute("aria-labelledby").filter(|_| element.is_connected());
    let mut text = String::new();
    for id in ids.unwrap_or_default().split_ascii_whitespace() {
        if let Some(label) = &root.get_element_by_id(id) {
            push_text(label, skipped, &mut text);
        }
        text.push(' ');
    }
    if text.trim_ascii().is_empty() {
        let label = closest(element, "label").filter(|_| !element.has_attribute("aria-label"));
        push_text(label.as_ref().unwrap_or(element), skipped, &mut text);
    }
    if text.trim_ascii().is_empty() {
        text = element.get_attribute("title").unwrap_or_default();
    }
    let mut name = String::new();
    for word in text.split_ascii_whitespace() {
        name.push_str(if name.is_empty() { "" } else { " " });
        name.push_str(word);
    }
    name
}

fn push_text(element: &Element, skipped: Option<&Element>, text: &mut String) {
    if let Some(label) =
        element.get_attribute("aria-label").or_else(|| element.get_attribute("alt"))
    {
        text.push(' ');
        text.push_str(&label);
        return text.push(' ');
    }
    for node in std::iter::successors(element.first_child(), Node::next_sibling) {
        if node.node_type() == Node::TEXT_NODE {
            text.push_str(&node.node_value().unwrap_or_default());
        } else if let Some(child) = node.dyn_ref::<Element>()
            && !matches(child, "[aria-hidden=true],[popover],dialog")
        {
            let display = computed(child, "display");
            if display != "none" && Some(child) != skipped {
                push_text(child, skipped, text);
            }
            if display != "inline" || Some(child) == skipped {
                text.push(' ');
            }
        }
    }
}
