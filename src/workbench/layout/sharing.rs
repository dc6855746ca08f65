//! Shares the length of one row or column among its members, much as a flex container does.

use super::geometry::Length;

const TOLERANCE: f64 = 1e-6;

/// What one member asks for.
#[derive(Clone, Copy)]
pub struct Demand {
    pub weight: f64,
    /// At least one member of a row or column has none.
    pub pixels: Option<f64>,
    pub min: f64,
}

/// The length of each member. `whole` is the Workbench's own length in pixels, and minimums count only if
/// that is known.
///
/// When room is short, the members that have weights shrink first, and then those that have pixels. If
/// not even the minimums fit, they all shrink in proportion.
pub fn share(demands: &[Demand], length: Length, whole: Option<f64>) -> Vec<Length> {
    let mut pixels: Vec<Option<f64>> = demands.iter().map(|demand| demand.pixels).collect();
    if let Some(available) = whole.map(|whole| length.at(whole)) {
        let needed: f64 = demands.iter().map(|demand| demand.min).sum();
        if needed > available.max(0.0) {
            return demands.iter().map(|demand| length * (demand.min / needed)).collect();
        }
        fit_pixels(demands, available - needed, &mut pixels);
        while let Some(index) = first_below_minimum(demands, &pixels, available) {
            pixels[index] = Some(demands[index].min);
        }
    }
    let (taken, weights) = totals(demands, &pixels);
    let rest = length - Length::of_pixels(taken);
    let length_of = |(demand, pixels): (&Demand, Option<f64>)| {
        pixels.map_or_else(|| rest * (demand.weight / weights), Length::of_pixels)
    };
    demands.iter().zip(pixels).map(length_of).collect()
}

/// Gives each member that has pixels its minimum, and as much of the rest as `spare` allows.
fn fit_pixels(demands: &[Demand], spare: f64, pixels: &mut [Option<f64>]) {
    let extra = |demand: &Demand| (demand.pixels.unwrap_or(0.0) - demand.min).max(0.0);
    let wanted: f64 = demands.iter().map(extra).sum();
    let granted = if wanted > spare.max(0.0) { spare / wanted } else { 1.0 };
    for (demand, pixels) in demands.iter().zip(pixels) {
        *pixels = demand.pixels.map(|_| demand.min + extra(demand) * granted);
    }
}

fn first_below_minimum(demands: &[Demand], pixels: &[Option<f64>], length: f64) -> Option<usize> {
    let (taken, weights) = totals(demands, pixels);
    demands.iter().zip(pixels).position(|(demand, pixels)| {
        pixels.is_none() && (length - taken) * demand.weight / weights < demand.min - TOLERANCE
    })
}

/// The pixels that are given out, and the sum of the other members' weights.
fn totals(demands: &[Demand], pixels: &[Option<f64>]) -> (f64, f64) {
    let (mut taken, mut weights) = (0.0, 0.0);
    for (demand, pixels) in demands.iter().zip(pixels) {
        match pixels {
            Some(pixels) => taken += pixels,
            None => weights += demand.weight,
        }
    }
    (taken, weights)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fills_the_length_and_keeps_the_minimums_and_the_pixels_that_fit() {
        let mut random = fastrand::Rng::with_seed(25);
        for _ in 0..5000 {
            let demand = |index| Demand {
                weight: random.u8(1..9).into(),
                pixels: (index > 0 && random.bool()).then(|| random.f64() * 300.0),
                min: f64::from(random.u8(..4)) * 50.0,
            };
            let demands: Vec<Demand> = (0..4).map(demand).collect();
            let whole = 1.0 + random.f64() * 1200.0;
            let all = Length { fraction: 1.0, pixels: 0.0 };
            let sizes: Vec<f64> =
                share(&demands, all, Some(whole)).iter().map(|size| size.at(whole)).collect();
            assert!((sizes.iter().sum::<f64>() - whole).abs() < 1e-4);

            let asked = |demand: &Demand| demand.pixels.unwrap_or(0.0).max(demand.min);
            let fits =
                |size: &dyn Fn(&Demand) -> f64| demands.iter().map(size).sum::<f64>() <= whole;
            for (demand, size) in demands.iter().zip(&sizes) {
                assert!(*size >= if fits(&|it| it.min) { demand.min } else { 0.0 } - 1e-4);
                if demand.pixels.is_some() && fits(&asked) {
                    assert!((size - asked(demand)).abs() < 1e-4);
                }
            }
        }
    }
}
