//! A [`Child`] as a view: a placeholder, with the child's nodes before it while it shows them.

use leptos::{attr::any_attribute::AnyAttribute, prelude::*, tachys::view::any_view::AnyViewState};
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::child::Child;
use crate::{
    attached::{
        adapter::{Html, Hydration, Nodes, OwnView},
        server::prerender::queue_later,
    },
    page::lock,
};

pub struct Slot {
    child: Child,
    placeholder: Node,
}

impl Child {
    /// Renders a child made by [`Child::new`], if nobody has yet, under the owner that made it.
    fn render_once<Rendered>(&self, render: impl FnOnce(AnyView) -> Rendered) -> Option<Rendered> {
        let (view, owner) = lock(&self.0.unrendered).take()?;
        Some(match owner.and_then(|owner| owner.upgrade()) {
            Some(owner) => owner.with(|| render(view)),
            None => render(view),
        })
    }

    fn keep_first_state(&self, render: impl FnOnce(AnyView) -> AnyViewState) -> bool {
        self.render_once(render).map(|state| self.built().state.replace(Some(state))).is_some()
    }
}

impl Slot {
    fn is_showing(&self) -> bool {
        self.child.built().shown_at.borrow().as_ref() == Some(&self.placeholder)
    }

    fn show(&self, parent: &Element) {
        let built = self.child.built();
        built.shown_at.replace(Some(self.placeholder.clone()));
        built.mount(parent, Some(&self.placeholder));
    }

    fn hide(&self) {
        if self.is_showing() {
            self.child.built().park();
        }
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.hide();
    }
}

impl_view!(Child);

impl OwnView for Child {
    type Nodes = Slot;

    fn build_nodes(self) -> Slot {
        self.resume();
        self.keep_first_state(Render::build);
        Slot { child: self, placeholder: Dom::create_placeholder().into() }
    }

    fn rebuild_nodes(self, slot: &mut Slot) {
        if self == slot.child && slot.is_showing() {
            return;
        }
        slot.hide();
        self.resume();
        self.keep_first_state(Render::build);
        slot.child = self;
        if let Some(parent) = slot.placeholder.parent_node() {
            slot.show(parent.unchecked_ref());
        }
    }

    async fn hydrate_nodes(self, at: Hydration<'_>) -> Slot {
        let is_first = self.keep_first_state(|view| at.view_now(view));
        let end = self.built().server_end.take();
        let is_here = is_first || end.is_some();
        let placeholder = end.unwrap_or_else(|| at.comment());
        at.continue_after(&placeholder);
        if is_here {
            self.built().shown_at.replace(Some(placeholder.clone()));
        }
        Slot { child: self, placeholder }
    }

    fn write_html(self, html: &mut Html, spread: Vec<AnyAttribute>) {
        self.render_once(|view| html.view(view, spread));
        let prerendered = lock(&self.0.prerendered).take();
        let Some(mut prerendered) = prerendered else { return html.comment("<!>") };
        queue_later(html, &mut prerendered);
        html.comment(&prerendered.html);
    }
}

impl Nodes for Slot {
    fn insert(&mut self, parent: &Element, before: Option<&Node>) {
        self.placeholder.mount(parent, before);
        self.show(parent);
    }

    fn remove(&mut self) {
        self.hide();
        Dom::remove(&self.placeholder);
    }

    fn insert_before(&self, other: &mut dyn Mountable) -> bool {
        // The newcomer may hold this very child, so anchor it on a node that stays.
        let mut anchor = Dom::create_placeholder();
        let is_placed = (self.is_showing()
            && (self.child.built().state.borrow()).insert_before_this(&mut anchor))
            || self.placeholder.insert_before_this(&mut anchor);
        anchor.insert_before_this(other);
        anchor.unmount();
        is_placed
    }

    fn roots(&self) -> Vec<Element> {
        self.child.built().elements()
    }
}
