//! Named types for the two axes, and for a value on each.

use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// Horizontal: the axis of a grid's columns.
    X,
    /// Vertical: the axis of a grid's rows.
    Y,
}

impl Axis {
    pub const BOTH: [Self; 2] = [Self::Y, Self::X];

    pub fn other(self) -> Self {
        self.pick(Self::Y, Self::X)
    }

    /// Returns `x` for the horizontal axis, and `y` for the vertical one.
    pub fn pick<T>(self, x: T, y: T) -> T {
        if self == Self::X { x } else { y }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PerAxis<T> {
    pub x: T,
    pub y: T,
}

impl<T> PerAxis<T> {
    pub fn from_fn(mut value: impl FnMut(Axis) -> T) -> Self {
        Self { y: value(Axis::Y), x: value(Axis::X) }
    }
}

impl<T> Index<Axis> for PerAxis<T> {
    type Output = T;

    fn index(&self, axis: Axis) -> &T {
        axis.pick(&self.x, &self.y)
    }
}

impl<T> IndexMut<Axis> for PerAxis<T> {
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        axis.pick(&mut self.x, &mut self.y)
    }
}

/// A position in the viewport, in pixels.
pub type Point = PerAxis<f64>;

impl Point {
    /// The larger of the horizontal and the vertical distance.
    pub fn distance_to(self, other: Self) -> f64 {
        (self.x - other.x).abs().max((self.y - other.y).abs())
    }
}

/// Where a box starts and ends on one axis: its left and right, or its top and bottom.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Span {
    pub start: f64,
    pub end: f64,
}

impl Span {
    pub fn size(self) -> f64 {
        self.end - self.start
    }

    pub fn middle(self) -> f64 {
        (self.start + self.end) / 2.0
    }

    /// The nearest position to `at` that is in this span.
    pub fn nearest_to(self, at: f64) -> f64 {
        at.max(self.start).min(self.end)
    }

    /// The space between the two. It is negative if they overlap.
    pub fn gap_to(self, other: Self) -> f64 {
        (self.start - other.end).max(other.start - self.end)
    }
}

impl PerAxis<Span> {
    /// Whether `point` is in this box, or within `margin` of it.
    pub fn contains(self, point: Point, margin: f64) -> bool {
        let is_inside =
            |axis| (self[axis].start - margin..=self[axis].end + margin).contains(&point[axis]);
        Axis::BOTH.into_iter().all(is_inside)
    }
}
