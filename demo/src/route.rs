//! Which page the address names, and where that page is scrolled to.
//!
//! Addresses are fragments such as `#/grid/playground`, so that any static
//! host can serve the site. `#/api/Grid.row` leads to that entry's page.

use leptos::{ev, html::Main, prelude::*, wasm_bindgen::JsCast};
use web_sys::{Element, HtmlElement, js_sys::Date};

use crate::pages::{Page, pages};

/// In place of an anchor, this shows a page's app and nothing else.
pub const FULL_WINDOW: &str = "full-window";

#[derive(Clone)]
pub struct Route {
    /// `None` for the front page, and for a wrong address.
    pub page: Option<&'static Page>,
    pub anchor: String,
    pub is_wrong: bool,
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
        let is_wrong = page.is_none() && !path.is_empty();
        Self { page, anchor: anchor.to_owned(), is_wrong }
    }
}

/// The browser restores only the window's scroll position, and here `main`
/// scrolls. So this stores a position for each entry of the history.
pub fn follow_address(main: NodeRef<Main>) -> RwSignal<Route> {
    let route = RwSignal::new(Route::from_address());
    let entry = StoredValue::new(history_entry());
    let storage = || window().session_storage().ok().flatten();
    let store = move || {
        let position = main.get_untracked()?.scroll_top().to_string();
        storage()?.set_item(&entry.get_value()?, &position).ok()
    };
    let stored = move || {
        storage()?.get_item(&entry.get_value()?).ok()??.parse().ok()
    };
    let scroll_soon = move |position: Option<i32>| {
        request_animation_frame(move || {
            scroll(main, &route.read_untracked().anchor, position);
        });
    };
    scroll_soon(stored());
    window_event_listener(ev::pagehide, move |_| _ = store());
    window_event_listener(ev::hashchange, move |_| {
        store();
        entry.set_value(history_entry());
        route.set(Route::from_address());
        scroll_soon(stored());
    });
    // A link to the current address fires no `hashchange`.
    window_event_listener(ev::click, move |click| {
        if hash_of_link(&click) == location().hash().ok() {
            scroll_soon(None);
        }
    });
    route
}

fn hash_of_link(click: &ev::MouseEvent) -> Option<String> {
    let link = event_target::<Element>(click).closest("a").ok()??;
    link.get_attribute("href")
}

/// The focus goes there too, so that the keys scroll.
fn scroll(main: NodeRef<Main>, anchor: &str, position: Option<i32>) {
    let Some(main) = main.get_untracked() else { return };
    match (position, document().get_element_by_id(anchor)) {
        (None, Some(anchor)) => {
            anchor.scroll_into_view();
            _ = anchor.unchecked_ref::<HtmlElement>().focus();
        }
        _ => {
            _ = main.focus();
            main.set_scroll_top(position.unwrap_or(0));
        }
    }
}

/// Identifies the current entry of the history by when it was first seen.
fn history_entry() -> Option<String> {
    let history = window().history().ok()?;
    let time = history.state().ok()?.as_f64().unwrap_or_else(Date::now);
    history.replace_state(&time.into(), "").ok()?;
    Some(format!("scroll/{time}"))
}
