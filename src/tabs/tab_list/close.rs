//! A tab's close button. Only `Tabs::on_close` names this, so that other apps link none of it.

use std::sync::Arc;

use leptos::{attr::any_attribute::AnyAttribute, html::Span, prelude::*};
use web_sys::{KeyboardEvent, MouseEvent};

use crate::dom::{self, Listener};

pub(super) const BUTTON: &str = "[data-attached-part=close]";

/// Joins the button's own attributes with the user's.
type Merge<'a> = &'a dyn Fn(AnyAttribute) -> AnyAttribute;

#[derive(Clone)]
pub(super) struct Closer {
    pub close: Arc<dyn Fn() + Send + Sync>,
    pub draw: fn(Arc<dyn Fn() + Send + Sync>, Merge) -> AnyView,
}

pub(super) fn is_on_button(event: &MouseEvent) -> bool {
    dom::path_of(event).iter().any(|element| dom::matches(element, BUTTON))
}

/// A tab may hold no control of its own, so this one is for pointers, and Delete is for the rest.
pub(super) fn draw(close: Arc<dyn Fn() + Send + Sync>, merge: Merge) -> AnyView {
    let node = NodeRef::<Span>::new();
    dom::hold(move || {
        let button = node.try_get()??;
        let tab = button.parent_element()?;
        let [by_click, by_middle, by_key] = [(); 3].map(|()| close.clone());
        let pressed = tab.clone();
        Some([
            Listener::bubbling(&button, "click", move |event: &MouseEvent| {
                // Which also keeps the tab from being selected.
                if !event.default_prevented() {
                    event.prevent_default();
                    by_click();
                }
            }),
            // The middle button starts no scroll, and closing another tab takes no focus.
            Listener::bubbling(&tab, "mousedown", move |event: &MouseEvent| {
                let is_selected = dom::matches(&pressed, "[aria-selected=true]");
                if event.button() == 1 || is_on_button(event) && !is_selected {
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
                    by_key();
                }
            }),
        ])
    });
    let own = view! { <{..} data-attached-part="close" role="button" aria-hidden="true"/> };
    view! { <span {..merge(own.into_any_attr())} node_ref=node/> }.into_any()
}
