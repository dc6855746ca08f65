//! Warnings in debug builds about tracks that only a browser can count.

use web_sys::Element;

use super::{
    GridTracks, current_tracks::CurrentTracks, parse::tokens, resizing::Resizing, track::Size,
};
use crate::{
    css::Number,
    dom::{self, Axis, Resizes, Root},
    page::warn,
};

pub(super) fn check_in_browser(tracks: CurrentTracks, root: &Root) {
    root.keep(move |grid| {
        let tracks = Resizing(tracks.clone()).tracks(&grid);
        for axis in Axis::BOTH {
            check_variables(&grid, &tracks[axis]);
        }
        let repeats = tracks.x.iter().any(|track| matches!(track.size, Size::Repeat(..)));
        let observed = grid.clone();
        repeats.then(|| Resizes::of(&[&observed], dom::under_owner(move || check_spans(&grid))))
    });
}

fn check_variables(grid: &Element, tracks: &GridTracks) {
    for track in tracks.iter().filter(|_| tracks.len() > 1) {
        let Some(inside) = track.variable() else { continue };
        let (name, fallback) = inside.split_once(',').unwrap_or((inside, ""));
        let value = Some(dom::computed(grid, name.trim())).filter(|value| !value.is_empty());
        let value = value.as_deref().unwrap_or(fallback.trim());
        if tokens(value).len() > 1 || value.starts_with("repeat(") {
            warn(format_args!(
                "{track} holds several tracks, \"{value}\", but the Grid counts one. Give \
                 each track a variable, or put all of them in one that stands alone."
            ));
        }
    }
}

/// CSS cannot clamp a span to the number of columns that `repeat(auto-fill, ..)` makes.
fn check_spans(grid: &Element) {
    let span_of = |child: Element| {
        let end = dom::computed(&child, "grid-column-end");
        Some(Number::split_from(end.strip_prefix("span ")?)?.0.get() as usize)
    };
    let Some(span) = dom::children(grid).filter_map(span_of).max().filter(|span| *span > 1) else {
        return;
    };
    // For a moment, the columns that the browser had to add get a width that no other has.
    dom::set_style(grid, "grid-auto-columns", "0.25px");
    let has_added_column = dom::computed(grid, "grid-template-columns").ends_with(" 0.25px");
    dom::set_style(grid, "grid-auto-columns", "");
    if has_added_column {
        warn(format_args!(
            "Grid::column_span({span}) is wider than the columns that repeat(auto-fill, ..) makes \
             here, so the browser adds a narrow one. Write Grid::column_span({span}).at_width(..) or \
             .at_container_width(..), with a width at which {span} columns fit."
        ));
    }
}
