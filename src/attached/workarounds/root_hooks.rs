//! Tells us when Leptos replaces a root node, at the moment that it does so.
//!
//! Whether a `Show` switches or a fallback comes up, Leptos takes the same three steps:
//!
//! ```text
//! parent = old.parentNode        we note what is before `old`
//! parent.insertBefore(new, old)  once for each new node
//! old.remove()                   the new nodes are those between the note and `old`
//! ```
//!
//! So a root gets a `parentNode` and a `remove` of its own. A `MutationObserver` would report the same steps later,
//! when nobody can tell which effect took them.

use std::{cell::Cell, iter};

use leptos::prelude::{Owner, window};
use wasm_bindgen::prelude::*;
use web_sys::{
    Node,
    js_sys::{Array, Function, Object, Proxy, Reflect},
};

use super::{dom_proxies::object_of, root_swaps};
use crate::attached::microtask;

/// The last time that anything asked a root for its parent.
struct Insertion {
    root: Node,
    previous_sibling: Option<Node>,
    by: Option<usize>,
}

type ApplyTrap = Closure<dyn Fn(JsValue, Node, Array) -> JsValue>;

thread_local! {
    static INSERTION: Cell<Option<Insertion>> = const { Cell::new(None) };
    /// The same two properties serve every root.
    static DESCRIPTORS: Object = object_of(&[
        ("parentNode", &descriptor("get", on_parent_node)),
        ("remove", &descriptor("value", on_remove)),
    ]);
}

pub fn install(root: &Node) {
    DESCRIPTORS
        .with(|descriptors| Object::define_properties(root.unchecked_ref::<Object>(), descriptors));
}

/// A closure does not get `this`, but a proxy's trap does.
fn descriptor(kind: &str, method: fn(&Node) -> JsValue) -> JsValue {
    let trap = ApplyTrap::new(move |_, this: Node, _| method(&this)).into_js_value();
    let any_function = Reflect::get(&window(), &"Object".into()).unwrap_or_default();
    let function = Proxy::new(&any_function, &object_of(&[("apply", &trap)]));
    object_of(&[(kind, &function), ("configurable", &JsValue::TRUE)]).into()
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Reflect, js_name = get)]
    fn get_with_receiver(target: &JsValue, name: &str, receiver: &Node) -> JsValue;
}

/// What `node[name]` would be without our property.
fn inherited(node: &Node, name: &str) -> JsValue {
    get_with_receiver(&Object::get_prototype_of(node.unchecked_ref::<Object>()), name, node)
}

fn current_owner_id() -> Option<usize> {
    Owner::current().map(|owner| owner.debug_id())
}

pub fn forget_insertion() {
    INSERTION.take();
}

fn on_parent_node(root: &Node) -> JsValue {
    let insertion = Insertion {
        root: root.clone(),
        previous_sibling: root.previous_sibling(),
        by: current_owner_id(),
    };
    if INSERTION.replace(Some(insertion)).is_none() {
        microtask::after_effects(Box::new(forget_insertion));
    }
    inherited(root, "parentNode")
}

fn on_remove(root: &Node) -> JsValue {
    let mut new_roots = Vec::new();
    if let Some(insertion) =
        INSERTION.take().filter(|it| it.root == *root && it.by == current_owner_id())
    {
        let before = iter::successors(root.previous_sibling(), Node::previous_sibling);
        new_roots
            .extend(before.take_while(|node| Some(node) != insertion.previous_sibling.as_ref()));
        new_roots.reverse();
    }
    let parent = root.parent_element();
    _ = inherited(root, "remove").unchecked_ref::<Function>().call0(root);
    root_swaps::on_removed(root, parent.as_ref(), &new_roots);
    JsValue::UNDEFINED
}
