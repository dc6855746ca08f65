//! The prop `storage_key`, which keeps the layout and the panel in use in `localStorage`.

use std::sync::Arc;

use leptos::prelude::untrack;

use super::{layout::WorkbenchLayout, model::Model, props::BoundModel};
use crate::{
    attached::Live,
    dom::{self, storage},
    props::Cause,
};

/// Loads in an effect, so that hydration first sees what the server rendered.
pub(super) fn connect(key: Live<String>, model: Arc<BoundModel>) {
    let (mut loaded_key, mut saved, mut knows_first) = (None, WorkbenchLayout::default(), true);
    dom::effect(Box::new(move || {
        let key = key.get();
        if loaded_key.as_ref() != Some(&key) {
            let is_first_key = loaded_key.replace(key.clone()).is_none();
            let first = untrack(|| model.first_model()).layout;
            let stored = storage::load(&key).and_then(|text| text.parse::<WorkbenchLayout>().ok());
            if let Some(layout) = stored.clone().or((!is_first_key).then(|| first.clone())) {
                model.update(Cause::Other, &|model| model.load_layout(layout.clone()));
            }
            saved = untrack(|| model.with(Model::stored_layout));
            // The app may have kept the user's layout as text, and given that as the first one.
            knows_first = stored.is_none() || untrack(|| model.with(|now| now.layout != first));
        }
        let layout = model.with(Model::stored_layout);
        if layout != saved {
            // With no entry, the user gets the first layout of the app's next version.
            let is_first = knows_first && layout == model.first_model().stored_layout();
            storage::save(&key, (!is_first).then(|| layout.to_string()).as_deref());
            saved = layout;
        }
    }));
}
