//! Which page the address names, and where that page is scrolled to.
//!
//! Addresses are fragments such as `#/grid/playground`, so that any static
//! host can serve the site. `#/api/Grid.row` leads to that entry's page.

use std::collections::HashMap;

use leptos::{ev, html::Main, prelude::*, wasm_bindgen::JsCast};
use web_sys::{HtmlElement, js_sys::Date};

use crate::pages::{Page, pages};

/// In place of an anchor, this shows a page's app and nothing else.
pub const FULL_WINDOW: &str = "full-window";

#[derive(Clone)]
pub struct Route {
    /// `None` for the front page.
    pub page: Option<&'static Page>,
    pub anchor: String,
}

impl Route {
    fn from_address() -> Self {
        let hash = location().hash().unwrap_or_default();
        let path = hash.trim_start_matches("#/");
        let (slug, anchor) = path.split_once('/').unwrap_or((path, ""));
        let item = anchor.split('.').next().unwrap_or_default();
        let page = pages().find(|page| match slug {
            "api" => page.articles.contains(&item),
            _ => page.slug == slug,
        });
        Self { page, anchor: anchor.to_owned() }
    }
}

/// The browser restores only the window's scroll position, and here `main`
/// scrolls. So this remembers a position for each entry of the history.
pub fn follow_address(main: NodeRef<Main>) -> RwSignal<Route> {
    let route = RwSignal::new(Route::from_address());
    let positions = StoredValue::new(HashMap::new());
    let entry = StoredValue::new(history_entry());
    let scroll = move |position: Option<i32>| {
        let anchor =
            document().get_element_by_id(&route.read_untracked().anchor);
        match (main.get_untracked(), position, anchor) {
            (Some(main), Some(position), _) => {
                main.set_scroll_top(position)
            }
            (_, _, Some(anchor)) => {
                anchor.scroll_into_view();
                _ = anchor.unchecked_ref::<HtmlElement>().focus();
            }
            (Some(main), ..) => {
                main.set_scroll_top(0);
                _ = main.focus();
            }
            _ => {}
        }
    };
    if !route.read_untracked().anchor.is_empty() {
        request_animation_frame(move || scroll(None));
    }
    window_event_listener(ev::hashchange, move |_| {
        let position =
            main.get_untracked().map_or(0, |main| main.scroll_top());
        positions.write_value().insert(entry.get_value(), position);
        entry.set_value(history_entry());
        route.set(Route::from_address());
        let earlier =
            positions.read_value().get(&entry.get_value()).copied();
        request_animation_frame(move || scroll(earlier));
    });
    route
}

/// Identifies the current entry of the history by when it was first seen.
fn history_entry() -> Option<u64> {
    let history = window().history().ok()?;
    let time = history.state().ok()?.as_f64().unwrap_or_else(Date::now);
    history.replace_state(&time.into(), "").ok()?;
    Some(time as u64)
}
