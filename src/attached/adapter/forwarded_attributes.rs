//! Spreads attributes on our own views in an erased build on Leptos 0.9.
//!
//! **What Leptos does.** There, `AnyView::add_any_attr` calls the same method of the view inside it.
//! In every other build our views leave spreading to `AnyView`, which here would recurse forever.
//!
//! **What we do.** [`WithAttributes`] does what `AnyView` does in the other builds.
//!
//! **Not reported:** this is Leptos's fix for <https://github.com/leptos-rs/leptos/issues/4470>.
//!
//! **Delete** this file together with `workarounds/`, and have each view forward attributes.

use std::cell::Cell;

use leptos::{
    attr::{
        Attribute,
        any_attribute::{AnyAttribute, AnyAttributeState},
    },
    prelude::*,
    tachys::view::any_view::AnyViewState,
};
use web_sys::{Element, Node};

use crate::attached::{
    adapter::{Html, Hydration, Nodes, OwnView},
    leptos_version::ANY_VIEW_FORWARDS_ATTRIBUTES,
};

pub struct WithAttributes {
    view: AnyView,
    attributes: Vec<AnyAttribute>,
}

thread_local! {
    static IS_ABOUT_TO_BUILD: Cell<bool> = const { Cell::new(false) };
}

/// Whether an attribute that is erased now may be dropped because its view has no element.
pub fn may_drop_spread_attributes() -> bool {
    !ANY_VIEW_FORWARDS_ATTRIBUTES || IS_ABOUT_TO_BUILD.get()
}

impl WithAttributes {
    /// Spreads `attribute` on the root elements of one of our views.
    pub fn spread(view: AnyView, attribute: impl Attribute) -> AnyView {
        if ANY_VIEW_FORWARDS_ATTRIBUTES {
            Self { view, attributes: vec![attribute.into_any_attr()] }.into_any()
        } else {
            view.add_any_attr(attribute).into_any()
        }
    }

    /// The view, and attributes that notice if they reach no element.
    fn split(self) -> (AnyView, Vec<AnyAttribute>) {
        IS_ABOUT_TO_BUILD.set(true);
        let attributes = self.attributes.clone();
        IS_ABOUT_TO_BUILD.set(false);
        (self.view, attributes)
    }
}

pub struct Applied {
    view: AnyViewState,
    _attributes: Vec<(Element, Vec<AnyAttributeState>)>,
}

impl_view!(WithAttributes);

impl OwnView for WithAttributes {
    type Nodes = Applied;

    fn build_nodes(self) -> Applied {
        let (view, attributes) = self.split();
        let view = view.build();
        let apply = |element| attributes.clone().build(element);
        Applied { _attributes: view.elements().iter().map(apply).collect(), view }
    }

    async fn hydrate_nodes(self, at: Hydration<'_>) -> Applied {
        let (view, attributes) = self.split();
        let view = at.view(&Owner::current().unwrap_or_default(), view).await;
        let apply = |element| attributes.clone().hydrate::<true>(element);
        Applied { _attributes: view.elements().iter().map(apply).collect(), view }
    }

    fn write_html(self, html: &mut Html, spread: Vec<AnyAttribute>) {
        html.view(self.view, [self.attributes, spread].concat());
    }

    fn read_sources(&mut self) {
        self.view.dry_resolve();
        self.attributes.dry_resolve();
    }

    async fn wait_for_sources(self) -> Self {
        Self { view: self.view.resolve().await, attributes: self.attributes.resolve().await }
    }
}

impl Nodes for Applied {
    fn insert(&mut self, parent: &Element, before: Option<&Node>) {
        self.view.mount(parent, before);
    }

    fn remove(&mut self) {
        self.view.unmount();
    }

    fn insert_before(&self, other: &mut dyn Mountable) -> bool {
        self.view.insert_before_this(other)
    }

    fn roots(&self) -> Vec<Element> {
        self.view.elements()
    }
}
