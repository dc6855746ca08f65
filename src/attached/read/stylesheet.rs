//! The view of a container that reads nothing, and only needs its CSS.

use std::rc::Rc;

use leptos::{attr::any_attribute::AnyAttribute, prelude::*};
use web_sys::{Element, Node};

use crate::attached::{
    adapter::{Anchor, Html, Hydration, Nodes, OwnView},
    server::bare_suspend::Request,
    stylesheet::{ContainerCss, CssUsage, ShadowRootCopy},
};

impl ContainerCss {
    /// A view that shows nothing, and brings this CSS to wherever it is put. See the
    /// [type's example](ContainerCss).
    pub fn view(&'static self) -> AnyView {
        Stylesheet(self.install(), Request::current()).into_any()
    }
}

struct Stylesheet(CssUsage, Request);

impl_view!(Stylesheet);

impl OwnView for Stylesheet {
    type Nodes = Place;

    fn build_nodes(self) -> Place {
        Place(Anchor(Dom::create_placeholder().into(), self.0), None)
    }

    async fn hydrate_nodes(self, at: Hydration<'_>) -> Place {
        self.0.remove_inline(at);
        let shadow_copy = at.parent().map(|parent| self.0.follow(&parent));
        Place(Anchor(at.comment(), self.0), shadow_copy)
    }

    fn write_html(self, html: &mut Html, _: Vec<AnyAttribute>) {
        self.1.enter(|| self.0.write_inline(html));
        html.comment("<!>");
    }

    async fn wait_for_sources(self) -> Self {
        Self(self.0.resolved(), self.1)
    }
}

struct Place(Anchor<CssUsage>, Option<Rc<ShadowRootCopy>>);

impl Nodes for Place {
    fn insert(&mut self, parent: &Element, before: Option<&Node>) {
        self.0.insert(parent, before);
        self.1 = Some(self.0.1.follow(parent));
    }

    fn remove(&mut self) {
        self.0.remove();
    }

    fn insert_before(&self, other: &mut dyn Mountable) -> bool {
        self.0.insert_before(other)
    }

    fn roots(&self) -> Vec<Element> {
        Vec::new()
    }
}
