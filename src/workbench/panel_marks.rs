//! Puts each panel over its group, and marks again only the panels whose place has changed.

use std::sync::{Arc, Mutex};

use leptos::prelude::untrack;

use super::{
    screen::{Place, percent, styles_for},
    state::State,
};
use crate::{
    attached::{Collection, Marks, lock},
    dom,
    tabs::tab_list::tab_id,
};

/// A panel's key, and the place that it was marked with.
type Marked = (u64, Place);

/// Call this under the owner that its effect should have.
pub(super) fn mark_panels(mut collection: Collection, state: Arc<State>) -> Collection {
    let marked: Arc<Mutex<Vec<Marked>>> = Arc::default();
    let (mark_again, for_effect, for_changes) =
        (collection.mark_again(), state.clone(), marked.clone());
    dom::effect(Box::new(move || {
        let (screen, mut stale) = (for_effect.screen(), Vec::new());
        lock(&for_changes).retain(|(key, place)| {
            // A hidden panel can wait for its new place until it is shown.
            let is_current = screen
                .place_of(*key)
                .is_some_and(|now| now == *place || !now.is_shown && !place.is_shown);
            stale.extend((!is_current).then_some(*key));
            is_current
        });
        untrack(|| stale.into_iter().for_each(&mark_again));
    }));
    collection.marks(move |item, marks| {
        let Some(place) = untrack(|| state.screen()).place_of(item.key()) else { return };
        let mut marked = lock(&marked);
        marked.retain(|(key, _)| *key != item.key());
        marked.push((item.key(), place));
        describe(marks, item.id().unwrap_or_default(), place);
    })
}

fn describe(marks: &mut Marks, id: &str, Place { rect, is_shown }: Place) {
    marks
        .attribute("role", "tabpanel")
        .attribute("tabindex", "0")
        .attribute("aria-labelledby", tab_id(id));
    marks.attribute("data-attached-panel", if is_shown { "shown" } else { "hidden" });
    for (name, value) in styles_for(rect) {
        marks.style(name, value);
    }
    marks.style("top", format!("calc({} + var(--attached-tab-row))", percent(rect.y.start)));
    marks.style("height", format!("calc({} - var(--attached-tab-row))", percent(rect.y.size())));
}
