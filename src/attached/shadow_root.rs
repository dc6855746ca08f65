//! A declarative shadow root in the server's HTML.

use leptos::prelude::*;

use super::html_text::{child_tags, edit};
use crate::page::SERVER;

/// Gives the surrounding element a shadow root with this HTML, on the server. Use it in a container that
/// puts its children in slots. Make it the element's last child, so that hydration never reaches it.
///
/// In the browser it returns `None`. Attach a shadow root there yourself if the element has none.
///
/// The root is left out beside a `Suspense` that is still to come out of order. Firefox cannot take
/// a fallback out of a shadow host, and hydration would then fail.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::attached::declare_shadow_root;
/// let html = view! { <div>"Text" {declare_shadow_root("<p><slot></slot></p>")}</div> }.to_html();
/// assert!(html.contains(r#"shadowrootmode="open""#));
/// ```
pub fn declare_shadow_root(html: &'static str) -> Option<AnyView> {
    let declare = move |text: &mut String| {
        if !child_tags(text).is_some_and(|children| children.has_fallback) {
            // Out-of-order streaming clones what it sends.
            text.extend([
                r#"<template shadowrootmode="open" shadowrootclonable>"#,
                html,
                "</template>",
            ]);
        }
    };
    SERVER.then(|| edit(declare))
}
