//! On the server: marks the children that are in collapsed tracks, in the HTML that has just been written.

use leptos::prelude::*;

use super::{
    STATE,
    flow::{self, Flow, Request},
};
use crate::{
    attached::{
        html_text::{child_tags, edit},
        server::start_tag::attribute_value,
    },
    dom::{Axis, PerAxis},
    layout::grid::GridTracks,
};

/// `children`, followed by a view that marks them.
pub fn mark_after(children: AnyView, tracks: PerAxis<GridTracks>) -> AnyView {
    if !tracks.x.iter().chain(&*tracks.y).any(|track| track.is_collapsed_to_nothing()) {
        return children;
    }
    (children, edit(move |html| mark(html, &tracks))).into_any()
}

fn is_in_flow(tag: &str) -> bool {
    let name = tag[1..].split(' ').next().unwrap_or_default();
    !matches!(name, "style" | "script" | "template" | "dialog")
        && ["hidden", "popover"].iter().all(|name| attribute_value(tag, name).is_none())
}

fn request_of(tag: &str, tracks: &PerAxis<GridTracks>) -> PerAxis<Request> {
    let style = attribute_value(tag, "style").unwrap_or_default();
    let cell =
        style.split(';').find_map(|declaration| declaration.strip_prefix("--attached-cell:"));
    let lines: Vec<&str> = cell.unwrap_or("auto").split('/').chain(["auto"; 3]).collect();
    let request = |axis: Axis, start: usize| {
        Request::parse(lines[start], lines[start + 2], tracks[axis].len())
    };
    PerAxis { y: request(Axis::Y, 0), x: request(Axis::X, 1) }
}

fn mark(html: &mut String, tracks: &PerAxis<GridTracks>) {
    // A fallback stands in for any number of children.
    let Some(mut tags) =
        child_tags(html).filter(|children| !children.has_fallback).map(|it| it.tags)
    else {
        return;
    };
    if tags.iter().any(|tag| html[tag.clone()].starts_with("<leptos-")) {
        return;
    }
    tags.retain(|tag| is_in_flow(&html[tag.clone()]));
    let requests: Vec<_> = tags.iter().map(|tag| request_of(&html[tag.clone()], tracks)).collect();
    let along = if tracks.x.is_empty() { Axis::Y } else { Axis::X };
    let is_dense = tags
        .iter()
        .any(|tag| attribute_value(&html[tag.clone()], "data-attached-half-placed").is_some());
    let hidden =
        flow::hidden(&requests, Flow { along, is_dense, track_count: tracks[along].len() }, tracks);

    let mut copied = tags.first().map_or(html.len(), |tag| tag.start);
    let (start, text) = (copied, html.split_off(copied));
    for (tag, is_hidden) in tags.iter().zip(hidden) {
        html.push_str(&text[copied - start..tag.end - start]);
        html.extend([" ", STATE, if is_hidden { "=\"collapsed\"" } else { "=\"expanded\"" }]);
        copied = tag.end;
    }
    html.push_str(&text[copied - start..]);
}
