//! Puts each panel over its group, and marks again only the children whose place has changed.

use std::sync::{Arc, Mutex};

use leptos::prelude::untrack;
use rustc_hash::FxHashMap;

use super::{
    children::ChildList,
    elements::Elements,
    screen::{Place, Screen},
    scroll_positions::ScrollPositions,
    state::State,
};
use crate::{
    attached::{Collection, Item, Marks},
    dom::{self, Axis},
    page::lock,
    tabs::tab_list::tab_id,
};

/// The place that each child was last marked with, by its key.
type Marked = FxHashMap<u64, Place>;

/// Call this under the owner that its effect should have.
pub(super) fn mark_panels(mut collection: Collection, state: Arc<State>) -> Collection {
    let marked: Arc<Mutex<Marked>> = Arc::default();
    let (mark_again, for_effect, for_changes) =
        (collection.mark_again(), state.clone(), marked.clone());
    let mut scrolled = ScrollPositions::default();
    dom::effect(Box::new(move || {
        let (screen, children, mut stale) =
            (for_effect.screen(), for_effect.children(), Vec::new());
        lock(&for_changes).retain(|key, old| {
            let place = place_of(*key, Some(old), &screen, &children);
            stale.extend(place.filter(|place| place != old).map(|place| (*key, *old, place)));
            place.is_some()
        });
        untrack(|| {
            if let Some(elements) = Elements::of(&for_effect) {
                scrolled.before_change(&stale, &screen, &elements);
            }
            for (key, ..) in stale {
                mark_again(key);
            }
        });
    }));
    collection.marks(move |item, marks| {
        let (screen, children) = untrack(|| (state.screen(), state.children()));
        let (key, mut marked) = (item.key(), lock(&marked));
        let Some(place) = place_of(key, marked.get(&key), &screen, &children) else { return };
        marked.insert(key, place);
        if children.item(key).is_some() {
            describe_panel(marks, item, place);
        } else {
            describe(marks, "data-attached-placeholder", place);
        }
    })
}

/// A child that is out of sight stays where it was. That costs no layout, and keeps its scroll position.
fn place_of(key: u64, old: Option<&Place>, screen: &Screen, children: &ChildList) -> Option<Place> {
    let place = match children.item(key) {
        Some(_) => screen.place_of(key),
        None => children.placeholders.contains(&key).then(|| screen.place_of_placeholder())?,
    };
    Some(match old {
        Some(old) if !place.is_in_sight => Place { is_in_sight: false, ..*old },
        _ => place,
    })
}

fn describe(marks: &mut Marks, attribute: &'static str, place: Place) {
    marks.attribute(attribute, if place.is_in_sight { "shown" } else { "hidden" });
    for (name, value) in place.area.styles() {
        marks.style(name, value);
    }
}

fn describe_panel(marks: &mut Marks, item: &Item, place: Place) {
    marks
        .attribute("role", "tabpanel")
        .attribute("tabindex", "0")
        .attribute("aria-labelledby", tab_id(item.id().unwrap_or_default()));
    describe(marks, "data-attached-panel", place);
    marks.style("top", format!("calc({} + var(--attached-tab-row))", place.area.start(Axis::Y)));
    let (height, rows) =
        (place.area.size(Axis::Y), if place.is_above_bottom_bar { "2 * " } else { "" });
    marks.style("height", format!("calc({height} - {rows}var(--attached-tab-row))"));
}
