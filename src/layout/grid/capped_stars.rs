//! Stars with a maximum, which CSS lacks: `minmax(0, 200px)` would be filled before any star.
//!
//! Each star is `clamp(min, weight * unit, max)`, for the one `unit` at which they fill the free
//! space. That is a piecewise linear function of the free space, which `calc()` can spell out.

use super::{GridTrack, track::Size};
use crate::attached::css::{Length, Number};

/// Keeps the CSS short. Past this many bounds, further ones are met by `minmax()` alone.
const MOST_PIECES: usize = 32;

struct Star {
    weight: f64,
    min: f64,
    max: f64,
}

impl Star {
    fn of(track: &GridTrack) -> Option<Self> {
        let (weight, (min, max)) = (track.weight().filter(|it| *it > 0.0)?, track.bounds());
        Some(Self { weight, min, max })
    }

    fn size_at(&self, unit: f64) -> f64 {
        (self.weight * unit).min(self.max).max(self.min)
    }
}

/// Rewrites `sizes`, which has one entry for each track, where a star has a maximum.
pub(super) fn apply(tracks: &[GridTrack], gap: &Length, sizes: &mut [String]) {
    let stars: Vec<Star> = tracks.iter().filter_map(Star::of).collect();
    if stars.iter().all(|star| star.max.is_infinite()) {
        return;
    }
    let mut free = format!("100% - {}*{gap}", tracks.len() - 1);
    let mut is_known = true;
    for (track, size) in tracks.iter().zip(&*sizes) {
        match track.size {
            Size::Star(..) if Star::of(track).is_some() => {}
            Size::Star(..) | Size::Fixed(_) => free.extend([" - ", size]),
            _ => is_known = false,
        }
    }
    // With content-sized tracks the free space is unknown. Like stars need no formula, though:
    // CSS grows `minmax()` tracks at one pace until each is full.
    let are_alike =
        stars.windows(2).all(|it| it[0].weight == it[1].weight && it[0].min == it[1].min);
    let units = bends(&stars);

    for (track, size) in tracks.iter().zip(sizes) {
        let Some(star) = Star::of(track) else {
            continue;
        };
        let most = match track.max {
            Some(max) if !is_known && are_alike => format!("{max}px"),
            None if !is_known && are_alike => "100%".to_owned(),
            Some(max) => format!("min({max}px,{})", share(&star, &stars, &units, &free)),
            None => continue,
        };
        *size = format!("minmax({},{most})", track.min);
    }
}

/// The units at which some star leaves its minimum or meets its maximum, in order from 0.
fn bends(stars: &[Star]) -> Vec<f64> {
    let mut units = vec![0.0];
    while let Some(&last) = units.last().filter(|_| units.len() < MOST_PIECES) {
        let bounds = stars.iter().flat_map(|it| [it.min / it.weight, it.max / it.weight]);
        let next = bounds.filter(|unit| *unit > last).fold(f64::INFINITY, f64::min);
        if next.is_infinite() {
            break;
        }
        units.push(next);
    }
    units
}

/// The size of `star` as a sum: its part of each stretch of free space between two bends.
fn share(star: &Star, stars: &[Star], units: &[f64], free: &str) -> String {
    let total = |unit: f64| stars.iter().map(|star| star.size_at(unit)).sum::<f64>();
    let mut sum = format!("{}px", Number::nearest(star.min));
    for (index, &from) in units.iter().enumerate() {
        let to = units.get(index + 1).copied().unwrap_or(star.max / star.weight);
        let gain = star.size_at(to) - star.size_at(from);
        if gain > 1e-6 {
            let length = total(to) - total(from);
            let [slope, start, length] = [gain / length, total(from), length].map(Number::nearest);
            sum.push_str(&format!(" + {slope}*clamp(0px,{free} - {start}px,{length}px)"));
        }
    }
    sum
}
