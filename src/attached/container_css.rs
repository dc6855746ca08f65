use leptos::{
    prelude::*,
    reactive::computed::suspense::LocalResourceNotifier,
    tachys::{html::element::style, view::Position},
};
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::{SERVER, page};

const ID_PREFIX: &str = "attached-css-";

/// A container's stylesheet, which [`Visitor::css`](super::Visitor::css) puts on the page once.
///
/// It goes first in `<head>`, so that the app's own CSS comes after it.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_attached::prelude::*;
///
/// static CSS: ContainerCss = ContainerCss::new("my-stack", ":where(.stack) { display: grid }");
///
/// #[component]
/// fn Stack(children: Children) -> impl IntoView {
///     view! { <div class="stack">{Visitor::new().css(&CSS).visit(children)}</div> }
/// }
/// ```
///
/// # On the server
/// It goes through `leptos_meta`, with Leptos's nonce. A container that first appears after `<head>`
/// may have been sent brings its `<style>` along in the body, and hydration moves that to `<head>`.
pub struct ContainerCss {
    name: &'static str,
    text: &'static str,
}

/// In context while the server renders something that has waited for a future.
#[derive(Clone)]
pub(super) struct AfterHead;

impl ContainerCss {
    /// `name` tells this stylesheet from others: use letters and dashes.
    pub const fn new(name: &'static str, text: &'static str) -> Self {
        Self { name, text }
    }

    fn id(&self) -> String {
        [ID_PREFIX, self.name].concat()
    }

    /// Called as the container is made, which in a `Suspense` is before `<head>` is sent.
    pub(super) fn announce(&self) {
        if !SERVER {
            return self.install();
        }
        let may_be_late = with_context(|_: &LocalResourceNotifier| ())
            .or_else(|| with_context(|_: &AfterHead| ()))
            .is_some();
        if !may_be_late {
            self.send_to_head();
        }
    }

    #[cfg(feature = "ssr")]
    fn send_to_head(&self) {
        use leptos_meta::{ServerMetaContext, Style};

        if with_context(|_: &ServerMetaContext| ()).is_some() && page::first_time(self.name) {
            // Writing a meta tag sends it to `<head>`. An erased one drops any `attr:`.
            let text = self.text;
            view! { <Style id=self.id()>{text}</Style> }.to_html();
        }
    }

    #[cfg(not(feature = "ssr"))]
    fn send_to_head(&self) {}

    /// Writes the `<style>` in place if the page lacks it. A `Suspense` fallback is replaced along
    /// with its `<style>`, so only one that `stays` can serve later containers.
    pub(super) fn write_inline(&self, html: &mut String, position: &mut Position, stays: bool) {
        let needed = if stays { page::first_time(self.name) } else { !page::is_done(self.name) };
        if needed {
            style().id(self.id()).nonce(use_nonce()).inner_html(self.text).to_html_with_buf(
                html,
                position,
                true,
                false,
                Vec::new(),
            );
        }
    }

    /// Takes a `<style>` written by [`Self::write_inline`] out of hydration's way.
    pub(super) fn remove_inline(&self, node: Option<Node>) {
        if let Some(element) = node.and_then(|node| node.dyn_into::<Element>().ok())
            && element.id() == self.id()
        {
            element.remove();
        }
    }

    pub(super) fn install(&self) {
        let document = document();
        let Some(head) = document.head() else { return };
        let find = |selector: &str| head.query_selector(selector).ok().flatten();

        // leptos_meta hydrates its tags by position, so those from the server must step aside.
        while let Some(style) = find("[id^=attached-css-]:not([data-installed])") {
            _ = style.set_attribute("data-installed", "");
            _ = head.prepend_with_node_1(&style);
        }
        if find(&["#", &self.id()].concat()).is_none()
            && let Ok(style) = document.create_element("style")
        {
            style.set_id(&self.id());
            _ = style.set_attribute("data-installed", "");
            if let Ok(Some(trusted)) = document.query_selector("[nonce]") {
                _ = style.set_attribute("nonce", &super::browser::nonce_of(&trusted));
            }
            style.set_text_content(Some(self.text));
            _ = head.prepend_with_node_1(&style);
        }
    }
}
