//! Items slide from where they were to where the app has put them.

use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, js_sys::JSON};

use super::{
    lists::List,
    options::{ITEM, Options},
};
use crate::{
    css::Number,
    dom::{self, Axis, Point, flow::visible_box},
};

const TIMING: &str = r#"{"duration":180,"easing":"ease-out","composite":"add"}"#;

#[wasm_bindgen]
extern "C" {
    type Animated;

    #[wasm_bindgen(method, catch)]
    fn animate(this: &Animated, frames: &JsValue, timing: &JsValue) -> Result<Animation, JsValue>;

    #[wasm_bindgen(method, getter = offsetWidth)]
    fn offset_width(this: &Animated) -> Option<f64>;

    type Animation;

    #[wasm_bindgen(method)]
    fn cancel(this: &Animation);
}

/// An item jumps to its place when this is dropped.
pub struct Slide(Animation);

impl Drop for Slide {
    fn drop(&mut self) {
        self.0.cancel();
    }
}

/// An item that is in the viewport. It is known by its key, since in another list it is a new element.
pub struct Position {
    pub key: String,
    pub corner: Point,
    pub element: Element,
}

/// Adds the positions of those items of `list` that can be seen to move.
pub fn add_positions(options: &Options, list: &List, positions: &mut Vec<Position>) {
    let Some(page) = document().document_element() else { return };
    let size = Point { x: page.client_width().into(), y: page.client_height().into() };
    for element in &list.items {
        if let Some(rect) = visible_box(element)
            && Axis::BOTH
                .iter()
                .all(|axis| rect[*axis].end > 0.0 && rect[*axis].start < size[*axis])
            && let Some(key) = options.key(element, ITEM)
        {
            let corner = Point::from_fn(|axis| rect[axis].start);
            positions.push(Position { key, corner, element: element.clone() });
        }
    }
}

pub fn start(before: &[Position], after: &[Position]) -> Vec<Slide> {
    let mut slides = Vec::new();
    let reduced = window().match_media("(prefers-reduced-motion: reduce)").ok().flatten();
    if reduced.is_some_and(|reduced| reduced.matches()) {
        return slides;
    }
    for now in after {
        let old = before.iter().find(|old| old.key == now.key);
        if let Some(old) = old.filter(|old| old.corner.distance_to(now.corner) > 1.0)
            && let Ok(animation) = animate(now, old.corner)
        {
            slides.push(Slide(animation));
        }
    }
    slides
}

fn animate(now: &Position, from: Point) -> Result<Animation, JsValue> {
    let element = now.element.unchecked_ref::<Animated>();
    // Under a zoom or a transform, the item's pixels are not those of the viewport.
    let width = dom::viewport_bounds(&now.element).x.size();
    let scale = element.offset_width().map_or(1.0, |own| own / width);
    let along = |axis: Axis| Number::nearest((from[axis] - now.corner[axis]) * scale);
    let frames = format!(r#"{{"translate":["{}px {}px","0px"]}}"#, along(Axis::X), along(Axis::Y));
    element.animate(&JSON::parse(&frames)?, &JSON::parse(TIMING)?)
}
