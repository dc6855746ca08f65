//! A declarative shadow root in the server's HTML.

use leptos::{attr::any_attribute::AnyAttribute, prelude::*};

use crate::{
    attached::adapter::{Anchor, Html, Hydration, OwnView},
    page::SERVER,
};

const VOID_TAGS: &str = "area base br col embed hr img input link meta source track wbr";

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
    SERVER.then(|| ShadowRoot(html).into_any())
}

/// Created only on the server.
struct ShadowRoot(&'static str);

impl_view!(ShadowRoot);

impl OwnView for ShadowRoot {
    type Nodes = Anchor<()>;

    fn build_nodes(self) -> Anchor<()> {
        Anchor(Dom::create_placeholder().into(), ())
    }

    async fn hydrate_nodes(self, _: Hydration<'_>) -> Anchor<()> {
        self.build_nodes()
    }

    fn write_html(self, html: &mut Html, _: Vec<AnyAttribute>) {
        html.text(|text| {
            if !has_waiting_child(text) {
                // Out-of-order streaming clones what it sends.
                let start = r#"<template shadowrootmode="open" shadowrootclonable>"#;
                text.extend([start, self.0, "</template>"]);
            }
        });
    }
}

/// Whether the element that is open at the end of `html` has a fallback's marker as a direct child.
fn has_waiting_child(html: &str) -> bool {
    let mut depth = 0_usize;
    for tag in html.rsplit('<') {
        let name = tag.split([' ', '>']).next().unwrap_or_default();
        if name.starts_with("!--s-") && depth == 0 {
            return true;
        } else if name.starts_with('/') {
            depth += 1;
        } else if name.starts_with(char::is_alphabetic)
            && !VOID_TAGS.split(' ').any(|void| void == name)
        {
            let Some(outer) = depth.checked_sub(1) else { break };
            depth = outer;
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_direct_child_counts() {
        let waiting = "<!--s-1-o--><i></i><!--s-1-c-->";
        assert!(has_waiting_child(&format!("<div><b></b>{waiting}<input><p>text<!></p>")));
        assert!(!has_waiting_child(&format!("<div><p>{waiting}<br></p>")));
        assert!(!has_waiting_child(&format!("{waiting}<div class=\"a\"><hr>")));
    }
}
