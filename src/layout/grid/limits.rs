//! A track's least and most size, however they are spelled.

use super::panes::Pane;
use crate::{
    attached::css::Length,
    layout::grid::{GridTrack, Size, arguments},
};

/// The limits inside its size, as in `minmax(150px, 300px)`.
fn inner(track: &GridTrack) -> [Option<Length>; 2] {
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
        all.clone().find(|it| it.pixels().is_some()).or(all.next())
    };
    match lengths("minmax").or_else(|| lengths("clamp")).as_deref() {
        Some([min, .., max]) => [min.clone(), max.clone()],
        _ => [limit_in("max"), limit_in("min").or_else(|| limit_in("fit-content"))],
    }
}

/// `track`, which is drawn `size` pixels long. `resolve` turns a length into pixels.
pub(super) fn pane(track: &GridTrack, size: f64, resolve: &dyn Fn(&Length) -> f64) -> Pane {
    let [least, most] = inner(track).map(|limit| limit.as_ref().map(resolve));
    let shut = track.collapsible.map(|it| it.get()).or(track.is_collapsed.then_some(0.0));
    let min = resolve(&track.min).max(least.unwrap_or(0.0)).max(shut.unwrap_or(0.0));
    let max = track.bounds().1.min(most.unwrap_or(f64::INFINITY)).max(min);
    // What is past a limit already does not jump when it is grabbed.
    let min = if track.is_collapsed { min } else { min.min(size) };
    Pane { size, min, max: max.max(size), shut, is_locked: track.is_locked }
}

/// `track` at a fixed size, with the same limits.
pub(super) fn with_pixels(track: &GridTrack, pixels: f64) -> GridTrack {
    let size = Length::from(((pixels * 100.0 + 0.5) as u64) as f64 / 100.0);
    let mut fixed = GridTrack { size: Size::Fixed(size.clone()), ..track.clone() };
    let [least, most] = inner(track);
    let is_bounded = track.min != Length::default() || track.max.is_some();
    match most.as_ref().map_or(Some(f64::INFINITY), Length::pixels) {
        _ if least.is_none() && most.is_none() => fixed,
        Some(max) if !is_bounded => {
            fixed.min = least.unwrap_or_default();
            fixed.with_max(max)
        }
        _ => {
            let (least, most) = (least.unwrap_or_default(), most.unwrap_or(1e9.into()));
            fixed.size = Size::Fixed(format!("clamp({least}, {size}, {most})").into());
            fixed
        }
    }
}

/// Whether a splitter could have made one of the other.
pub(super) fn are_alike(one: &[GridTrack], other: &[GridTrack]) -> bool {
    let shape = |track: &GridTrack| with_pixels(track, 0.0).collapsed(false);
    one.len() == other.len() && one.iter().zip(other).all(|(a, b)| shape(a) == shape(b))
}
