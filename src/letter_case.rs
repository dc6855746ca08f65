//! Letter case, for matching what the user types.

/// The browser's case tables keep Rust's out of the wasm.
pub fn lowercase(text: &str) -> String {
    #[cfg(target_arch = "wasm32")]
    return web_sys::js_sys::JsString::from(text).to_lower_case().into();
    #[cfg(not(target_arch = "wasm32"))]
    text.to_lowercase()
}
