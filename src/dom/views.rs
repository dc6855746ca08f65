//! Views that are compiled once for all containers. Each distinct type of view adds about 1 KB of wasm.

use leptos::{html::div, prelude::*};

use super::Root;

/// What never changes about a `<div>`.
pub struct DivKind {
    pub role: &'static str,
    /// The name and value of one more attribute.
    pub attribute: (&'static str, &'static str),
}

impl DivKind {
    /// The same as `<div name=value role=role {..root}>{content}</div>`.
    pub fn render(&self, root: Root, content: AnyView) -> AnyView {
        let (name, value) = self.attribute;
        div().attr(name, value).role(self.role).add_any_attr(root).child(content).into_any()
    }
}

/// `views`, one after the other.
pub fn sequence(mut views: Vec<AnyView>) -> AnyView {
    if views.len() < 2 {
        return views.pop().unwrap_or_else(|| ().into_any());
    }
    let second_half = views.split_off(views.len() / 2);
    pair(sequence(views), sequence(second_half))
}

pub fn pair(first: AnyView, second: AnyView) -> AnyView {
    (first, second).into_any()
}
