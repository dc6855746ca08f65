//! One tab. It depends only on its own page, so a change to another tab costs it nothing.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Tab, TabSource};
use crate::{
    dom::{AttributeList, Root},
    props::Cached,
    tabs::parts::TabsPart,
};

const RESERVED: [&str; 8] = [
    "type",
    "role",
    "data-attached-part",
    "id",
    "aria-controls",
    "aria-selected",
    "tabindex",
    "disabled",
];

pub fn tab_id(page_id: &str) -> String {
    [page_id, "-tab"].concat()
}

fn attributes_of(tab: &Tab) -> AttributeList {
    vec![
        ("id", tab.page_id.as_deref().map(tab_id)),
        ("aria-controls", tab.page_id.clone()),
        ("aria-selected", Some(if tab.is_selected { "true" } else { "false" }.to_owned())),
        ("tabindex", Some(if tab.is_tab_stop { "0" } else { "-1" }.to_owned())),
        ("disabled", tab.is_disabled.then(String::new)),
        ("aria-keyshortcuts", tab.closer.as_ref().map(|_| "Delete".to_owned())),
    ]
}

/// Leptos compiles an effect for each type of closure, so both views in a tab have this type.
type DynamicView = Box<dyn FnMut() -> AnyView + Send>;

pub fn render(key: u64, source: Arc<dyn TabSource>) -> AnyView {
    let for_tab = source.clone();
    let tab =
        Cached::new(move |last: Option<&Option<Tab>>| for_tab.tab(key).or_else(|| last?.clone()));
    let for_header = tab.clone();
    let for_closer = tab.clone();
    let for_attributes = tab.clone();

    let header = Cached::new(move |_| Some(Option::as_ref(&for_header.read())?.header.clone()));
    let header: DynamicView =
        Box::new(move || header.get().map_or_else(|| ().into_any(), super::Header::render));
    let mut root = Root::new();
    root.keep_attributes(Arc::new(move || {
        Option::as_ref(&for_attributes.read()).map(attributes_of).unwrap_or_default()
    }));
    if let Some(more) = source.attributes(TabsPart::Tab, key, &tab, &RESERVED) {
        root.add(more);
    }
    let can_close = Cached::new(move |_| for_closer.read().iter().any(|tab| tab.closer.is_some()));
    let for_close = source.clone();
    let close_button: DynamicView = Box::new(move || {
        let closer = can_close.get().then(|| untrack(|| tab.get())?.closer).flatten();
        closer.map_or_else(|| ().into_any(), |closer| (closer.render)(key, &tab, &*for_close))
    });
    root.on("click", move |event| {
        if !event.default_prevented() {
            source.select(key);
        }
    });
    view! {
        <button type="button" data-attached-part="tab" role="tab" {..root}>{header}{close_button}</button>
    }
    .into_any()
}
