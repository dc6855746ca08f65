//! Puts a container's CSS on the page once: in `<head>`, in the server's HTML, and in shadow roots.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
};

use leptos::{
    prelude::*,
    reactive::computed::suspense::{LocalResourceNotifier, SuspenseContext},
    tachys::{html::element::style, view::Position},
};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

use crate::{
    attached::{
        adapter::{Html, Hydration},
        islands_router, js,
        leptos_version::{RenderFlags, to_text},
        microtask,
    },
    page::{self, HYDRATES, SERVER},
};

const ID_PREFIX: &str = "attached-css-";
/// Counts the [`Loan`]s of a `<style>`. One that does not have this attribute stays for good.
const USERS: &str = "data-users";

/// A container's stylesheet, which goes on the page once, and into each shadow root that needs it.
///
/// The stylesheet is first in `<head>`, so that the app's own CSS comes after it. A container that reads its
/// children gives it to [`Visitor::css`](crate::attached::Visitor::css). Any other renders
/// [`view`](Self::view).
///
/// ```
/// use leptos::prelude::*;
/// use leptos_attached::prelude::*;
///
/// static CSS: ContainerCss = ContainerCss::new("my-stack", ":where(.stack) { display: grid }");
///
/// #[component]
/// fn Stack(children: Children) -> impl IntoView {
///     view! { <div class="stack">{CSS.view()}{children()}</div> }
/// }
/// ```
///
/// # On the server
/// The stylesheet is sent through `leptos_meta`, with Leptos's nonce. If `<head>` may already have been
/// sent, the `<style>` is written in the body, and hydration moves it to `<head>`. With the islands router
/// it is always in the body.
pub struct ContainerCss(Sheet<'static>);

#[derive(Clone, Copy)]
pub struct Sheet<'a> {
    pub name: &'a str,
    pub text: &'a str,
}

/// In context while the server renders something that has waited for a future.
#[derive(Clone)]
pub struct AfterHead;

impl ContainerCss {
    /// `name` identifies the stylesheet on the page. Use letters and dashes.
    pub const fn new(name: &'static str, text: &'static str) -> Self {
        Self(Sheet { name, text })
    }

    pub(crate) fn install(&'static self) -> CssUsage {
        self.0.install();
        CssUsage { css: &self.0, stays: !SERVER || Sheet::stays_here() }
    }
}

impl Sheet<'_> {
    fn id(&self) -> String {
        format!("{ID_PREFIX}{}", self.name)
    }

    /// False in a `Suspense`, whose fallback is replaced along with any `<style>` in it.
    pub fn stays_here() -> bool {
        with_context(|_: &SuspenseContext| ()).is_none()
    }

    /// Like [`Self::install`], for a stylesheet that the server may have written anywhere in the body.
    pub fn install_for_any_element(&self) {
        Self::gather();
        self.install();
    }

    /// In the browser: moves the server's stylesheets to their [`home`], once for each microtask.
    pub fn gather() {
        thread_local!(static HAS_GATHERED: Cell<bool> = const { Cell::new(false) });
        if !SERVER && !HAS_GATHERED.replace(true) {
            if let Some(home) = &home() {
                gather_in(home);
            }
            microtask::batch(Box::new(|| HAS_GATHERED.set(false)));
        }
    }

    /// Writes the `<style>` if the page lacks it. Later containers rely on it only if it `stays` on the page.
    pub fn write_inline(&self, html: &mut String, stays: bool) {
        let is_needed = if stays { page::first_time(self.name) } else { !page::is_done(self.name) };
        // Another page may have this stylesheet in another place.
        let branch = islands_router::is_in_use()
            .then(|| if is_needed { self.id() } else { ID_PREFIX.into() });
        if let Some(branch) = &branch {
            html.extend(["<!--bo-", branch, "-->"]);
        }
        if is_needed {
            let style = style().id(self.id()).nonce(use_nonce()).inner_html(self.text);
            // It is moved before hydration reaches it, so it must not change the hydration position.
            to_text(style, html, &mut Position::NextChild, RenderFlags::HYDRATE, Vec::new());
        }
        if let Some(branch) = &branch {
            html.extend(["<!--bc-", branch, "-->"]);
        }
    }

    /// Called when the container is created. In a `Suspense`, that is before `<head>` is sent.
    fn install(&self) {
        if !SERVER {
            return self.install_on_page();
        }
        let may_be_late = with_context(|_: &LocalResourceNotifier| ())
            .or_else(|| with_context(|_: &AfterHead| ()))
            .is_some();
        if !may_be_late && !islands_router::is_in_use() {
            self.send_to_head();
        }
    }

    #[cfg(feature = "ssr")]
    fn send_to_head(&self) {
        use leptos_meta::{ServerMetaContext, Style};

        if with_context(|_: &ServerMetaContext| ()).is_some() && page::first_time(self.name) {
            // Writing a meta tag sends it to `<head>`. An erased one drops any `attr:`.
            let text = self.text.to_owned();
            view! { <Style id=self.id()>{text}</Style> }.to_html();
        }
    }

    #[cfg(not(feature = "ssr"))]
    fn send_to_head(&self) {}

    fn install_on_page(&self) {
        let Some(home) = home() else { return };
        if find(&home, &format!("#{}[data-installed]:not([{USERS}])", self.id())).is_none() {
            gather_in(&home);
            self.install_in(&home);
        }
    }

    /// `root` may be a shadow root, which has the same methods.
    fn install_in(&self, root: &Element) {
        match find(root, &format!("#{}", self.id())) {
            Some(style) => _ = style.remove_attribute(USERS),
            None => _ = self.add_to(root),
        }
    }

    fn add_to(&self, root: &Element) -> Element {
        let style = Dom::create_element("style", None);
        style.set_id(&self.id());
        if let Some(trusted) = find(document().unchecked_ref(), "[nonce]") {
            _ = style.set_attribute("nonce", &js::nonce_of(&trusted));
        }
        style.set_text_content(Some(self.text));
        put_first(root, &style);
        style
    }

    /// Keeps this stylesheet in `root` for as long as the result exists.
    pub fn lend_to(&self, root: &Element) -> Loan {
        let style = find(root, &format!("#{}", self.id())).unwrap_or_else(|| {
            let style = self.add_to(root);
            _ = style.set_attribute(USERS, "0");
            style
        });
        let loan = Loan(style);
        loan.count(1);
        loan
    }
}

