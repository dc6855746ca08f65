//! The few DOM calls that `web-sys` lacks.

use wasm_bindgen::prelude::*;
use web_sys::{CssStyleDeclaration, Element, Node};

#[wasm_bindgen]
extern "C" {
    type AnyNode;

    #[wasm_bindgen(method, getter = __leptosAttached)]
    fn carrier_slot(this: &AnyNode) -> Option<u32>;

    #[wasm_bindgen(method, setter = __leptosAttached)]
    fn set_carrier_slot(this: &AnyNode, slot: u32);

    // HTML, SVG and MathML elements each have their own `style` and `nonce`.
    #[wasm_bindgen(method, getter)]
    fn style(this: &AnyNode) -> CssStyleDeclaration;

    #[wasm_bindgen(method, getter)]
    fn nonce(this: &AnyNode) -> Option<String>;
}

pub fn carrier_slot(node: &Node) -> Option<u32> {
    node.unchecked_ref::<AnyNode>().carrier_slot()
}

pub fn set_carrier_slot(node: &Node, slot: u32) {
    node.unchecked_ref::<AnyNode>().set_carrier_slot(slot);
}

pub fn style_of(element: &Element) -> CssStyleDeclaration {
    element.unchecked_ref::<AnyNode>().style()
}

/// Browsers blank the `nonce` attribute, and keep the value in this property.
pub fn nonce_of(element: &Element) -> String {
    (element.unchecked_ref::<AnyNode>().nonce()).unwrap_or_default()
}
