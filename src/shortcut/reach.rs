//! Whether the page as it is now lets a shortcut reach an element.

use std::iter;

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node, ShadowRoot};

use crate::dom;

pub const SCOPE: &str = "data-attached-shortcut-scope";

const CLOSED_PANEL: &str = "[data-attached=dropdown] > [popover]:not(:popover-open)";
/// What Escape closes. An app's manual popover, such as a toast, is not among them.
const OPEN_OVERLAY: &str = "dialog:modal, :popover-open:is(:not([popover=manual]), [data-attached=tooltip], \
                            [data-attached-part=panel])";

/// `element` and the hosts of the shadow roots that it is in.
fn with_hosts(element: &Element) -> impl Iterator<Item = Element> {
    iter::successors(Some(element.clone()), |inner| {
        Some(inner.get_root_node().dyn_ref::<ShadowRoot>()?.host())
    })
}

fn closest(element: &Element, selector: &str) -> Option<Element> {
    with_hosts(element).find_map(|inner| dom::closest(&inner, selector))
}

/// The last match in the tree of `element`, or else in the document.
fn last_near(element: &Element, selector: &str) -> Option<Element> {
    // A shadow root and a document have `querySelectorAll` too.
    let last_in = |root: Node| dom::find_all(root.unchecked_ref(), selector).pop();
    last_in(element.get_root_node()).or_else(|| last_in(document().into()))
}

/// How far out from the focus the scope of `element` is. `None` if the focus is not in that scope.
pub fn distance(element: &Element, focus_path: &[Element]) -> Option<usize> {
    match dom::closest(element, &format!("[{SCOPE}]")) {
        Some(scope) => focus_path.iter().position(|outer| *outer == scope),
        None => Some(focus_path.len()),
    }
}

pub fn has_open_overlay(element: &Element) -> bool {
    last_near(element, OPEN_OVERLAY).is_some()
}

pub fn is_behind_modal(element: &Element, focus_path: &[Element]) -> bool {
    let focused = focus_path.iter().find(|outer| dom::matches(outer, "dialog:modal")).cloned();
    let top = focused.or_else(|| last_near(element, "dialog:modal"));
    top.is_some_and(|top| !with_hosts(element).any(|inner| top.contains(Some(&inner))))
}

/// Whether the user could use `element`, if need be after opening the menus that it is in.
pub fn is_available(element: &Element) -> bool {
    if closest(element, ":disabled, [aria-disabled=true], [inert]").is_some() {
        return false;
    }
    if dom::is_visible(element) {
        return true;
    }
    let has_display = |element: &Element, value: &str| dom::computed(element, "display") == value;
    let Some(panel) = dom::closest(element, CLOSED_PANEL) else {
        return has_display(element, "contents")
            && element.parent_element().is_some_and(|parent| is_available(&parent));
    };
    let inside = iter::successors(Some(element.clone()), |inner| inner.parent_element());
    !inside.take_while(|inner| *inner != panel).any(|inner| has_display(&inner, "none"))
        && panel.previous_element_sibling().is_some_and(|button| is_available(&button))
}
