use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget, NodeList};

#[wasm_bindgen]
extern "C" {
    type Drawn;

    #[wasm_bindgen(method, catch, js_name = checkVisibility)]
    fn check_visibility(this: &Drawn) -> Result<bool, JsValue>;
}

/// Whether it has a box, outside any closed `<details>`.
pub fn has_box(element: &Element) -> bool {
    let asked = element.unchecked_ref::<Drawn>().check_visibility();
    asked.unwrap_or_else(|_| element.get_client_rects().length() > 0)
}

pub fn is_seen(element: &Element) -> bool {
    has_box(element) && computed(element, "visibility") == "visible"
}

pub fn as_element(target: Option<EventTarget>) -> Option<Element> {
    target?.dyn_into().ok()
}

pub fn matches(element: &Element, selector: &str) -> bool {
    element.matches(selector) == Ok(true)
}

pub fn closest(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

pub fn find(root: &Element, selector: &str) -> Option<Element> {
    root.query_selector(selector).ok()?
}

pub fn find_all(root: &Element, selector: &str) -> Vec<Element> {
    let list: Option<NodeList> = root.query_selector_all(selector).ok();
    let nodes = (0..).map_while(|index| list.as_ref()?.item(index));
    nodes.map(JsCast::unchecked_into).collect()
}

pub fn computed(element: &Element, property: &str) -> String {
    let style = window().get_computed_style(element).ok().flatten();
    style.and_then(|style| style.get_property_value(property).ok()).unwrap_or_default()
}

pub fn is_rtl(element: &Element) -> bool {
    computed(element, "direction") == "rtl"
}

/// As media queries count it: with the scroll bar.
pub fn window_width() -> u32 {
    window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or(0.0) as u32
}
