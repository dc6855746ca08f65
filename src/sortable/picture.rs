//! The copy of an item that follows the pointer.

use leptos::prelude::Dom;
use wasm_bindgen::prelude::*;
use web_sys::{Element, js_sys::Reflect};

use super::{
    flow::Rect,
    grip::DRAGGABLE,
    options::{HANDLE, ITEM, LIST},
};
use crate::{
    css::Number,
    dom::{self, Axis, Point, drag::Floating},
};

/// The copy is away from the item's ancestors, and so from the rules and the inherited values that style it.
const COPIED_STYLES: &str = "display position top right bottom left float box-sizing width height min-width \
    min-height max-width max-height margin padding border-top border-right border-bottom border-left \
    border-radius border-collapse border-spacing background box-shadow opacity visibility overflow \
    transform color color-scheme accent-color fill stroke object-fit font-family font-size font-style \
    font-weight line-height letter-spacing direction text-align text-decoration text-overflow \
    text-transform white-space overflow-wrap vertical-align list-style flex flex-flow order gap \
    place-content place-items place-self grid-template-rows grid-template-columns grid-template-areas \
    grid-auto-flow grid-area";
/// In a very large item, the elements after these keep only what their classes give them.
const MAX_STYLED_ELEMENTS: usize = 300;
/// With these, a copy would count as the original, join its form or its radio group, or play.
const REMOVED_ATTRIBUTES: [&str; 10] =
    ["id", "name", "for", "form", "autofocus", "autoplay", ITEM, LIST, HANDLE, DRAGGABLE];
/// A copy of these would load again, so it is an empty box.
const EMBEDDED: &str = "iframe,object,embed,video,audio";
const STYLE: &str = "opacity:0;width:max-content;transform-origin:0 0;box-shadow:0 4px 16px #0005";

#[wasm_bindgen]
extern "C" {
    type Canvas;

    #[wasm_bindgen(method, js_name = getContext)]
    fn context(this: &Canvas, kind: &str) -> Option<Context>;

    type Context;

    #[wasm_bindgen(method, catch, js_name = drawImage)]
    fn draw_image(this: &Context, image: &Element, x: f64, y: f64) -> Result<(), JsValue>;
}

pub struct Picture {
    floating: Floating,
    /// Where the item was as the drag began.
    start: Rect,
    /// The translation that puts the copy there.
    offset: Point,
}

impl Picture {
    /// It shows once it is moved.
    pub fn of(item: &Element) -> Option<Self> {
        let (floating, start) =
            (Floating::new(item, "drag-picture", STYLE)?, dom::viewport_bounds(item));
        let frame = &floating.0;
        // The frame takes its children last, since reading a style after each write would be slow.
        let pairs = copy_of(item)?;
        let copy = &pairs.first()?.1;
        let style_frame = |name, value: &str| dom::set_style(frame, name, value);
        if dom::computed(item, "display").starts_with("table-") {
            style_frame("display", "table");
        }
        for name in ["border-radius", "border-collapse", "border-spacing", "color-scheme"] {
            style_frame(name, &dom::computed(item, name));
        }
        style_frame("background", &backdrop_of(item));
        for (name, value) in
            [("margin", "0"), ("position", "relative"), ("inset", "0"), ("transform", "none")]
        {
            dom::set_style(copy, name, value);
        }
        frame.append_child(copy).ok()?;
        for (original, copy) in pairs.iter().take(MAX_STYLED_ELEMENTS) {
            copy.scroll_to_with_x_and_y(
                original.scroll_left().into(),
                original.scroll_top().into(),
            );
        }
        // The item may be under a zoom or a transform.
        let scale = start.x.size() / dom::viewport_bounds(copy).x.size();
        style_frame("scale", &Number::nearest(scale).to_string());
        let drawn = dom::viewport_bounds(copy);
        let offset = Point::from_fn(|axis| start[axis].start - drawn[axis].start);
        Some(Self { floating, start, offset })
    }

    /// Draws it this far from where the item was, and returns its corner.
    pub fn move_by(&self, distance: Point) -> Point {
        let (frame, zoom) = (&self.floating.0, dom::zoom_of(&self.floating.0));
        let along = |axis: Axis| Number::nearest((self.offset[axis] + distance[axis]) / zoom);
        dom::set_style(frame, "translate", &format!("{}px {}px", along(Axis::X), along(Axis::Y)));
        dom::set_style(frame, "opacity", "0.9");
        Point::from_fn(|axis| self.start[axis].start + distance[axis])
    }
}

/// Each element of `item`, from itself on, with its copy.
fn copy_of(item: &Element) -> Option<Vec<(Element, Element)>> {
    let root: Element = item.clone_node_with_deep(true).ok()?.unchecked_into();
    let mut pairs = vec![(item.clone(), root.clone())];
    for pair in dom::find_all(item, "*").into_iter().zip(dom::find_all(&root, "*")) {
        pairs.push(pair);
    }
    for (index, (original, copy)) in pairs.iter_mut().enumerate() {
        for name in REMOVED_ATTRIBUTES {
            _ = copy.remove_attribute(name);
        }
        if dom::matches(original, EMBEDDED) {
            let empty = Dom::create_element("div", None);
            _ = copy.replace_with_with_node_1(&empty);
            *copy = empty;
        } else if dom::matches(original, "select") {
            let value = "value".into();
            _ = Reflect::get(original, &value).and_then(|own| Reflect::set(copy, &value, &own));
        } else if dom::matches(original, "canvas")
            && let Some(context) = copy.unchecked_ref::<Canvas>().context("2d")
        {
            _ = context.draw_image(original, 0.0, 0.0);
        }
        if index < MAX_STYLED_ELEMENTS {
            for name in COPIED_STYLES.split_ascii_whitespace() {
                dom::set_style(copy, name, &dom::computed(original, name));
            }
        }
        if dom::matches(original, EMBEDDED) && dom::computed(original, "display") == "inline" {
            dom::set_style(copy, "display", "inline-block");
        }
    }
    Some(pairs)
}

/// The color behind `item`, without which its text would be drawn over other text.
fn backdrop_of(item: &Element) -> String {
    let ancestors = std::iter::successors(Some(item.clone()), dom::parent_or_host);
    let is_opaque = |color: &String| !color.starts_with("rgba") && !color.contains('/');
    let mut colors = ancestors.map(|ancestor| dom::computed(&ancestor, "background-color"));
    colors.find(is_opaque).unwrap_or_else(|| "Canvas".into())
}
