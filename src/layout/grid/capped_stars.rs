//! Stars with a maximum, which CSS lacks: `minmax(0, 200px)` would be filled before any star.
//!
//! Each star is `clamp(min, weight * unit, max)`, for the one `unit` at which they fill the free
//! space. That is a piecewise linear function of the free space, which `calc()` can spell out.

use super::{GridTrack, track::Size};
use crate::css::{Length, Number};

/// The formula of one star has at most this many pieces, and those of all stars together about
/// `MAX_TOTAL_PIECES`. With more bounds than that, the stars still fill the space and keep their
/// bounds, but share it only roughly by weight.
const MAX_PIECES: usize = 32;
const MAX_TOTAL_PIECES: usize = 200;
/// Browsers refuse a `calc()` with about 100 terms.
const MAX_TERMS: usize = 32;
/// With more stars than this, equal ones get no formula.
const FEW_STARS: usize = 8;

struct Star {
    weight: f64,
    min: f64,
    max: f64,
}

impl Star {
    fn of(track: &GridTrack) -> Option<Self> {
        let (weight, (min, max)) = (track.weight().filter(|weight| *weight > 0.0)?, track.bounds());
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
    let (free, is_exact) = free_space(tracks, gap, sizes);
    // CSS grows `minmax()` tracks at one rate until each is full, which is exact for equal stars.
    let are_equal =
        stars.windows(2).all(|pair| pair[0].weight == pair[1].weight && pair[0].min == pair[1].min);
    let needs_formula = !are_equal || is_exact && stars.len() <= FEW_STARS;
    let bends = bends(&stars);

    for (track, size) in tracks.iter().zip(sizes) {
        let Some(star) = Star::of(track) else { continue };
        let max = match track.max {
            Some(max) if !needs_formula => format!("{max}px"),
            None if !needs_formula => "100%".to_owned(),
            Some(max) => format!("min({max}px,{})", share(&star, &stars, &bends, &free)),
            None => continue,
        };
        *size = format!("minmax({},{max})", track.min);
    }
}

/// The space that is left for the stars, as the inside of a `calc()`. Also returns whether that is
/// exact. It is not if a track's size depends on its content, or if there are too many terms.
fn free_space(tracks: &[GridTrack], gap: &Length, sizes: &[String]) -> (String, bool) {
    let mut is_exact = true;
    // Each distinct unit or function, with the sum of its factors.
    let mut terms: Vec<(f64, &str)> = Vec::new();
    for (track, size) in tracks.iter().zip(sizes).filter(|(track, _)| Star::of(track).is_none()) {
        if !matches!(track.size, Size::Star(..) | Size::Fixed(_)) || terms.len() > MAX_TERMS {
            is_exact = false;
            continue;
        }
        let (factor, unit) =
            Number::split_from(size).map_or((1.0, &**size), |(number, unit)| (number.get(), unit));
        match terms.iter_mut().find(|term| term.1 == unit) {
            Some(term) => term.0 += factor,
            None => terms.push((factor, unit)),
        }
    }
    let mut free = format!("100% - {}*{gap}", tracks.len() - 1);
    for (factor, unit) in terms {
        let times = if unit.ends_with(')') { "*" } else { "" };
        free.push_str(&format!(" - {}{times}{unit}", Number::nearest(factor)));
    }
    (free, is_exact)
}

/// A size of `1fr` at which some star leaves its minimum or reaches its maximum.
struct Bend {
    unit: f64,
    /// The size of all the stars together at that point.
    total: f64,
}

fn total_at(stars: &[Star], unit: f64) -> f64 {
    stars.iter().map(|star| star.size_at(unit)).sum()
}

/// In ascending order from 0. If there are too many, those that are close together are left out.
fn bends(stars: &[Star]) -> Vec<Bend> {
    let units = || {
        stars
            .iter()
            .flat_map(|star| [star.min, star.max].map(|bound| bound / star.weight))
            .filter(|unit| unit.is_finite())
    };
    let pieces = (MAX_TOTAL_PIECES / stars.len()).clamp(1, MAX_PIECES);
    let is_crowded = units().filter(|unit| *unit > 0.0).count() > pieces;
    let min_step = if is_crowded { units().fold(0.0, f64::max) / pieces as f64 } else { 0.0 };
    let (mut bends, mut unit) = (Vec::new(), 0.0);
    while f64::is_finite(unit) {
        bends.push(Bend { unit, total: total_at(stars, unit) });
        unit = units().filter(|next| *next > unit + min_step).fold(f64::INFINITY, f64::min);
    }
    bends
}

/// The size of `star` as a sum: its part of each stretch of free space between two bends.
fn share(star: &Star, stars: &[Star], bends: &[Bend], free: &str) -> String {
    let mut sum = format!("{}px", Number::nearest(star.min));
    let full_at = star.max / star.weight;
    for (index, from) in bends.iter().enumerate().take_while(|(_, from)| from.unit < full_at) {
        let (unit, total) = match bends.get(index + 1) {
            Some(next) => (next.unit, next.total),
            None => (full_at, total_at(stars, full_at)),
        };
        let (gain, length) = (star.size_at(unit) - star.size_at(from.unit), total - from.total);
        if gain > 1e-6 {
            let [slope, start, length] = [gain / length, from.total, length].map(Number::nearest);
            sum.push_str(&format!(" + {slope}*clamp(0px,{free} - {start}px,{length}px)"));
        }
    }
    sum
}