/// The count is in the DOM, because several wasm modules may share the `<style>`.
pub struct Loan(Element);

impl Loan {
    fn count(&self, change: i32) {
        let users = self.0.get_attribute(USERS).and_then(|users| users.parse::<i32>().ok());
        match users.map(|users| users + change) {
            Some(0) => self.0.remove(),
            Some(users) => _ = self.0.set_attribute(USERS, &users.to_string()),
            None => {}
        }
    }
}

impl Drop for Loan {
    fn drop(&mut self) {
        self.count(-1);
    }
}

/// One container's use of its CSS.
#[derive(Clone, Copy)]
pub struct CssUsage {
    css: &'static Sheet<'static>,
    /// False while it may be in a `Suspense` fallback, which is replaced along with its `<style>`.
    stays: bool,
}

impl CssUsage {
    /// Leptos resolves the content of a `Suspense`, and never its fallback.
    pub fn resolved(self) -> Self {
        Self { stays: true, ..self }
    }

    /// Writes the `<style>` in place if the page lacks it.
    pub fn write_inline(self, html: &mut Html) {
        html.text(|text| self.css.write_inline(text, self.stays));
    }

    /// Removes the `<style>` that [`Self::write_inline`] wrote, which hydration does not expect.
    pub fn remove_inline(self, at: Hydration) {
        if let Some(element) = at.next_element().filter(|next| next.id() == self.css.id()) {
            element.remove();
        }
    }

    /// Copies the CSS into the shadow root that `host` is mounted in, if there is one.
    pub fn follow(self, host: &Element) -> Rc<ShadowRootCopy> {
        ShadowRootCopy::new(host, Box::new(|root| self.css.install_in(root)))
    }
}

fn find(root: &Element, selector: &str) -> Option<Element> {
    root.query_selector(selector).ok()?
}

/// Where the browser keeps the stylesheets. For the islands router that is after the body, where its walk
/// has ended.
pub fn home() -> Option<Element> {
    if !islands_router::is_in_use() {
        return Some(document().head()?.into());
    }
    let root = document().document_element()?;
    find(&root, ":root > attached-styles").or_else(|| {
        let home = Dom::create_element("attached-styles", None);
        root.append_child(&home).ok()?;
        Some(home)
    })
}

/// Leptos hydrates by position, in `<head>` too, so the server's stylesheets are moved out of its way.
fn gather_in(home: &Element) {
    if !HYDRATES {
        return;
    }
    let page = document().unchecked_into();
    let is_routed = islands_router::is_in_use() && find(&page, "leptos-island").is_some();
    let within = if is_routed { "leptos-island " } else { "" };
    let selector = [within, "style[id^=attached-css-]:not([data-installed])"].concat();
    while let Some(style) = find(&page, &selector) {
        put_first(home, &style);
    }
}

fn put_first(root: &Element, style: &Element) {
    _ = style.set_attribute("data-installed", "");
    _ = root.prepend_with_node_1(style);
}

/// Waits until `host` is mounted, and then copies the CSS if it is in a shadow root.
pub struct ShadowRootCopy {
    copy_to: Box<dyn Fn(&Element)>,
    host: Element,
    waiting: Cell<Option<Waiting>>,
}

struct Waiting(ResizeObserver, #[expect(dead_code, reason = "kept alive")] Closure<dyn Fn()>);

impl ShadowRootCopy {
    pub fn new(host: &Element, copy_to: Box<dyn Fn(&Element)>) -> Rc<Self> {
        let this = Rc::new(Self { copy_to, host: host.clone(), waiting: Cell::new(None) });
        let weak = Rc::downgrade(&this);
        microtask::batch(Box::new(move || Self::copy_when_mounted(&weak)));
        this
    }

    fn copy_when_mounted(weak: &Weak<Self>) {
        let Some(this) = weak.upgrade() else { return };
        if this.host.is_connected() {
            this.waiting.take();
            let root = this.host.get_root_node();
            if root != *document() {
                (this.copy_to)(root.unchecked_ref());
            }
        } else if this.host.node_type() == web_sys::Node::ELEMENT_NODE {
            // The host is in a `Suspense` that shows its fallback. It gets a size when it is mounted.
            let weak = weak.clone();
            let retry = Closure::<dyn Fn()>::new(move || Self::copy_when_mounted(&weak));
            let earlier = this.waiting.take();
            this.waiting.set(earlier.or_else(|| {
                let observer = ResizeObserver::new(retry.as_ref().unchecked_ref()).ok()?;
                observer.observe(&this.host);
                Some(Waiting(observer, retry))
            }));
        }
    }
}

impl Drop for Waiting {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}
