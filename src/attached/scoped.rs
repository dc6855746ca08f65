//! The view that a visit returns: the children, rendered under their container's scope.

use leptos::{
    attr::{Attribute, any_attribute::AnyAttribute},
    prelude::*,
    reactive::computed::suspense::SuspenseContext,
    tachys::{
        hydration::Cursor,
        reactive_graph::{OwnedView, OwnedViewState},
        ssr::StreamBuilder,
        view::{Position, PositionState, any_view::AnyViewState},
    },
};
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::{
    ContainerCss,
    browser::OpenSite,
    scope::Scope,
    server::{self, Tag},
};

pub(super) struct Scoped {
    scope: Scope,
    css: Option<&'static ContainerCss>,
    /// False while this may be a `Suspense` fallback, which Leptos never resolves.
    stays_on_page: bool,
    children: OwnedView<AnyView>,
}

impl Scoped {
    pub fn new(
        scope: Scope,
        css: Option<&'static ContainerCss>,
        children: impl FnOnce() -> AnyView,
    ) -> Self {
        if let Some(css) = css {
            css.announce();
        }
        let owner = scope.enter();
        let children = owner.with(children);
        Self {
            scope,
            css,
            stays_on_page: !super::SERVER || with_context(|_: &SuspenseContext| ()).is_none(),
            children: OwnedView::new_with_owner(children, owner),
        }
    }

    fn write_css(&self, html: &mut String, position: &mut Position) {
        if let Some(css) = self.css {
            css.write_inline(html, position, self.stays_on_page);
        }
    }

    /// Opens the site, and finds the element that the children are in.
    fn begin_hydration(
        &self,
        cursor: &Cursor,
        position: &PositionState,
    ) -> (OpenSite, Option<Element>) {
        let at = cursor.current();
        let (parent, next) = match position.get() {
            Position::FirstChild => (Some(at.clone()), at.first_child()),
            _ => (at.parent_node(), at.next_sibling()),
        };
        if let Some(css) = self.css {
            css.remove_inline(next);
        }
        (self.scope.site().open(), parent.map(Node::unchecked_into))
    }
}

pub(super) struct ScopedState {
    children: OwnedViewState<AnyViewState>,
    site: OpenSite,
}

impl ScopedState {
    fn in_place(
        children: OwnedViewState<AnyViewState>,
        site: OpenSite,
        parent: Option<Element>,
    ) -> Self {
        if let Some(parent) = parent {
            site.mounted(&parent);
        }
        Self { children, site }
    }
}

impl Render for Scoped {
    type State = ScopedState;

    fn build(self) -> ScopedState {
        let site = self.scope.site().open();
        ScopedState::in_place(self.children.build(), site, None)
    }

    fn rebuild(self, state: &mut ScopedState) {
        let site = self.scope.site().open();
        self.children.rebuild(&mut state.children);
        if let Some(parent) = state.site.host() {
            site.mounted(&parent);
        }
        state.site = site;
    }
}

impl Mountable for ScopedState {
    fn unmount(&mut self) {
        self.children.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.children.mount(parent, marker);
        self.site.mounted(parent);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.children.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        self.children.elements()
    }
}

impl_add_any_attr!(Scoped);

impl RenderHtml for Scoped {
    type AsyncOutput = Self;
    type Owned = Self;
    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {
        self.children.dry_resolve();
    }

    async fn resolve(self) -> Self {
        Self { children: self.children.resolve().await, stays_on_page: true, ..self }
    }

    fn html_len(&self) -> usize {
        self.children.html_len()
    }

    fn to_html_with_buf(
        self,
        html: &mut String,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        spread: Vec<AnyAttribute>,
    ) {
        self.write_css(html, position);
        let spread = FromOutside::wrap(spread);
        self.children.to_html_with_buf(html, position, escape, mark_branches, spread);
        server::forget_open_tag();
    }

    fn to_html_async_with_buf<const OUT_OF_ORDER: bool>(
        self,
        stream: &mut StreamBuilder,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        spread: Vec<AnyAttribute>,
    ) {
        stream.with_buf(|html| self.write_css(html, position));
        let spread = FromOutside::wrap(spread);
        self.children.to_html_async_with_buf::<OUT_OF_ORDER>(
            stream,
            position,
            escape,
            mark_branches,
            spread,
        );
        server::forget_open_tag();
    }

    fn hydrate<const FROM_SERVER: bool>(
        self,
        cursor: &Cursor,
        position: &PositionState,
    ) -> ScopedState {
        let (site, parent) = self.begin_hydration(cursor, position);
        let children = self.children.hydrate::<FROM_SERVER>(cursor, position);
        ScopedState::in_place(children, site, parent)
    }

    async fn hydrate_async(self, cursor: &Cursor, position: &PositionState) -> ScopedState {
        let (site, parent) = self.begin_hydration(cursor, position);
        let children = self.children.hydrate_async(cursor, position).await;
        ScopedState::in_place(children, site, parent)
    }

    fn into_owned(self) -> Self {
        self
    }
}

/// Attributes spread on a container that has no element. The server writes them among its
/// children, but a setter among them is for the container further out.
#[derive(Clone)]
struct FromOutside(Vec<AnyAttribute>, Owner);

impl FromOutside {
    fn wrap(spread: Vec<AnyAttribute>) -> Vec<AnyAttribute> {
        match Owner::current() {
            Some(owner) if !spread.is_empty() => vec![Self(spread, owner).into_any_attr()],
            _ => spread,
        }
    }

    fn write_html(self, tag: &mut Tag) {
        let Self(spread, owner) = self;
        owner.with(|| spread.to_html(tag.attributes, tag.class, tag.style, tag.inner_html));
    }

    // Only the server ever makes one.
    fn apply(self, _: &Element, _: bool) {}

    fn reapply(self, (): &mut ()) {}

    fn read_sources(&self) {}

    fn made_cloneable(self) -> Self {
        self
    }
}

impl_attribute!(FromOutside, ());
