//! The view that a visit returns: the children, rendered under their container.

use std::rc::Rc;

use leptos::{attr::any_attribute::AnyAttribute, prelude::*, tachys::view::any_view::AnyViewState};
use web_sys::{Element, Node};

use crate::attached::{
    adapter::{Html, Hydration, Nodes, OwnAttribute, OwnView, Sink, Tag},
    container::{Container, LiveContainer},
    microtask,
    server::{bare_suspend::Request, open_tag::forget_open_tag},
    stylesheet::{CssUsage, ShadowRootCopy},
    workarounds,
};

pub struct Visit {
    pub container: Container,
    pub css: Option<CssUsage>,
    pub children: AnyView,
    /// The owner of the children.
    pub owner: Owner,
    pub request: Request,
}

impl_view!(Visit);

pub struct Visited {
    live: LiveContainer,
    children: AnyViewState,
    css: Option<CssUsage>,
    shadow_copy: Option<Rc<ShadowRootCopy>>,
    owner: Owner,
}

impl Visited {
    fn built(mut self, host: Option<Element>) -> Self {
        self.live.built();
        if let Some(host) = &host {
            self.mounted(host);
        }
        self
    }

    fn mounted(&mut self, host: &Element) {
        self.live.mounted(host);
        self.shadow_copy = self.css.map(|css| css.follow(host));
    }
}

impl OwnView for Visit {
    type Nodes = Visited;

    fn build_nodes(self) -> Visited {
        let Self { container, css, children, owner, .. } = self;
        workarounds::before_build();
        let (live, children) = (container.start(), owner.with(|| children.build()));
        Visited { live, children, css, shadow_copy: None, owner }.built(None)
    }

    fn rebuild_nodes(self, visited: &mut Visited) {
        let host = visited.live.host.take();
        (visited.live, visited.css) = (self.container.start(), self.css);
        workarounds::before_build();
        self.owner.with(|| self.children.rebuild(&mut visited.children));
        visited.live.built();
        if let Some(host) = &host {
            visited.mounted(host);
        }
        // Effects that are due may still read the old owner's context.
        let old = std::mem::replace(&mut visited.owner, self.owner);
        microtask::after_effects(Box::new(|| drop(old)));
    }

    async fn hydrate_nodes(self, at: Hydration<'_>) -> Visited {
        let Self { container, css, children, owner, .. } = self;
        if let Some(css) = css {
            css.remove_inline(at);
        }
        let (live, host) = (container.start(), at.parent());
        let children = workarounds::while_hydrating(at.view(&owner, children)).await;
        Visited { live, children, css, shadow_copy: None, owner }.built(host)
    }

    fn write_html(self, html: &mut Html, spread: Vec<AnyAttribute>) {
        let Self { container, css, children, owner, request } = self;
        request.enter(|| {
            container.find_parent();
            if let Some(css) = css {
                css.write_inline(html);
            }
            html.view_under(&owner, children, FromOutside::wrap(spread));
            forget_open_tag();
            if matches!(html.sink, Sink::Stream(_)) {
                // Chunks that are streamed later still need the owner.
                Owner::on_cleanup(|| drop(owner));
            }
        });
    }

    fn html_length(&self) -> usize {
        self.children.html_len()
    }

    fn read_sources(&mut self) {
        self.owner.with(|| self.children.dry_resolve());
    }

    async fn wait_for_sources(self) -> Self {
        let children = self.owner.with(|| ScopedFuture::new(self.children.resolve())).await;
        Self { children, css: self.css.map(CssUsage::resolved), ..self }
    }
}

impl Nodes for Visited {
    fn insert(&mut self, parent: &Element, before: Option<&Node>) {
        self.children.mount(parent, before);
        self.mounted(parent);
    }

    fn remove(&mut self) {
        self.children.unmount();
    }

    fn insert_before(&self, other: &mut dyn Mountable) -> bool {
        self.children.insert_before_this(other)
    }

    fn roots(&self) -> Vec<Element> {
        self.children.elements()
    }
}

/// Attributes spread on a container that has no element. The server writes them among its
/// children, but a setter among them is for the container further out.
#[derive(Clone)]
struct FromOutside(Vec<AnyAttribute>, Owner);

impl_attribute!(FromOutside);

impl FromOutside {
    fn wrap(spread: Vec<AnyAttribute>) -> Vec<AnyAttribute> {
        match Owner::current() {
            Some(owner) if !spread.is_empty() => vec![Self(spread, owner).into_any_attr()],
            _ => spread,
        }
    }
}

impl OwnAttribute for FromOutside {
    type State = ();
    type Held = Self;

    fn into_held(self) -> Self {
        self
    }

    fn write(self, tag: &mut Tag) {
        self.1.with(|| {
            for attribute in self.0 {
                tag.write(attribute);
            }
        });
    }

    // `FromOutside` is created only on the server.
    fn attach(self, _: &Element, _: bool) {}

    fn replace(self, (): &mut ()) {}
}
