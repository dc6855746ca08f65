//! Hides the children that flowed into a shut track, where the Grid cannot tell from their order.

use web_sys::Element;

use super::flow::{self, Wish};
use crate::{
    attached::css::Number,
    dom,
    layout::grid::{GridTracks, hides},
};

const STATE: &str = "data-attached-pane";

pub(super) fn is_any_shut(tracks: &[GridTracks; 2]) -> bool {
    tracks.iter().flat_map(|axis| axis.iter()).any(|track| track.is_shut_to_nothing())
}

pub(super) fn mark(grid: &Element, tracks: &[GridTracks; 2]) {
    if !is_any_shut(tracks) {
        for child in dom::find_all(grid, ":scope > [data-attached-pane]") {
            _ = child.remove_attribute(STATE);
        }
        return;
    }
    let mut children = dom::find_all(grid, ":scope > *");
    children.retain(|child| {
        dom::computed(child, "display") != "none"
            && !matches!(&*dom::computed(child, "position"), "absolute" | "fixed")
    });
    let direction = dom::computed(grid, "grid-auto-flow");
    let axes = if direction.starts_with("column") { [1, 0] } else { [0, 1] };
    let wish = |child| axes.map(|axis| wish_on(child, axis, tracks[axis].len()));
    let wishes: Vec<Wish> = children.iter().map(wish).collect();
    let areas = flow::place(&wishes, tracks[axes[1]].len(), direction.ends_with("dense"));
    for (child, area) in children.iter().zip(areas) {
        let is_shut = (0..2).any(|n| hides(&tracks[axes[n]], area[n].start, area[n].len()));
        _ = child.set_attribute(STATE, if is_shut { "shut" } else { "open" });
    }
}

fn wish_on(child: &Element, axis: usize, count: usize) -> (Option<usize>, usize) {
    let sides = ["-start", "-end"]
        .map(|side| dom::computed(child, &[["grid-row", "grid-column"][axis], side].concat()));
    let number = |text: &str| Some(Number::split_from(text)?.0.get());
    let line = |text| {
        number(text).map(|n| if n < 0.0 { count as f64 + 1.0 + n } else { n - 1.0 } as usize)
    };
    let span = sides.iter().find_map(|side| Some(number(side.strip_prefix("span ")?)? as usize));
    let (start, end) = (line(&sides[0]), line(&sides[1]));
    let between = start.zip(end).map(|(start, end)| end.saturating_sub(start));
    (start, span.or(between).unwrap_or(1).max(1))
}
