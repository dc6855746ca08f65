//! Finding and moving the keyboard focus.

use leptos::prelude::document;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Document, Element, FocusOptions, HtmlElement, HtmlSlotElement, js_sys::Reflect};

use super::{
    elements::{elements_in, is_visible, matches},
    listener::next_task,
};

/// A property of the document, so that every wasm module on the page sees it.
const MOVED_BY_US: &str = "__leptosAttachedMovedFocus";

/// Call this before moving the focus where the user has not asked for it, as when an overlay returns it.
/// It holds for the current task.
pub fn note_moved_by_us() {
    let set = |is_on: bool| _ = Reflect::set(&document(), &MOVED_BY_US.into(), &is_on.into());
    set(true);
    next_task(move || set(false));
}

pub fn is_moved_by_us() -> bool {
    Reflect::get(&document(), &MOVED_BY_US.into()) == Ok(JsValue::TRUE)
}

/// The focused element, inside any open shadow roots, if it is not the body.
pub fn active() -> Option<Element> {
    let inner = |host: &Element| host.shadow_root()?.active_element();
    std::iter::successors(document().active_element(), inner)
        .last()
        .filter(|element| !matches(element, "body"))
}

/// What has the focus in the tree that `element` is in.
fn active_in_tree_of(element: &Element) -> Option<Element> {
    // A shadow root has this property too, and the root of a detached tree has none.
    element.get_root_node().unchecked_ref::<Document>().active_element()
}

pub fn is_in(element: &Element) -> bool {
    active_in_tree_of(element).is_some_and(|active| element.contains(Some(&active)))
}

fn focus(element: &Element, scrolls: bool) -> bool {
    let options = FocusOptions::new();
    options.set_prevent_scroll(!scrolls);
    _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
    active_in_tree_of(element).as_ref() == Some(element)
}

/// Focuses `element` without scrolling. Returns whether it took the focus.
pub fn give(element: &Element) -> bool {
    focus(element, false)
}

/// Like [`give`], and scrolls `element` into view.
pub fn reveal(element: &Element) -> bool {
    focus(element, true)
}

/// Like [`reveal`], but first makes the element focusable if it is not.
pub fn force(element: &Element) -> bool {
    if reveal(element) {
        return true;
    }
    if is_tab_stop(element) || element.has_attribute("tabindex") {
        return false;
    }
    _ = element.set_attribute("tabindex", "-1");
    let has_focus = reveal(element);
    if !has_focus {
        _ = element.remove_attribute("tabindex");
    }
    has_focus
}

/// A web component that may hide a control in a closed shadow root.
pub fn may_hide_controls(element: &Element) -> bool {
    element.local_name().bytes().any(|byte| byte == b'-')
        && element.shadow_root().is_none()
        && matches(element, ":defined:not(:has(*))")
}

pub fn is_tab_stop(element: &Element) -> bool {
    element.unchecked_ref::<HtmlElement>().tab_index() >= 0
        && !matches(element, "a:not([href],[tabindex])")
        || matches(element, "[contenteditable]:read-write:not([tabindex])")
}

/// The visible, enabled descendants of `root` that pass `test`, in rendering order.
pub fn usable_in(root: &Element, test: &dyn Fn(&Element) -> bool) -> Vec<Element> {
    fn walk(parent: &Element, test: &dyn Fn(&Element) -> bool, found: &mut Vec<Element>) {
        let assigned = (parent.local_name() == "slot")
            .then(|| parent.unchecked_ref::<HtmlSlotElement>().assigned_nodes())
            .filter(|nodes| nodes.length() > 0);
        let children: Vec<Element> = match assigned {
            Some(nodes) => elements_in(&nodes),
            None => {
                let inner = parent.shadow_root().map(|root| root.first_element_child());
                let first = inner.unwrap_or_else(|| parent.first_element_child());
                std::iter::successors(first, Element::next_element_sibling).collect()
            }
        };
        for child in children.iter().filter(|child| !child.has_attribute("inert")) {
            if test(child) && !matches(child, ":disabled") && is_visible(child) {
                found.push(child.clone());
            }
            walk(child, test, found);
        }
    }
    let mut found = Vec::new();
    walk(root, test, &mut found);
    found
}

/// The elements below `root` that Tab stops at, and the web components that may contain such elements.
pub fn tab_stops(root: &Element) -> Vec<Element> {
    let mut stops = usable_in(root, &|element| is_tab_stop(element) || may_hide_controls(element));
    // Of a group of radio buttons, only the checked one is a stop.
    let mut checked = Vec::new();
    for radio in stops.iter().filter(|stop| matches(stop, "[type=radio]:checked")) {
        if let Some(name) = radio.get_attribute("name") {
            checked.push(name);
        }
    }
    stops.retain(|stop| {
        !matches(stop, "[type=radio]:not(:checked)")
            || stop.get_attribute("name").is_none_or(|name| !checked.contains(&name))
    });
    stops
}
