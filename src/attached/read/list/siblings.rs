//! The views that [`Collection::before_each`](super::Collection::before_each) puts among the children.
//!
//! Leptos does not know about them. So they are removed before it hydrates the children, and put back
//! in place after it has moved a child.

use std::sync::Mutex;

use leptos::{prelude::*, tachys::view::any_view::AnyViewState};
use rustc_hash::FxHashMap;
use send_wrapper::SendWrapper;
use web_sys::Node;

use super::{arranged::keep_focus, comments::Comments, item::Item};
use crate::page::{lock, weak_owner};

const START: &str = "attached before";
const END: &str = "/attached before";

/// A trait, so that only an app which calls `before_each` links this file. That saves Tabs 2.1 KB of
/// gzipped wasm.
pub trait ItemSiblings: Send + Sync {
    fn write_html(&self, item: Item, html: &mut String);

    fn remove_server_html(&self, within: &Comments);

    /// Builds, moves and removes views until each of `items` has its own just before it.
    fn place(&self, items: &[Item]);
}

type RenderItem = Box<dyn Fn(Item) -> AnyView + Send + Sync>;

pub struct Siblings {
    render: RenderItem,
    owner: Option<WeakOwner>,
    views: Mutex<FxHashMap<u64, SendWrapper<BuiltView>>>,
}

struct BuiltView {
    state: AnyViewState,
    /// A comment after the view. The view is in place while its element follows this.
    end: Node,
    owner: Owner,
}

impl Drop for BuiltView {
    fn drop(&mut self) {
        self.state.unmount();
        Dom::remove(&self.end);
        self.owner.cleanup();
    }
}

impl Siblings {
    pub fn new(render: RenderItem) -> Self {
        Self { render, owner: weak_owner(), views: Mutex::default() }
    }

    fn build(&self, item: &Item) -> BuiltView {
        let parent = self.owner.as_ref().and_then(WeakOwner::upgrade);
        let owner = parent.map_or_else(Owner::new, |parent| parent.child());
        let state = owner.with(|| (self.render)(item.clone()).build());
        BuiltView { state, end: Dom::create_placeholder().into(), owner }
    }
}

impl ItemSiblings for Siblings {
    fn write_html(&self, item: Item, html: &mut String) {
        let view = (self.render)(item).to_html();
        html.push_str(&format!("<!--{START}-->{view}<!--{END}-->"));
    }

    fn remove_server_html(&self, within: &Comments) {
        keep_focus();
        let is_comment = |node: &Node, text| node.node_value().as_deref() == Some(text);
        let starts: Vec<Node> = within.inside().filter(|node| is_comment(node, START)).collect();
        for start in starts {
            let mut next = Some(start);
            while let Some(node) = next {
                next = node.next_sibling().filter(|_| !is_comment(&node, END));
                Dom::remove(&node);
            }
        }
    }

    fn place(&self, items: &[Item]) {
        keep_focus();
        let (mut old, mut placed) = (std::mem::take(&mut *lock(&self.views)), FxHashMap::default());
        for item in items {
            let Some(node) = item.element().map(Node::from) else { continue };
            let mut view =
                old.remove(&item.key()).unwrap_or_else(|| SendWrapper::new(self.build(item)));
            if let Some(parent) = node.parent_element()
                && view.end.next_sibling().as_ref() != Some(&node)
            {
                view.state.mount(&parent, Some(&node));
                view.end.mount(&parent, Some(&node));
            }
            placed.insert(item.key(), view);
        }
        *lock(&self.views) = placed;
    }
}
