//! Finding, measuring and changing elements.

use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::{
    Document, Element, EventTarget, HtmlElement, NodeList, ScrollIntoViewOptions,
    ScrollLogicalPosition, ShadowRoot,
    js_sys::{Array, parse_float},
};

use super::{PerAxis, Point, Span};
use crate::page::unique_id;

/// What a press or a key inside an item of a list is meant for.
pub const CONTROL: &str = "a[href],button,input,select,textarea,summary,[controls],:read-write,\
                           [tabindex='0']:not([role=tabpanel]),[role=button],[role=tab]";

#[wasm_bindgen]
extern "C" {
    type Drawn;

    #[wasm_bindgen(method, catch, js_name = checkVisibility)]
    fn check_visibility(this: &Drawn) -> Result<bool, JsValue>;

    #[wasm_bindgen(method, getter = currentCSSZoom)]
    fn current_css_zoom(this: &Drawn) -> Option<f64>;
}

/// Whether the element is laid out, and is not inside a closed `<details>`.
pub fn has_box(element: &Element) -> bool {
    let asked = element.unchecked_ref::<Drawn>().check_visibility();
    asked.unwrap_or_else(|_| element.get_client_rects().length() > 0)
}

pub fn is_visible(element: &Element) -> bool {
    has_box(element) && computed(element, "visibility") == "visible"
}

pub fn as_element(target: Option<EventTarget>) -> Option<Element> {
    target?.dyn_into().ok()
}

pub fn elements_in(array: &Array) -> Vec<Element> {
    array.iter().filter_map(|node| node.dyn_into().ok()).collect()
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
    let mut found = Vec::new();
    while let Some(node) = list.as_ref().and_then(|list| list.item(found.len() as u32)) {
        found.push(node.unchecked_into());
    }
    found
}

pub fn computed(element: &Element, property: &str) -> String {
    let style = window().get_computed_style(element).ok().flatten();
    style.and_then(|style| style.get_property_value(property).ok()).unwrap_or_default()
}

/// The number that a computed value starts with, such as its pixels.
pub fn computed_number(element: &Element, property: &str) -> Option<f64> {
    Some(parse_float(&computed(element, property))).filter(|number| !number.is_nan())
}

pub fn is_rtl(element: &Element) -> bool {
    computed(element, "direction") == "rtl"
}

/// The width that media queries use, which includes the scrollbar.
pub fn window_width() -> u32 {
    window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or(0.0) as u32
}

pub fn window_height() -> f64 {
    window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(0.0)
}

pub fn children(parent: &Element) -> impl Iterator<Item = Element> + use<> {
    std::iter::successors(parent.first_element_child(), Element::next_element_sibling)
}

/// Returns the element's id, after giving it one if it has none.
pub fn ensure_id(element: &Element) -> String {
    if element.id().is_empty() {
        element.set_id(&unique_id());
    }
    element.id()
}

/// Adds or removes an attribute that has no value.
pub fn set_flag(element: &Element, name: &str, is_on: bool) {
    _ = element.toggle_attribute_with_force(name, is_on);
}

pub fn set_style(element: &Element, name: &str, value: &str) {
    _ = element.unchecked_ref::<HtmlElement>().style().set_property(name, value);
}

/// Scrolls as little as it takes to show `element`.
pub fn scroll_to(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    options.set_inline(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// The topmost element at `point`, in the document or the shadow root that `near` is in.
pub fn element_at(near: &Element, point: Point) -> Option<Element> {
    let root: Document = near.get_root_node().unchecked_into();
    root.element_from_point(point.x as f32, point.y as f32)
}

/// The element's `getBoundingClientRect()`.
pub fn bounds(element: &Element) -> PerAxis<Span> {
    let rect = element.get_bounding_client_rect();
    PerAxis {
        x: Span { start: rect.left(), end: rect.right() },
        y: Span { start: rect.top(), end: rect.bottom() },
    }
}

/// Like [`bounds`], but always in the pixels of pointer events. A browser with no `currentCSSZoom`
/// divides an element's rectangle by its CSS `zoom`.
pub fn viewport_bounds(element: &Element) -> PerAxis<Span> {
    let is_divided = element.unchecked_ref::<Drawn>().current_css_zoom().is_none();
    let (bounds, scale) = (bounds(element), if is_divided { zoom_of(element) } else { 1.0 });
    PerAxis::from_fn(|axis| Span {
        start: bounds[axis].start * scale,
        end: bounds[axis].end * scale,
    })
}

/// The viewport pixels in one of the element's CSS pixels, by the `zoom` of all its ancestors.
pub fn zoom_of(element: &Element) -> f64 {
    element.unchecked_ref::<Drawn>().current_css_zoom().unwrap_or_else(|| {
        let ancestors =
            std::iter::successors(Some(element.clone()), |child| child.parent_element());
        ancestors.filter_map(|ancestor| computed_number(&ancestor, "zoom")).product()
    })
}

/// The width that a container query on `element` would see, or 0 if it has no query container.
pub fn container_width(element: &Element) -> u32 {
    let mut ancestors =
        std::iter::successors(element.parent_element(), |child| child.parent_element());
    let container =
        ancestors.find(|ancestor| computed(ancestor, "container-type").ends_with("size"));
    container.map_or(0, |container| {
        let padding = |side| computed_number(&container, side).unwrap_or(0.0);
        (f64::from(container.client_width()) - padding("padding-left") - padding("padding-right"))
            as u32
    })
}

/// Where to append something that pops up for `element`: the nearest ancestor that matches
/// `overlays`, or else the shadow root or the body.
pub fn host_for(element: &Element, overlays: &str) -> Option<Element> {
    let root = element.get_root_node();
    closest(element, overlays)
        .or_else(|| (root != *document()).then(|| root.unchecked_into()))
        .or_else(|| Some(document().body()?.into()))
}

/// The parent, or for the top of a shadow tree its host.
pub fn parent_or_host(element: &Element) -> Option<Element> {
    let host = || Some(element.parent_node()?.dyn_into::<ShadowRoot>().ok()?.host());
    element.parent_element().or_else(host)
}
