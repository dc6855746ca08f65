//! The few DOM calls that `web-sys` lacks, or makes dearer than they need be.

use std::cell::RefCell;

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

    type Style;

    #[wasm_bindgen(method, js_name = setProperty)]
    fn set_property(this: &Style, name: &JsValue, value: &str);
}

pub(super) fn carrier_slot(node: &Node) -> Option<u32> {
    node.unchecked_ref::<AnyNode>().carrier_slot()
}

pub(super) fn set_carrier_slot(node: &Node, slot: u32) {
    node.unchecked_ref::<AnyNode>().set_carrier_slot(slot);
}

pub(super) fn style_of(element: &Element) -> CssStyleDeclaration {
    element.unchecked_ref::<AnyNode>().style()
}

/// Browsers blank the `nonce` attribute, and keep the value in this property.
pub(in crate::attached) fn nonce_of(element: &Element) -> String {
    (element.unchecked_ref::<AnyNode>().nonce()).unwrap_or_default()
}

/// Sets a style. Siblings set the same name one after another, so it crosses to JavaScript once.
pub(super) fn set_style(element: &Element, name: &str, value: &str) {
    thread_local! {
        static LAST_NAME: RefCell<(String, JsValue)> =
            const { RefCell::new((String::new(), JsValue::UNDEFINED)) };
    }
    LAST_NAME.with_borrow_mut(|last| {
        if last.0 != name {
            *last = (name.to_owned(), name.into());
        }
        let style = style_of(element);
        style.unchecked_ref::<Style>().set_property(&last.1, value);
    });
}
