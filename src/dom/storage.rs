//! `localStorage`, which may be forbidden or full. Neither is an error here.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = localStorage)]
extern "C" {
    #[wasm_bindgen(catch, js_name = getItem)]
    fn get_item(key: &str) -> Result<Option<String>, JsValue>;
    #[wasm_bindgen(catch, js_name = setItem)]
    fn set_item(key: &str, text: &str) -> Result<(), JsValue>;
    #[wasm_bindgen(catch, js_name = removeItem)]
    fn remove_item(key: &str) -> Result<(), JsValue>;
}

/// An empty key means that the app wants nothing stored.
pub fn load(key: &str) -> Option<String> {
    (!key.is_empty()).then(|| get_item(key).ok()?)?
}

/// Stores `text`, or with `None` removes the entry.
pub fn save(key: &str, text: Option<&str>) {
    if !key.is_empty() {
        _ = text.map_or_else(|| remove_item(key), |text| set_item(key, text));
    }
}
