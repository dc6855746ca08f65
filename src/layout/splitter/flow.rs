//! CSS's automatic placement. A browser does not say which cell it gave a child.

use std::ops::Range;

/// A child's first track, if it names one, and its span. First across the flow, then along it.
pub(super) type Wish = [(Option<usize>, usize); 2];

pub(super) type Area = [Range<usize>; 2];

/// Places children in lines of `count` cells, by section 8.5 of CSS Grid Layout.
pub(super) fn place(wishes: &[Wish], mut count: usize, is_dense: bool) -> Vec<Area> {
    // Until it is placed, a child has an empty area, which overlaps nothing.
    let mut areas: Vec<Area> = vec![[0..0, 0..0]; wishes.len()];
    let area =
        |wish: &Wish, line: usize, cell: usize| [line..line + wish[0].1, cell..cell + wish[1].1];
    let is_free = |areas: &[Area], new: &Area| {
        !areas.iter().any(|it| (0..2).all(|n| it[n].start < new[n].end && new[n].start < it[n].end))
    };
    for has_cell in [true, false] {
        for (at, wish) in wishes.iter().enumerate() {
            if let Some(line) = wish[0].0.filter(|_| wish[1].0.is_some() == has_cell) {
                let first_free = || (0..).find(|cell| is_free(&areas, &area(wish, line, *cell)));
                areas[at] = area(wish, line, wish[1].0.or_else(first_free).unwrap_or(0));
            }
            count = count.max(areas[at][1].end).max(wish[1].0.unwrap_or(0) + wish[1].1);
        }
    }
    let mut cursor = 0;
    for (at, wish) in wishes.iter().enumerate().filter(|(_, wish)| wish[0].0.is_none()) {
        let area_at = |next: usize| area(wish, next / count, next % count);
        let fits = |next: &usize| {
            let new = area_at(*next);
            wish[1].0.is_none_or(|cell| cell == new[1].start)
                && new[1].end <= count
                && is_free(&areas, &new)
        };
        cursor = (if is_dense { 0 } else { cursor }..).find(fits).unwrap_or(cursor);
        areas[at] = area_at(cursor);
    }
    areas
}
