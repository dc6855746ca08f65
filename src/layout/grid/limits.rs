//! A track's minimum and maximum, however they are written.

use super::{GridTrack, parse::arguments, track::Size};
use crate::css::Length;

/// The minimum and the maximum that are written inside the size, as in `minmax(150px, 300px)`.
pub(crate) fn limits_in_size(track: &GridTrack) -> [Option<Length>; 2] {
    let text = match &track.size {
        Size::Css(text) => text,
        Size::Fixed(length) => length.as_text().unwrap_or_default(),
        _ => "",
    };
    let lengths = |name| Some(arguments(text, name)?.into_iter().map(Length::parse).collect());
    // In `max(20%, 200px)` the pixels are the limit, and the rest is the size.
    let limit_in = |name| {
        let all: Vec<Option<Length>> = lengths(name)?;
        let mut all = all.into_iter().flatten();
        all.clone().find(|length| length.pixels().is_some()).or(all.next())
    };
    match lengths("minmax").or_else(|| lengths("clamp")).as_deref() {
        Some([min, .., max]) => [min.clone(), max.clone()],
        _ => [limit_in("max"), limit_in("min").or_else(|| limit_in("fit-content"))],
    }
}

/// `track` at a fixed size, with the same limits.
pub(crate) fn with_pixels(track: &GridTrack, pixels: f64) -> GridTrack {
    let size = Length::from(((pixels * 100.0 + 0.5) as u64) as f64 / 100.0);
    let mut fixed = GridTrack { size: Size::Fixed(size.clone()), ..track.clone() };
    let [min, max] = limits_in_size(track);
    let is_bounded = track.min != Length::default() || track.max.is_some();
    match max.as_ref().map_or(Some(f64::INFINITY), Length::pixels) {
        _ if min.is_none() && max.is_none() => fixed,
        Some(max) if !is_bounded => {
            fixed.min = min.unwrap_or_default();
            fixed.with_max(max)
        }
        _ => {
            let (min, max) = (min.unwrap_or_default(), max.unwrap_or(1e9.into()));
            fixed.size = Size::Fixed(format!("clamp({min}, {size}, {max})").into());
            fixed
        }
    }
}

/// Whether a splitter could have turned one list into the other.
pub(super) fn are_alike(one: &[GridTrack], other: &[GridTrack]) -> bool {
    let shape = |track: &GridTrack| match track.size {
        // It stands for any number of tracks.
        Size::Repeat(..) => track.clone(),
        _ => with_pixels(track, 0.0).collapsed(false),
    };
    one.len() == other.len() && one.iter().zip(other).all(|(own, other)| shape(own) == shape(other))
}

/// A track of a fixed size as one that shrinks to its minimum when the Grid is short of space.
pub(super) fn shrinkable(track: &GridTrack) -> Option<GridTrack> {
    let Size::Fixed(size) = &track.size else { return None };
    let [inner_min, _] = limits_in_size(track);
    let min = Some(track.min.clone())
        .filter(|min| *min != Length::default())
        .or(inner_min)
        .unwrap_or_default();
    let max = track.max.map_or(size.to_string(), |max| format!("min({size},{max}px)"));
    (!track.is_collapsed && !track.is_locked && track.variable().is_none())
        .then(|| GridTrack::of(Size::Css(format!("minmax({min},{max})"))))
}
