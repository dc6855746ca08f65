//! `localStorage`, which may be forbidden or full. Neither is an error here.

use leptos::prelude::window;
use web_sys::Storage;

/// An empty key means that the app wants nothing stored.
fn storage_for(key: &str) -> Option<Storage> {
    (!key.is_empty()).then(|| window().local_storage().ok()?)?
}

pub fn load(key: &str) -> Option<String> {
    storage_for(key)?.get_item(key).ok()?
}

/// Stores `text`, or with `None` removes the entry.
pub fn save(key: &str, text: Option<&str>) {
    if let Some(storage) = storage_for(key) {
        _ = text.map_or_else(|| storage.remove_item(key), |text| storage.set_item(key, text));
    }
}
