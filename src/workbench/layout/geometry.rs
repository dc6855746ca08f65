//! Lengths and rectangles that CSS can draw at any size of the Workbench.

use std::ops::{Add, Mul, Sub};

use crate::dom::{Axis, PerAxis, Span};

/// A fraction of the Workbench's width or height, plus some pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Length {
    pub fraction: f64,
    pub pixels: f64,
}

impl Length {
    pub fn of_pixels(pixels: f64) -> Self {
        Self { fraction: 0.0, pixels }
    }

    /// Its pixels in a Workbench that is `whole` pixels long.
    pub fn at(self, whole: f64) -> f64 {
        self.fraction * whole + self.pixels
    }
}

impl Add for Length {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { fraction: self.fraction + other.fraction, pixels: self.pixels + other.pixels }
    }
}

impl Sub for Length {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Length {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self { fraction: self.fraction * factor, pixels: self.pixels * factor }
    }
}

/// `start.x` runs from the inline start, which is the right in right-to-left text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub start: PerAxis<Length>,
    pub size: PerAxis<Length>,
}

impl Rect {
    pub const WHOLE: Self = {
        let (none, all) =
            (Length { fraction: 0.0, pixels: 0.0 }, Length { fraction: 1.0, pixels: 0.0 });
        Self { start: PerAxis { x: none, y: none }, size: PerAxis { x: all, y: all } }
    };

    /// Its pixels in a Workbench of the size `whole`.
    pub fn at(self, whole: PerAxis<f64>) -> PerAxis<Span> {
        PerAxis::from_fn(|axis| {
            let start = self.start[axis].at(whole[axis]);
            Span { start, end: start + self.size[axis].at(whole[axis]) }
        })
    }

    /// Its share of the Workbench's area, if it has no pixels.
    pub fn area(self) -> f64 {
        self.size[Axis::X].fraction * self.size[Axis::Y].fraction
    }
}
