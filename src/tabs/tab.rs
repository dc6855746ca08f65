use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::{DISABLED, HEADER, Header, TabState, TabsPart, selection::Selection};
use crate::{
    attached::{Item, Parts},
    dom::{self, focus},
};

pub(super) fn id_for(page_id: &str) -> String {
    format!("{page_id}-tab")
}

pub(super) fn draw(
    page: &Item,
    selection: Selection,
    parts: &Parts<TabsPart, TabState>,
) -> AnyView {
    let key = page.key();
    let index = ArcMemo::new(move |last| selection.index_of(key).or(last.copied()).unwrap_or(0));
    let state = ArcMemo::new(move |_| TabState {
        selected: selection.shows(key),
        disabled: selection.page(key).is_some_and(|page| page.get(&DISABLED).is_some()),
    });
    let header = ArcMemo::new(move |_| selection.page(key)?.get(&HEADER));
    let content = move || match header.get() {
        Some(Header::View(view)) => view.into_any(),
        Some(Header::Text(text)) => text.into_any(),
        None => ().into_any(),
    };
    let id = ArcMemo::new(move |last: Option<&Option<String>>| match selection.page(key) {
        Some(page) => page.id().map(str::to_owned),
        None => last.cloned().flatten(),
    });
    let (page_id, selected, focusable, disabled) =
        (id.clone(), state.clone(), state.clone(), state.clone());
    let own = view! {
        <{..}
            type="button"
            id=move || id.get().as_deref().map(id_for)
            data-attached-part="tab"
            role="tab"
            aria-controls=move || page_id.get()
            aria-selected=move || if selected.get().selected { "true" } else { "false" }
            tabindex=move || if focusable.get().selected { "0" } else { "-1" }
            disabled=move || disabled.get().disabled
            on:click=move |event| {
                if !event.default_prevented() {
                    selection.select(key);
                }
            }
        />
    };
    let attributes = parts.merge(TabsPart::Tab, index.into(), state.into(), own);
    view! { <button {..attributes}>{content}</button> }.into_any()
}

pub(super) fn on_key(selection: Selection, event: &KeyboardEvent) {
    if dom::is_plain_key(event) && step(selection, event).is_some() {
        event.prevent_default();
    }
}

fn step(selection: Selection, event: &KeyboardEvent) -> Option<()> {
    let current = dom::as_element(event.target())?;
    let tabs = dom::find_all(&current.parent_element()?, ":scope > [role=tab]");
    let (at, count) = (tabs.iter().position(|tab| *tab == current)?, tabs.len());
    let [back, onward] = dom::inline_arrows(&current);
    let (from, stride) = match dom::key_of(event).as_str() {
        "Home" => (count - 1, 1),
        "End" => (0, count - 1),
        key if key == onward => (at, 1),
        key if key == back => (at, count - 1),
        _ => return None,
    };
    // A disabled or hidden tab refuses the focus.
    let next = (1..=count)
        .map(|steps| (from + steps * stride) % count)
        .find(|at| focus::reveal(&tabs[*at]))?;
    selection.select(untrack(|| selection.pages()).get(next)?.key());
    Some(())
}
