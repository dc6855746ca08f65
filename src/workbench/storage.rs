//! The prop `storage_key`, which keeps the layout in `localStorage`.

use std::sync::Arc;

use leptos::prelude::untrack;

use super::{layout::WorkbenchLayout, state::State};
use crate::{
    attached::Live,
    dom::{self, storage},
};

/// Loads in an effect, so that hydration first sees what the server rendered.
pub(super) fn connect(key: Live<String>, state: Arc<State>) {
    let (mut loaded_key, mut saved) = (None, WorkbenchLayout::default());
    dom::effect(Box::new(move || {
        let key = key.get();
        if loaded_key.as_ref() != Some(&key) {
            let is_first = loaded_key.replace(key.clone()).is_none();
            let stored = storage::load(&key).and_then(|text| text.parse().ok());
            if let Some(layout) = stored.or_else(|| (!is_first).then(|| state.first_layout())) {
                state.set_layout(layout);
            }
            saved = untrack(|| state.layout());
        }
        let layout = state.layout();
        if layout != saved {
            let text = (layout != state.first_layout()).then(|| layout.to_string());
            storage::save(&key, text.as_deref());
            saved = layout;
        }
    }));
}
