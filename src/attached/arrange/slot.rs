//! A [`Child`] as a view: a placeholder, with the child's nodes before it while it shows them.

use leptos::{
    attr::any_attribute::AnyAttribute,
    prelude::*,
    tachys::{
        hydration::Cursor,
        ssr::StreamBuilder,
        view::{Position, PositionState, any_view::AnyViewState},
    },
};
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::{Child, prerender::queue_later};
use crate::attached::page::lock;

#[doc(hidden)]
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
        let state = self.render_once(render);
        let is_first = state.is_some();
        if is_first {
            self.built().state.replace(state);
        }
        is_first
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

impl Render for Child {
    type State = Slot;

    fn build(self) -> Slot {
        self.keep_first_state(Render::build);
        Slot { child: self, placeholder: Dom::create_placeholder().into() }
    }

    fn rebuild(self, slot: &mut Slot) {
        if self == slot.child && slot.is_showing() {
            return;
        }
        slot.hide();
        self.keep_first_state(Render::build);
        slot.child = self;
        if let Some(parent) = slot.placeholder.parent_node() {
            slot.show(parent.unchecked_ref());
        }
    }
}

impl Mountable for Slot {
    fn unmount(&mut self) {
        self.hide();
        Dom::remove(&self.placeholder);
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.placeholder.mount(parent, marker);
        self.show(parent);
    }

    fn insert_before_this(&self, other: &mut dyn Mountable) -> bool {
        // The newcomer may hold this very child, so anchor it on a node that stays.
        let mut anchor = Dom::create_placeholder();
        let is_placed = (self.is_showing()
            && (self.child.built().state.borrow()).insert_before_this(&mut anchor))
            || self.placeholder.insert_before_this(&mut anchor);
        anchor.insert_before_this(other);
        anchor.unmount();
        is_placed
    }

    fn elements(&self) -> Vec<Element> {
        self.child.built().elements()
    }
}

impl_add_any_attr!(Child);

impl RenderHtml for Child {
    type AsyncOutput = Self;
    type Owned = Self;
    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn to_html_with_buf(
        self,
        html: &mut String,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        spread: Vec<AnyAttribute>,
    ) {
        self.render_once(|view| {
            view.to_html_with_buf(html, position, escape, mark_branches, spread)
        });
        match lock(&self.0.prerendered).take() {
            Some(prerendered) => html.push_str(&prerendered.html),
            None => html.push_str("<!>"),
        }
        *position = Position::NextChild;
    }

    fn to_html_async_with_buf<const OUT_OF_ORDER: bool>(
        self,
        stream: &mut StreamBuilder,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        spread: Vec<AnyAttribute>,
    ) {
        self.render_once(|view| {
            view.to_html_async_with_buf::<OUT_OF_ORDER>(
                stream,
                position,
                escape,
                mark_branches,
                spread,
            );
        });
        if let Some(prerendered) = &mut *lock(&self.0.prerendered) {
            queue_later(stream, std::mem::take(&mut prerendered.later));
        }
        stream.with_buf(|html| {
            self.to_html_with_buf(html, position, escape, mark_branches, Vec::new());
        });
    }

    fn hydrate<const FROM_SERVER: bool>(self, cursor: &Cursor, position: &PositionState) -> Slot {
        let is_first = self.keep_first_state(|view| view.hydrate::<true>(cursor, position));
        let end = self.built().server_end.take();
        let is_here = is_first || end.is_some();
        let placeholder = end.unwrap_or_else(|| cursor.next_placeholder(position).into());
        cursor.set(placeholder.clone());
        position.set(Position::NextChild);
        if is_here {
            self.built().shown_at.replace(Some(placeholder.clone()));
        }
        Slot { child: self, placeholder }
    }

    fn into_owned(self) -> Self {
        self
    }
}
