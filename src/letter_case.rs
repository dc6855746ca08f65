//! Letters and their case, for matching what the user types.

/// The browser's case tables keep Rust's out of the wasm.
pub fn lowercase(text: &str) -> String {
    #[cfg(target_arch = "wasm32")]
    return web_sys::js_sys::JsString::from(text).to_lower_case().into();
    #[cfg(not(target_arch = "wasm32"))]
    text.to_lowercase()
}

/// The character that a value of `key` is. `None` for the name of a key, such as `Enter`.
pub fn only_character(key: &str) -> Option<char> {
    key.chars().next().filter(|first| first.len_utf8() == key.len())
}

/// Takes accents off their letters, and spells out characters such as `…`. The browser has the tables for this too.
pub fn decomposed(text: &str) -> String {
    #[cfg(target_arch = "wasm32")]
    return web_sys::js_sys::JsString::from(text).normalize("NFKD").into();
    #[cfg(not(target_arch = "wasm32"))]
    unicode_normalization::UnicodeNormalization::nfkd(text).collect()
}
