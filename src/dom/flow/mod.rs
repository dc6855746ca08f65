//! How a list's items are laid out, and which gap between them a point or a key means. Only `boxes.rs` reads the DOM.
//!
//! Items are numbered in document order. Gap `n` is just before item `n`.

mod boxes;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub use self::boxes::{likely_direction, visible_box};
use super::{Axis, PerAxis, Point, Span, drag::Line};

pub type Rect = PerAxis<Span>;

/// Edges that are this close are level.
const TOLERANCE: f64 = 0.75;

/// Left, right, up or down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Direction {
    pub axis: Axis,
    /// Toward the left or the top.
    pub is_reversed: bool,
}

impl Direction {
    /// `None` unless `key` is an arrow.
    pub fn of_key(key: &str) -> Option<Self> {
        let (axis, is_reversed) = match key {
            "ArrowLeft" => (Axis::X, true),
            "ArrowRight" => (Axis::X, false),
            "ArrowUp" => (Axis::Y, true),
            "ArrowDown" => (Axis::Y, false),
            _ => return None,
        };
        Some(Self { axis, is_reversed })
    }

    fn opposite(self) -> Self {
        Self { is_reversed: !self.is_reversed, ..self }
    }

    /// The extent of `rect`, in coordinates that grow in this direction.
    pub fn span(self, rect: Rect) -> Span {
        let Span { start, end } = rect[self.axis];
        if self.is_reversed { Span { start: -end, end: -start } } else { Span { start, end } }
    }

    fn coordinate(self, value: f64) -> f64 {
        if self.is_reversed { -value } else { value }
    }

    /// Whether both edges of `to` are further this way than those of `from`.
    fn leads(self, from: Rect, to: Rect) -> bool {
        let (from, to) = (self.span(from), self.span(to));
        to.start > from.start + TOLERANCE && to.end > from.end + TOLERANCE
    }
}

/// Items that follow each other without wrapping.
struct Run {
    items: Range<usize>,
    across: Span,
}

pub struct Flow {
    pub boxes: Vec<Rect>,
    direction: Direction,
    runs: Vec<Run>,
}

/// A gap, and the line that shows it. The gap where a list wraps has a line at each end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gap {
    pub index: usize,
    pub line: Line,
}

/// The index of the least of `count` distances.
pub fn nearest(count: usize, distance: &dyn Fn(usize) -> f64) -> Option<usize> {
    let mut best = (None, f64::INFINITY);
    for index in 0..count {
        let distance = distance(index);
        if distance < best.1 {
            best = (Some(index), distance);
        }
    }
    best.0
}

impl Flow {
    /// Takes the direction that explains the boxes best. `likely` decides if they do not, as for one item.
    pub fn new(boxes: Vec<Rect>, likely: Direction) -> Self {
        let turned = Direction { axis: likely.axis.other(), is_reversed: false };
        let mut flow = Self { runs: runs_of(&boxes, likely), direction: likely, boxes };
        for direction in [likely.opposite(), turned, turned.opposite()] {
            let runs = runs_of(&flow.boxes, direction);
            if disorder(&runs) < disorder(&flow.runs) {
                (flow.runs, flow.direction) = (runs, direction);
            }
        }
        flow
    }

    /// The gap for a pointer: in the nearest run, past each item whose middle it has passed. `list` is the
    /// box of the whole list.
    pub fn gap_at(&self, point: Point, list: Rect) -> Gap {
        let Direction { axis, .. } = self.direction;
        let span = |index: usize| self.direction.span(self.boxes[index]);
        let gap = |index, at, across| Gap {
            index,
            line: Line { axis, at: self.direction.coordinate(at), across },
        };
        let Some(Run { items, across }) = self.run_at(point) else {
            return gap(0, self.direction.span(list).start + 1.0, list[axis.other()]);
        };
        let pointer = self.direction.coordinate(point[axis]);
        let index = items.clone().find(|index| pointer <= span(*index).middle());
        let at = match index {
            Some(index) if index == items.start => span(index).start,
            Some(index) => (span(index - 1).end + span(index).start) / 2.0,
            None => span(items.end - 1).end,
        };
        gap(index.unwrap_or(items.end), at, *across)
    }

    /// Like [`gap_at`](Self::gap_at), but `None` if the item `own` would stay where it is.
    pub fn new_gap_at(&self, point: Point, list: Rect, own: Option<usize>) -> Option<Gap> {
        let gap = self.gap_at(point, list);
        let stays = |own: usize| {
            gap.index == own || gap.index == own + 1 || self.boxes[own].contains(point, 0.0)
        };
        (!own.is_some_and(stays)).then_some(gap)
    }

    fn run_at(&self, point: Point) -> Option<&Run> {
        let across = self.direction.axis.other();
        let pointer = Span { start: point[across], end: point[across] };
        // Runs can overlap if items are staggered.
        let hit = self.boxes.iter().position(|rect| rect.contains(point, 0.0));
        let distance = |index: usize| match &self.runs[index] {
            run if hit.is_some_and(|hit| run.items.contains(&hit)) => f64::MIN,
            run => run.across.gap_to(pointer),
        };
        self.runs.get(nearest(self.runs.len(), &distance)?)
    }

    /// The item whose place an arrow key leads to from `item`. It is `None` at the edge of the list.
    pub fn neighbour(&self, item: usize, arrow: Direction) -> Option<usize> {
        let axis = self.direction.axis;
        if arrow.axis == axis {
            let next = if arrow == self.direction { item + 1 } else { item.checked_sub(1)? };
            return (next < self.boxes.len()).then_some(next);
        }
        let own = self.runs.iter().position(|run| run.items.contains(&item))?;
        let position = |run: &Run| arrow.coordinate(run.across.middle());
        let mut beside = [own + 1, own.wrapping_sub(1)].into_iter();
        let Run { items, .. } = beside.find_map(|index| {
            self.runs.get(index).filter(|run| position(run) > position(&self.runs[own]))
        })?;
        let middle = |index: usize| self.boxes[index][axis].middle();
        let distance = |offset| (middle(items.start + offset) - middle(item)).abs();
        Some(items.start + nearest(items.len(), &distance)?)
    }
}

fn runs_of(boxes: &[Rect], direction: Direction) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for (index, rect) in boxes.iter().enumerate() {
        let across = rect[direction.axis.other()];
        match runs.last_mut() {
            Some(run) if direction.leads(boxes[index - 1], *rect) => {
                run.items.end = index + 1;
                run.across.start = run.across.start.min(across.start);
                run.across.end = run.across.end.max(across.end);
            }
            _ => runs.push(Run { items: index..index + 1, across }),
        }
    }
    runs
}

/// In the right direction the runs do not overlap, and are few.
fn disorder(runs: &[Run]) -> (usize, usize) {
    let overlaps = |pair: &&[Run]| pair[0].across.gap_to(pair[1].across) < -2.0 * TOLERANCE;
    (runs.windows(2).filter(overlaps).count(), runs.len())
}
