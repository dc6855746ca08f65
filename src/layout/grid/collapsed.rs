//! Hides the children in tracks that are shut to nothing, in the server's HTML too.

use super::GridTracks;
use crate::attached::Marks;

/// The stylesheet has a rule for each of the first children, by its letter.
const FLOWING_CHILDREN: &str = "abcdefghijkl";

pub(super) fn mark_child(
    tracks: [&GridTracks; 2],
    place: [(Option<usize>, usize); 2],
    marks: &mut Marks,
) {
    marks.attribute("data-attached-placed", "");
    if (0..2).any(|axis| place[axis].0.is_some_and(|n| hides(tracks[axis], n - 1, place[axis].1))) {
        marks.style("--attached-shut", "hidden");
    }
}

/// The Grid never meets a child with no setter. While none has one, their order gives their cells.
/// CSS cannot switch an attribute, so this says nothing in a Grid by width.
pub(super) fn mark_root([rows, columns]: [&GridTracks; 2], is_by_width: bool, marks: &mut Marks) {
    let (along, across) = if columns.is_empty() { (rows, columns) } else { (columns, rows) };
    let (count, mut letters) = (along.len().max(1), String::new());
    for (child, letter) in FLOWING_CHILDREN.bytes().enumerate() {
        if !is_by_width && (hides(along, child % count, 1) || hides(across, child / count, 1)) {
            letters.push(letter.into());
        }
    }
    marks.attribute("data-attached-shuts", letters);
}

/// Whether `span` tracks from `start`, counted from 0, are all shut to nothing.
pub(crate) fn hides(tracks: &GridTracks, start: usize, span: usize) -> bool {
    (start..start + span).all(|at| tracks.get(at).is_some_and(|track| track.is_shut_to_nothing()))
}
