//! The few DOM calls that `web-sys` lacks, or that are slower through it.

use std::cell::Cell;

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

    #[wasm_bindgen(method, js_name = getAttribute)]
    fn get_attribute(this: &AnyNode, name: &JsValue) -> Option<String>;

    #[wasm_bindgen(method, catch, js_name = setAttribute)]
    fn set_attribute(this: &AnyNode, name: &JsValue, value: &JsValue) -> Result<(), JsValue>;

    type Style;

    #[wasm_bindgen(method, js_name = setProperty)]
    fn set_property(this: &Style, name: &JsValue, value: &JsValue);

    #[wasm_bindgen(js_namespace = ["String", "fromCharCode"], js_name = apply)]
    fn from_char_codes(this: &JsValue, codes: &[u8]) -> JsValue;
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

/// The usual conversion uses a `TextDecoder`, which for a short value costs more than the DOM write.
fn js_string(text: &str) -> JsValue {
    const MAX_SHORT_LENGTH: usize = 24;
    if text.len() <= MAX_SHORT_LENGTH && text.bytes().all(|byte| byte.is_ascii()) {
        from_char_codes(&JsValue::NULL, text.as_bytes())
    } else {
        text.into()
    }
}

/// Calls `call` with `name` as a JavaScript string. Siblings use the same few names one after another,
/// so recent ones are kept.
fn with_name<T>(name: &str, call: impl FnOnce(&JsValue) -> T) -> T {
    const MAX_NAMES: usize = 16;
    thread_local!(static NAMES: Cell<Vec<(String, JsValue)>> = const { Cell::new(Vec::new()) });
    // The list is taken out, because `call` can run the app's code.
    let mut names = NAMES.take();
    let index = names.iter().position(|known| known.0 == name).unwrap_or_else(|| {
        if names.len() == MAX_NAMES {
            names.clear();
        }
        names.push((name.to_owned(), name.into()));
        names.len() - 1
    });
    let result = call(&names[index].1);
    NAMES.set(names);
    result
}

pub fn set_style(element: &Element, name: &str, value: &str) {
    with_name(name, |name| {
        style_of(element).unchecked_ref::<Style>().set_property(name, &js_string(value))
    });
}

pub fn get_attribute(element: &Element, name: &str) -> Option<String> {
    with_name(name, |name| element.unchecked_ref::<AnyNode>().get_attribute(name))
}

pub fn set_attribute(element: &Element, name: &str, value: &str) {
    with_name(name, |name| {
        _ = element.unchecked_ref::<AnyNode>().set_attribute(name, &js_string(value))
    });
}
