//! Hides the children in tracks that are collapsed to nothing.
//!
//! [`is_hidden`] is the one rule. What varies is how a child's tracks are known:
//!
//! - A child with a setter says which they are.
//! - The Grid never sees a child with no setter. [`flow`] works out where CSS puts each child, from the
//!   finished HTML on the [`server`] and from the DOM in the [`browser`].
//! - The server cannot do that for children that it streams later. While no child has a setter, their order
//!   gives their cells, and the stylesheet has a rule for each of the first twelve.

pub(super) mod browser;
mod flow;
pub(super) mod server;

use super::{GridTracks, layout::TrackRange};
use crate::{
    attached::Marks,
    dom::{Axis, PerAxis},
};

/// `collapsed` or `expanded`, on a child whose tracks are known.
const STATE: &str = "data-attached-pane";
/// The stylesheet names the first children by these letters.
const CHILD_LETTERS: &str = "abcdefghijkl";

/// Whether `span` tracks from `start`, counted from 0, are all collapsed to nothing.
fn is_hidden(tracks: &GridTracks, start: usize, span: usize) -> bool {
    (start..start + span)
        .all(|index| tracks.get(index).is_some_and(|track| track.is_collapsed_to_nothing()))
}

pub(super) fn mark_child(
    tracks: PerAxis<&GridTracks>,
    place: PerAxis<TrackRange>,
    marks: &mut Marks,
) {
    marks.attribute("data-attached-placed", "");
    let is_hidden_on = |axis| {
        place[axis].first.is_some_and(|first| is_hidden(tracks[axis], first - 1, place[axis].span))
    };
    if Axis::BOTH.into_iter().any(is_hidden_on) {
        marks.style("--attached-collapsed", "hidden");
    }
}

/// Lists the hidden ones among the first children. CSS cannot switch an attribute by width, so the
/// list is empty in a Grid that has breakpoints.
pub(super) fn mark_root(tracks: PerAxis<&GridTracks>, has_breakpoints: bool, marks: &mut Marks) {
    let (along, across) =
        if tracks.x.is_empty() { (tracks.y, tracks.x) } else { (tracks.x, tracks.y) };
    let (count, mut letters) = (along.len().max(1), String::new());
    for (child, letter) in CHILD_LETTERS.bytes().enumerate() {
        if !has_breakpoints
            && (is_hidden(along, child % count, 1) || is_hidden(across, child / count, 1))
        {
            letters.push(letter.into());
        }
    }
    marks.attribute("data-attached-collapses", letters);
}
