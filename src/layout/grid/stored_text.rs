//! The text that a Grid's `storage_key` keeps. `docs/stored-formats.md` describes it.

use super::{GridTracks, limits::are_alike, parse::is_drawable, resizing::ResizedAxis};
use crate::attached::Breakpoint;

const FIRST_LINE: &str = "grid 1";
/// How many lines are kept for tracks that the Grid does not have now.
const MAX_OTHER_LINES: usize = 8;

/// What a line starts with. It holds the original tracks, so it is for those alone.
fn prefix(resized: &ResizedAxis) -> String {
    let Breakpoint { window, container } = resized.breakpoint;
    let expanded: GridTracks =
        resized.original.iter().map(|track| track.clone().collapsed(false)).collect();
    format!(
        "{} {window} {container}; {}; ",
        resized.axis.pick("columns", "rows"),
        one_line(&expanded)
    )
}

fn one_line(tracks: &GridTracks) -> String {
    tracks.to_string().replace(['\n', '\r'], " ")
}

fn lines_of(text: &str) -> impl Iterator<Item = &str> {
    let mut lines = text.lines();
    let is_ours = lines.next() == Some(FIRST_LINE);
    lines.filter(move |_| is_ours)
}

/// The tracks that `text` has for this axis, if they fit.
pub(super) fn read(text: &str, resized: &ResizedAxis) -> Option<GridTracks> {
    let prefix = prefix(resized);
    let tracks: GridTracks =
        lines_of(text).find_map(|line| line.strip_prefix(&prefix)?.parse().ok())?;
    (are_alike(&tracks, &resized.original) && tracks.iter().all(is_drawable)).then_some(tracks)
}

/// The text for `axes`, with the newest lines that `old` has for other tracks. `None` if it has no lines.
pub(super) fn write(old: &str, axes: &[ResizedAxis]) -> Option<String> {
    let (mut text, mut prefixes) = (FIRST_LINE.to_owned(), Vec::new());
    for resized in axes {
        let prefix = prefix(resized);
        if resized.current != resized.original {
            text.extend(["\n", &prefix, &one_line(&resized.current)]);
        }
        prefixes.push(prefix);
    }
    let is_other = |line: &&str| !prefixes.iter().any(|prefix| line.starts_with(prefix));
    for line in lines_of(old).filter(is_other).take(MAX_OTHER_LINES) {
        text.extend(["\n", line]);
    }
    (text != FIRST_LINE).then_some(text)
}
