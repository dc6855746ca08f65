//! Views that are compiled once for all containers. Each distinct type of view adds about 1 KB of wasm.

use leptos::prelude::*;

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
