use std::sync::Arc;

use leptos::prelude::*;

use super::{
    parts::{TabState, TabsPart},
    selection::Selection,
    setters::{DISABLED, HEADER, Header, ON_CLOSE},
    spotlight::Spotlight,
};
use crate::{
    attached::{Marks, Parts},
    dom,
};

pub(super) fn id_for(page_id: &str) -> String {
    format!("{page_id}-tab")
}

/// What a tab shows of its page, in one memo.
#[derive(Clone, Default, PartialEq)]
struct Face {
    page_id: Option<String>,
    can_close: bool,
}

/// Leptos compiles an effect again for each type of closure, so the views of a tab share one.
type Drawn = Box<dyn FnMut() -> AnyView + Send>;

pub(super) fn draw(
    key: u64,
    selection: Selection,
    spotlight: Spotlight,
    parts: Arc<Parts<TabsPart, TabState>>,
) -> AnyView {
    let index = ArcMemo::new(move |last| selection.index_of(key).or(last.copied()).unwrap_or(0));
    let trigger = spotlight.trigger(key);
    let state = ArcMemo::new(move |_| {
        trigger.track();
        TabState {
            selected: spotlight.shows(key),
            disabled: selection.page(key).is_some_and(|page| page.get(&DISABLED).is_some()),
        }
    });
    let header = ArcMemo::new(move |_| selection.page(key)?.get(&HEADER));
    let content: Drawn = Box::new(move || match header.get() {
        Some(Header::View(view)) => view.into_any(),
        Some(Header::Text(text)) => text.into_any(),
        None => ().into_any(),
    });
    let face = ArcMemo::new(move |last: Option<&Face>| match selection.page(key) {
        Some(page) => {
            Face { page_id: page.id().map(str::to_owned), can_close: page.get(&ON_CLOSE).is_some() }
        }
        None => last.cloned().unwrap_or_default(),
    });
    let [id, controls, shortcut] = [(); 3].map(|()| face.clone());
    let [selected, focusable, disabled] = [(); 3].map(|()| state.clone());
    let own = view! {
        <{..}
            type="button"
            id=move || id.get().page_id.as_deref().map(id_for)
            data-attached-part="tab"
            role="tab"
            aria-controls=move || controls.get().page_id
            aria-selected=move || dom::either(selected.get().selected, "true", "false")
            tabindex=move || dom::either(focusable.get().selected, "0", "-1")
            disabled=move || dom::flag(disabled.get().disabled)
            on:click=move |event| {
                if !event.default_prevented() {
                    selection.select(key);
                }
            }
        />
    };
    let (index, state) = (Signal::from(index), Signal::from(state));
    let attributes = parts.merge(TabsPart::Tab, index, state, own);
    let shortcut = Marks::on_element(move |marks| {
        if shortcut.get().can_close {
            marks.attribute("aria-keyshortcuts", "Delete");
        }
    });
    let closer = move || untrack(|| selection.page(key))?.get(&ON_CLOSE);
    let close_button = move || {
        let draw = face.get().can_close.then(closer)??.draw;
        let close = Arc::new(move || closer().into_iter().for_each(|it| (it.close)()));
        Some(draw(close, &|own| parts.merge(TabsPart::Close, index, state, own)))
    };
    let close_button: Drawn = Box::new(move || close_button().unwrap_or_else(|| ().into_any()));
    view! { <button {..attributes} {..shortcut}>{content}{close_button}</button> }.into_any()
}
