//! What the user could get at on the page as it is now. Shortcuts and drags both ask here.

use std::iter;

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node, ShadowRoot};

use super::{computed, find, find_all, focus, is_visible, parent_or_host};

/// `element` and the hosts of the shadow roots that it is in.
fn with_hosts(element: &Element) -> impl Iterator<Item = Element> {
    iter::successors(Some(element.clone()), |inner| {
        Some(inner.get_root_node().dyn_ref::<ShadowRoot>()?.host())
    })
}

fn closest(element: &Element, selector: &str) -> Option<Element> {
    with_hosts(element).find_map(|inner| super::closest(&inner, selector))
}

/// Like `Node.contains`, and it looks into shadow roots.
pub fn contains(outer: &Element, element: &Element) -> bool {
    with_hosts(element).any(|inner| outer.contains(Some(&inner)))
}

/// The last match in the tree of `element`, or else in the document.
pub fn last_near(element: &Element, selector: &str) -> Option<Element> {
    // A shadow root and a document have `querySelectorAll` too.
    let last_in = |root: Node| find_all(root.unchecked_ref(), selector).pop();
    last_in(element.get_root_node()).or_else(|| last_in(document().into()))
}

/// The part of the page that takes input. Making one may search the document, so ask it about many elements.
pub struct Reach {
    top_modal: Option<Element>,
}

impl Reach {
    pub fn near(element: &Element) -> Self {
        let focused = focus::active().and_then(|focused| closest(&focused, "dialog:modal"));
        Self { top_modal: focused.or_else(|| last_near(element, "dialog:modal")) }
    }

    /// Whether `element` is neither behind a modal dialog nor inert. A modal dialog escapes an ancestor's `inert`.
    pub fn includes(&self, element: &Element) -> bool {
        self.top_modal.as_ref().is_none_or(|modal| contains(modal, element))
            && !closest(element, "[inert],dialog:modal").is_some_and(|it| it.has_attribute("inert"))
    }
}

/// Whether `element` is visible, or has `display: contents` in something that is.
pub fn is_shown(element: &Element) -> bool {
    is_visible(element)
        || computed(element, "display") == "contents"
            && parent_or_host(element).is_some_and(|parent| is_shown(&parent))
}

/// Whether `element` or something around it is disabled. A fieldset does not disable its first legend.
pub fn is_disabled(element: &Element) -> bool {
    closest(element, ":disabled,[aria-disabled=true]").is_some_and(|disabled| {
        let legend = find(&disabled, "fieldset:scope:not([aria-disabled=true]) > legend");
        !legend.is_some_and(|legend| contains(&legend, element))
            || parent_or_host(&disabled).is_some_and(|outer| is_disabled(&outer))
    })
}
