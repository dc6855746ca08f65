//! The copy of an item that follows the pointer.

use std::iter;

use leptos::prelude::Dom;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, Node, js_sys::Reflect};

use super::Floating;
use crate::{
    css::Number,
    dom::{self, Axis, Point, flow::Rect},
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
const REMOVED_ATTRIBUTES: [&str; 7] =
    ["id", "role", "name", "for", "form", "autofocus", "autoplay"];
/// A copy of these would load again, so it is an empty box.
const EMBEDDED: &str = "iframe,object,embed,video,audio";
const CLEARANCE_PIXELS: f64 = 24.0;
const STYLE: &str = "opacity:0;width:max-content;transform-origin:0 0;box-shadow:0 4px 16px #0005";
const COUNT_STYLE: &str = "position:absolute;top:-.7em;left:-.7em;padding:0 .5em;border:1px solid;border-radius:1em;\
                           font:bold 12px/1.5 system-ui;background:CanvasText;color:Canvas";

#[wasm_bindgen]
extern "C" {
    type Canvas;

    #[wasm_bindgen(method, js_name = getContext)]
    fn context(this: &Canvas, kind: &str) -> Option<Context>;

    type Context;

    #[wasm_bindgen(method, catch, js_name = drawImage)]
    fn draw_image(this: &Context, image: &Element, x: f64, y: f64) -> Result<(), JsValue>;
}

/// Gives all the items that move `data-dragging`, until this is dropped.
pub struct Dragged(Vec<Element>);

impl Dragged {
    pub fn new(items: Vec<Element>) -> Self {
        items.iter().for_each(|item| dom::set_flag(item, "data-dragging", true));
        Self(items)
    }
}

impl Drop for Dragged {
    fn drop(&mut self) {
        self.0.iter().for_each(|item| dom::set_flag(item, "data-dragging", false));
    }
}

pub struct Picture {
    floating: Floating,
    /// Where the item was as the drag began.
    start: Rect,
    /// The translation that puts the copy there.
    offset: Point,
}

impl Picture {
    /// It shows once it is moved, with `count` if that is more than 1. `ours` are the attributes by which the caller finds its items.
    pub fn of(item: &Element, count: usize, ours: &[&str]) -> Option<Self> {
        let (floating, start) =
            (Floating::new(item, "drag-picture", STYLE)?, dom::viewport_bounds(item));
        let frame = &floating.0;
        // The frame takes its children last, since reading a style after each write would be slow.
        let pairs = copy_of(item, ours)?;
        let copy = &pairs.first()?.1;
        let style_frame = |name, value: &str| dom::set_style(frame, name, value);
        if dom::computed(item, "display").starts_with("table-") {
            style_frame("display", "table");
        }
        for name in
            ["border-radius", "border-collapse", "border-spacing", "color-scheme", "direction"]
        {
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
        if count > 1 {
            let badge: HtmlElement = Dom::create_element("div", None).unchecked_into();
            badge.set_attribute("data-attached", "drag-count").ok()?;
            badge.style().set_css_text(COUNT_STYLE);
            badge.set_text_content(Some(&count.to_string()));
            frame.append_child(&badge).ok()?;
        }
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

    /// Draws it clear of what `pointer` is on, for a drop that goes into something.
    pub fn move_below(&self, pointer: Point) {
        let Rect { x, y } = self.start;
        let edge = if dom::is_rtl(&self.floating.0) { x.end } else { x.start };
        self.move_by(Point { x: pointer.x - edge, y: pointer.y + CLEARANCE_PIXELS - y.start });
    }
}

/// Each element of `item`, from itself on, with its copy.
fn copy_of(item: &Element, ours: &[&str]) -> Option<Vec<(Element, Element)>> {
    let (mut pairs, mut next) = (vec![(item.clone(), empty_copy_of(item, ours)?)], 0);
    while let Some((original, copy)) = pairs.get(next).cloned() {
        let first = original.first_child().filter(|_| !dom::matches(&original, EMBEDDED));
        for node in iter::successors(first, Node::next_sibling) {
            let child: Node = if node.node_type() == Node::ELEMENT_NODE {
                let child = empty_copy_of(node.unchecked_ref(), ours)?;
                pairs.push((node.unchecked_into(), child.clone()));
                child.into()
            } else {
                node.clone_node().ok()?
            };
            copy.append_child(&child).ok()?;
        }
        next += 1;
    }
    for (original, copy) in &pairs {
        copy_state(original, copy);
    }
    let styled = || pairs.iter().take(MAX_STYLED_ELEMENTS);
    for (original, copy) in styled() {
        for name in COPIED_STYLES.split_ascii_whitespace() {
            dom::set_style(copy, name, &dom::computed(original, name));
        }
        if dom::matches(original, EMBEDDED) && dom::computed(original, "display") == "inline" {
            dom::set_style(copy, "display", "inline-block");
        }
    }
    for (original, copy) in styled() {
        let is_subgrid = |tracks| dom::computed(original, tracks).starts_with("subgrid");
        if is_subgrid("grid-template-columns") || is_subgrid("grid-template-rows") {
            pin_children(original, copy);
        }
    }
    Some(pairs)
}

fn empty_copy_of(original: &Element, ours: &[&str]) -> Option<Element> {
    if dom::matches(original, EMBEDDED) {
        return Some(Dom::create_element("div", None));
    }
    let copy: Element = original.clone_node().ok()?.unchecked_into();
    for name in REMOVED_ATTRIBUTES.iter().chain(ours) {
        _ = copy.remove_attribute(name);
    }
    Some(copy)
}

/// What cloning leaves behind.
fn copy_state(original: &Element, copy: &Element) {
    if dom::matches(original, "select") {
        let value = "value".into();
        _ = Reflect::get(original, &value).and_then(|own| Reflect::set(copy, &value, &own));
    } else if dom::matches(original, "canvas")
        && let Some(context) = copy.unchecked_ref::<Canvas>().context("2d")
    {
        _ = context.draw_image(original, 0.0, 0.0);
    }
}

/// A subgrid has no tracks of its own, so its copy's children are put where the original's are.
fn pin_children(original: &Element, copy: &Element) {
    let (outer, width) =
        (dom::viewport_bounds(original), original.unchecked_ref::<HtmlElement>().offset_width());
    let scale = f64::from(width) / outer.x.size();
    // This makes it the containing block, whatever its position.
    dom::set_style(copy, "contain", "layout");
    for (child, copy) in dom::children(original).zip(dom::children(copy)) {
        let inner = dom::viewport_bounds(&child);
        let offset = |axis: Axis| {
            let border = f64::from(axis.pick(original.client_left(), original.client_top()));
            Number::nearest((inner[axis].start - outer[axis].start) * scale - border)
        };
        let inset = format!("{}px auto auto {}px", offset(Axis::Y), offset(Axis::X));
        for (name, value) in
            [("position", "absolute"), ("inset", &inset), ("margin", "0"), ("grid-area", "auto")]
        {
            dom::set_style(&copy, name, value);
        }
    }
}

/// The color behind `item`, without which its text would be drawn over other text.
fn backdrop_of(item: &Element) -> String {
    let ancestors = iter::successors(Some(item.clone()), dom::parent_or_host);
    let is_opaque = |color: &String| !color.starts_with("rgba") && !color.contains('/');
    let mut colors = ancestors.map(|ancestor| dom::computed(&ancestor, "background-color"));
    colors.find(is_opaque).unwrap_or_else(|| "Canvas".into())
}
