//! A tab's close button. Only an app that gives an `on_close` links this file.

use std::sync::Arc;

use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent};

use super::{Tab, TabSource};
use crate::{
    dom::{self, FocusFallback, Listener, Root, focus},
    props::Cached,
    tabs::parts::TabsPart,
};

#[derive(Clone)]
pub struct Closer {
    pub close: Arc<dyn Fn() + Send + Sync>,
    pub(super) render: fn(u64, &Cached<Option<Tab>>, &dyn TabSource) -> AnyView,
}

impl Closer {
    pub fn new(close: impl Fn() + Send + Sync + 'static) -> Self {
        Self { close: Arc::new(close), render }
    }
}

impl PartialEq for Closer {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.close, &other.close)
    }
}

pub fn is_on_close_button(event: &MouseEvent) -> bool {
    dom::path_of(event).iter().any(|element| dom::matches(element, "[data-attached-part=close]"))
}

/// ARIA allows no control inside a tab. So this button is for pointers, and Delete is for keyboards.
fn render(key: u64, tab: &Cached<Option<Tab>>, source: &dyn TabSource) -> AnyView {
    let reserved = ["data-attached-part", "role", "aria-hidden"];
    let attributes = source.attributes(TabsPart::Close, key, tab, &reserved);
    let root = attributes.map_or_else(Root::new, Root::of);
    let tab = tab.clone();
    let close = move || {
        if let Some(closer) = tab.get().and_then(|tab| tab.closer) {
            (closer.close)();
        }
    };
    root.keep(move |button| {
        let tab = button.parent_element()?;
        let (close, closing) = (close.clone(), tab.clone());
        let close = move || {
            if focus::is_in(&closing) {
                FocusFallback::near(&closing).watch(&closing, &closing);
            }
            close();
        };
        let by_click = close.clone();
        let by_middle = close.clone();
        let by_key = close.clone();
        let pressed = tab.clone();
        Some([
            Listener::bubbling(&button, "click", move |event: &MouseEvent| {
                // This also keeps the tab from being selected.
                if !event.default_prevented() {
                    event.prevent_default();
                    // The second click of a double-click lands on the tab that has moved up.
                    if event.detail() < 2 {
                        by_click();
                    }
                }
            }),
            // The middle button starts no scroll, and closing another tab takes no focus.
            Listener::bubbling(&tab, "mousedown", move |event: &MouseEvent| {
                let is_selected = dom::matches(&pressed, "[aria-selected=true]");
                if event.button() == 1 || is_on_close_button(event) && !is_selected {
                    event.prevent_default();
                }
            }),
            Listener::bubbling(&tab, "auxclick", move |event: &MouseEvent| {
                if event.button() == 1 && !event.default_prevented() {
                    event.prevent_default();
                    by_middle();
                }
            }),
            Listener::bubbling(&tab, "keydown", move |event: &KeyboardEvent| {
                if dom::key_of(event) == "Delete"
                    && event.target() == event.current_target()
                    && dom::is_plain_key(event)
                {
                    event.prevent_default();
                    // A held key would go on to close the next tab.
                    if !event.repeat() {
                        by_key();
                    }
                }
            }),
        ])
    });
    view! { <span data-attached-part="close" role="button" aria-hidden="true" {..root}/> }
        .into_any()
}
