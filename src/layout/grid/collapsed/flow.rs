//! Which tracks CSS gives each child: <https://www.w3.org/TR/css-grid-2/#auto-placement-algo>. There is no DOM here.

use super::is_hidden;
use crate::{
    dom::{Axis, PerAxis},
    layout::grid::{GridTracks, tracks::MAX_TRACKS},
};

/// What a child asks for on one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Request {
    /// Counted from 0.
    first: Option<usize>,
    span: usize,
}

impl Request {
    /// From the values of `grid-column-start` and `grid-column-end`, or those for rows. A named line counts as `auto`.
    pub fn parse(start: &str, end: &str, track_count: usize) -> Self {
        let number =
            |text: &str| text.parse::<usize>().ok().map(|number| number.min(MAX_TRACKS + 1));
        let line = |text: &str| match text.strip_prefix('-') {
            Some(from_end) => Some((track_count + 1).saturating_sub(number(from_end)?)),
            None => number(text)?.checked_sub(1),
        };
        let span = |text: &str| number(text.strip_prefix("span ")?);
        let span = span(start).or(span(end)).unwrap_or(1).max(1);
        match (line(start), line(end)) {
            (Some(start), Some(end)) => {
                Self { first: Some(start.min(end)), span: start.abs_diff(end).max(1) }
            }
            (None, Some(end)) => Self { first: Some(end.saturating_sub(span)), span },
            (first, None) => Self { first, span },
        }
    }
}

/// The value of `grid-auto-flow`.
#[derive(Clone, Copy)]
pub struct Flow {
    /// The axis that is filled first: `X` for `row`.
    pub along: Axis,
    pub is_dense: bool,
    /// The number of tracks on that axis, before any child adds more.
    pub track_count: usize,
}

/// The cells that are taken. A line is a row for the flow `row`.
struct Cells {
    width: usize,
    taken: Vec<bool>,
    /// All the cells before this one are taken.
    first_free: usize,
}

impl Cells {
    fn is_free(&self, cell: usize, along: usize, lines: usize) -> bool {
        let is_free = |index: usize| self.taken.get(index) != Some(&true);
        cell % self.width + along <= self.width
            && (0..lines)
                .all(|line| (0..along).all(|step| is_free(cell + line * self.width + step)))
    }

    fn take(&mut self, cell: usize, along: usize, lines: usize) {
        for start in (0..lines).map(|line| cell + line * self.width) {
            self.taken.resize(self.taken.len().max(start + along), false);
            self.taken[start..start + along].fill(true);
        }
        while self.taken.get(self.first_free) == Some(&true) {
            self.first_free += 1;
        }
    }
}

/// The first track of each child on each axis. It is `None` for one that is pushed past the last track of its line.
pub fn place(children: &[PerAxis<Request>], flow: Flow) -> Vec<Option<PerAxis<usize>>> {
    let (along, across) = (flow.along, flow.along.other());
    let end_of = |child: &PerAxis<Request>| child[along].first.unwrap_or(0) + child[along].span;
    let width = children.iter().map(end_of).fold(flow.track_count.max(1), usize::max);
    let mut cells = Cells { width, taken: Vec::new(), first_free: 0 };
    let (mut places, mut cursor) = (vec![None; children.len()], 0);
    // Children with both tracks go first, then those with a line, and then the rest.
    let turn_of = |child: &PerAxis<Request>| match (child[across].first, child[along].first) {
        (Some(_), Some(_)) => 0,
        (Some(_), None) => 1,
        (None, _) => 2,
    };
    for turn in 0..3 {
        for (child, place) in
            children.iter().zip(&mut places).filter(|(child, _)| turn_of(child) == turn)
        {
            let fits = |cell: &usize| cells.is_free(*cell, child[along].span, child[across].span);
            let from = if flow.is_dense { cells.first_free } else { cursor };
            let found = match (child[across].first, child[along].first) {
                (Some(line), Some(first)) => Some(line * width + first),
                (Some(line), None) => (line * width..(line + 1) * width).find(fits),
                (None, first) => (from..)
                    .filter(|cell| first.is_none_or(|first| cell % width == first))
                    .find(fits),
            };
            let Some(cell) = found else { continue };
            cells.take(cell, child[along].span, child[across].span);
            if turn == 2 {
                cursor = cell;
            }
            *place =
                Some(PerAxis::from_fn(
                    |axis| if axis == along { cell % width } else { cell / width },
                ));
        }
    }
    places
}

/// Whether each child is in collapsed tracks only, on either axis.
pub fn hidden(
    children: &[PerAxis<Request>],
    flow: Flow,
    tracks: &PerAxis<GridTracks>,
) -> Vec<bool> {
    let mut hidden = Vec::new();
    for (child, place) in children.iter().zip(place(children, flow)) {
        let is_hidden_on = |axis| {
            place.is_some_and(|first| is_hidden(&tracks[axis], first[axis], child[axis].span))
        };
        hidden.push(Axis::BOTH.into_iter().any(is_hidden_on));
    }
    hidden
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each child is a `grid-area`, and each place is a row and a column from 1.
    fn places(areas: &[&str], along: Axis, is_dense: bool) -> Vec<(usize, usize)> {
        let request = |area: &&str| {
            let parts: Vec<&str> = area.split('/').chain(["auto"; 3]).collect();
            PerAxis {
                y: Request::parse(parts[0], parts[2], 3),
                x: Request::parse(parts[1], parts[3], 3),
            }
        };
        let children: Vec<_> = areas.iter().map(request).collect();
        let places = place(&children, Flow { along, is_dense, track_count: 3 });
        places.into_iter().map(|place| place.map_or((0, 0), |at| (at.y + 1, at.x + 1))).collect()
    }

    #[test]
    fn children_flow_around_spans_and_placed_siblings() {
        let wide = "auto/auto/span 1/span 2";
        assert_eq!(places(&[wide, wide, "auto"], Axis::X, false), [(1, 1), (2, 1), (2, 3)]);
        assert_eq!(places(&[wide, wide, "auto"], Axis::X, true), [(1, 1), (2, 1), (1, 3)]);
        assert_eq!(
            places(&["auto", "1/1/2/-1", "2/auto"], Axis::X, false),
            [(2, 2), (1, 1), (2, 1)]
        );
        assert_eq!(places(&["auto/3", "auto/1", "auto"], Axis::X, false), [(1, 3), (2, 1), (2, 2)]);
        assert_eq!(
            places(&["auto", "1/1", "auto", "auto"], Axis::Y, false),
            [(2, 1), (1, 1), (3, 1), (1, 2)]
        );
    }
}
