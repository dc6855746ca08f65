//! The list of rows or columns of a Grid.

use std::{
    fmt::{self, Display},
    ops::Deref,
};

use super::track::{self, GridTrack, Size};
use crate::page::warn;

/// Firefox places nothing beyond this.
pub(super) const MAX_TRACKS: usize = 10_000;

/// The rows or the columns of a [`Grid()`](super::Grid()): a list of [`GridTrack`]s.
///
/// Create it from text, a `Vec`, an array, or a number of equal tracks. In text, commas, spaces, tabs
/// and newlines all separate tracks, so `"1,5*"` is two tracks: one and a half stars is `"1.5*"`.
/// CSS's `repeat(..)` works too, and so does `subgrid` on its own.
///
/// `parse` returns an error for text that is not a track. As a prop, such a track becomes `Auto`, with a
/// warning in debug builds. A function that is not valid CSS, such as `calc(50% -8px)`, or that is nested
/// more than 32 deep, parses but is also drawn as `Auto`. Tracks after the first 10,000 are dropped.
///
/// ```
/// use leptos_attached::{GridTrack, GridTracks};
///
/// let tracks: GridTracks = "auto 1fr 40px".parse()?;
/// assert_eq!(tracks[2], GridTrack::pixels(40.0));
/// assert_eq!(tracks.to_string(), "Auto, *, 40");
/// # Ok::<(), leptos_attached::ParseTrackError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct GridTracks(pub(super) Vec<GridTrack>);

impl Deref for GridTracks {
    type Target = [GridTrack];

    fn deref(&self) -> &[GridTrack] {
        &self.0
    }
}

pub(super) const SUBGRID: &str = "subgrid";

impl GridTracks {
    /// Collapses track `n`, or expands it if it is collapsed. Tracks count from 1.
    ///
    /// ```
    /// let mut columns = leptos_attached::GridTracks::from("240:collapsible, Auto, *");
    /// columns.toggle(1);
    /// assert_eq!(columns.to_string(), "240:collapsible:collapsed, Auto, *");
    /// ```
    pub fn toggle(&mut self, n: usize) {
        let count = if self.is_subgrid() { 0 } else { self.len() };
        if (1..=count).contains(&n) {
            self.0[n - 1].is_collapsed ^= true;
        } else {
            warn(format_args!(
                "toggle({n}) does nothing, since \"{self}\" has no such track. Tracks count from 1."
            ));
        }
    }

    pub(crate) fn is_subgrid(&self) -> bool {
        matches!(&self.0[..], [GridTrack { size: Size::Css(text), .. }] if text == SUBGRID)
    }
}

impl Display for GridTracks {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        track::write_list(self, out)
    }
}

fn within_limit(count: usize) -> usize {
    if count > MAX_TRACKS {
        warn(format_args!(
            "{count} tracks are too many, so the first {MAX_TRACKS} are used. For a long list, \
             give that axis no tracks: it grows as needed."
        ));
    }
    count.min(MAX_TRACKS)
}

impl From<Vec<GridTrack>> for GridTracks {
    fn from(mut tracks: Vec<GridTrack>) -> Self {
        tracks.truncate(within_limit(tracks.len()));
        Self(tracks)
    }
}

impl<const N: usize> From<[GridTrack; N]> for GridTracks {
    fn from(tracks: [GridTrack; N]) -> Self {
        Vec::from(tracks).into()
    }
}

impl FromIterator<GridTrack> for GridTracks {
    fn from_iter<Tracks: IntoIterator<Item = GridTrack>>(tracks: Tracks) -> Self {
        Vec::from_iter(tracks).into()
    }
}

impl From<usize> for GridTracks {
    fn from(count: usize) -> Self {
        Self(vec![GridTrack::default(); within_limit(count)])
    }
}

impl From<u32> for GridTracks {
    fn from(count: u32) -> Self {
        (count as usize).into()
    }
}

impl From<i32> for GridTracks {
    fn from(count: i32) -> Self {
        if count < 0 {
            warn(format_args!("{count} is not a count of tracks, and is ignored. Give 1 or more."));
        }
        (count.max(0) as usize).into()
    }
}

live_prop!(GridTracks: GridTracks, Vec<GridTrack>, usize, u32, i32, &str, String);

impl<const N: usize> From<[GridTrack; N]> for crate::attached::Live<GridTracks> {
    fn from(tracks: [GridTrack; N]) -> Self {
        Self::fixed(tracks.into())
    }
}
