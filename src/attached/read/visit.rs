//! The view that a visit returns: the children, rendered under their container.

use std::{cell::RefCell, rc::Rc};

use leptos::{attr::any_attribute::AnyAttribute, prelude::*, tachys::view::any_view::AnyViewState};
use web_sys::{Element, Node};

use crate::attached::{
    adapter::{Html, Hydration, Nodes, OwnView, Sink},
    browser::carrier::mounted_in,
    container::{Container, LiveContainer},
    microtask,
    server::{bare_suspend::Request, from_outside::FromOutside, open_tag::forget_open_tag},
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
    /// The container reads this too, to list its children.
    children: Rc<RefCell<AnyViewState>>,
    css: Option<CssUsage>,
    shadow_copy: Option<Rc<ShadowRootCopy>>,
    owner: Owner,
}

impl Visited {
    fn new(
        live: LiveContainer,
        children: AnyViewState,
        css: Option<CssUsage>,
        owner: Owner,
    ) -> Self {
        Self { live, children: Rc::new(RefCell::new(children)), css, shadow_copy: None, owner }
    }

    fn built(&mut self, host: Option<Element>) {
        let children = Rc::downgrade(&self.children);
        let roots = move || Some(children.upgrade()?.try_borrow().ok()?.elements());
        self.live.roots.replace(Some(Box::new(move || roots().unwrap_or_default())));
        self.live.built();
        if let Some(host) = &host {
            self.mounted(host);
        }
    }

    fn mounted(&mut self, host: &Element) {
        mounted_in(&self.live, host);
        self.shadow_copy = self.css.map(|css| css.follow(host));
    }
}

impl OwnView for Visit {
    type Nodes = Visited;

    fn build_nodes(self) -> Visited {
        let Self { container, css, children, owner, .. } = self;
        workarounds::before_build();
        let live = container.start();
        let children = live.while_building(&owner, || children.build());
        let mut visited = Visited::new(live, children, css, owner);
        visited.built(None);
        visited
    }

    fn rebuild_nodes(self, visited: &mut Visited) {
        let host = visited.live.host.take();
        (visited.live, visited.css) = (self.container.start(), self.css);
        workarounds::before_build();
        let rebuild = || self.children.rebuild(&mut visited.children.borrow_mut());
        visited.live.while_building(&self.owner, rebuild);
        visited.built(host);
        // Effects that are due may still read the old owner's context.
        let old = std::mem::replace(&mut visited.owner, self.owner);
        microtask::after_effects(Box::new(|| drop(old)));
    }

    async fn hydrate_nodes(self, at: Hydration<'_>) -> Visited {
        let Self { container, css, children, owner, .. } = self;
        if let Some(css) = css {
            css.remove_inline(at);
        }
        let (live, host) = (container.clone().start(), at.parent());
        let children = workarounds::hydrate_children(&container, at.view(&owner, children)).await;
        let mut visited = Visited::new(live, children, css, owner);
        visited.built(host);
        visited
    }

    fn write_html(self, html: &mut Html, spread: Vec<AnyAttribute>) {
        let Self { container, css, children, owner, request } = self;
        request.enter(|| {
            container.find_parent();
            if let Some(css) = css {
                css.write_inline(html);
            }
            html.children(&container, &owner, children, FromOutside::wrap(spread));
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
        self.children.borrow_mut().mount(parent, before);
        self.mounted(parent);
    }

    fn remove(&mut self) {
        self.children.borrow_mut().unmount();
    }

    fn insert_before(&self, other: &mut dyn Mountable) -> bool {
        self.children.borrow().insert_before_this(other)
    }

    fn roots(&self) -> Vec<Element> {
        self.children.borrow().elements()
    }
}
