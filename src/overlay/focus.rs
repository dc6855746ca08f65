use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::dom;

pub const FOCUSABLE: &str = "a[href],button,input,select,textarea,summary,iframe,[tabindex],\
    audio[controls],video[controls],[contenteditable]:not([contenteditable=false])";

/// The focused element, if it is not the body.
pub fn active() -> Option<Element> {
    (document().active_element()).filter(|active| !dom::matches(active, "body"))
}

/// Focuses `element`, and says whether that worked.
pub fn give(element: &Element) -> bool {
    _ = element.unchecked_ref::<HtmlElement>().focus();
    dom::matches(element, ":focus") || active().as_ref() == Some(element)
}

/// As [`give`], for an element that may not be focusable yet.
pub fn force(element: &Element) -> bool {
    if !dom::matches(element, FOCUSABLE) {
        _ = element.set_attribute("tabindex", "-1");
    }
    give(element)
}

pub fn is_usable(element: &Element) -> bool {
    !dom::matches(element, ":disabled,[inert],[inert] *")
        && element.get_client_rects().length() > 0
        && dom::computed(element, "visibility") == "visible"
}

/// The stops of the Tab key in and below `root`, in document order.
pub fn tab_stops(root: &Element) -> Vec<Element> {
    let mut stops = dom::find_all(root, FOCUSABLE);
    if dom::matches(root, FOCUSABLE) {
        stops.insert(0, root.clone());
    }
    stops.retain(|stop| !dom::matches(stop, "[tabindex^='-']") && is_usable(stop));
    // Of a group of radio buttons, only the checked one is a stop.
    let checked: Vec<_> = (stops.iter().filter(|stop| dom::matches(stop, "[type=radio]:checked")))
        .filter_map(|radio| radio.get_attribute("name"))
        .collect();
    stops.retain(|stop| {
        !dom::matches(stop, "[type=radio]:not(:checked)")
            || stop.get_attribute("name").is_none_or(|name| !checked.contains(&name))
    });
    stops
}
