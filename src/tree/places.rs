//! Where a drop or a key puts some rows of a tree. There is no DOM here.

use super::outline::Outline;

/// The top and the bottom of a folder's row that mean beside it, each as a share of its height.
const EDGE: f64 = 0.3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// `None` is the top level.
    pub parent: Option<usize>,
    /// A sibling that does not move. `None` is the end.
    pub before: Option<usize>,
}

/// How a place is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Marker {
    Inside(usize),
    Above { row: usize, level: usize },
    Below { row: usize, level: usize },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Up,
    Down,
    Out,
    In,
}

/// Some rows that are about to move.
pub struct Moving<'a> {
    outline: &'a Outline,
    /// In the order shown, and none inside another.
    pub rows: Vec<usize>,
}

impl<'a> Moving<'a> {
    pub fn new(outline: &'a Outline, are_chosen: &[bool]) -> Self {
        let (mut rows, mut index) = (Vec::new(), 0);
        while let Some(is_chosen) = are_chosen.get(index) {
            rows.extend(is_chosen.then_some(index));
            index = if *is_chosen { outline.nodes[index].end } else { index + 1 };
        }
        Self { outline, rows }
    }

    /// The moving row that is `index`, or is around it.
    fn around(&self, index: usize) -> Option<usize> {
        let row = self.rows[self.rows.partition_point(|row| *row <= index).checked_sub(1)?];
        (index < self.outline.nodes[row].end).then_some(row)
    }

    /// The place in `parent` in front of its first row from `index` on.
    fn place_from(&self, parent: Option<usize>, index: usize) -> Place {
        let mut siblings = self.outline.children(parent);
        Place { parent, before: siblings.find(|it| *it >= index && self.around(*it).is_none()) }
    }

    fn place_before(&self, row: usize) -> Place {
        self.place_from(self.outline.nodes[row].parent, row)
    }

    fn place_after(&self, row: usize) -> Place {
        self.place_from(self.outline.nodes[row].parent, row + 1)
    }

    /// Whether anything would change, with no folder going into itself.
    pub fn is_move(&self, place: Place) -> bool {
        let Some(first) = self.rows.first() else { return false };
        let as_it_is = self.outline.children(place.parent).skip_while(|row| row != first);
        let as_it_would_be = self.rows.iter().copied().chain(place.before);
        let length = self.rows.len() + 1;
        place.parent.is_none_or(|parent| self.around(parent).is_none())
            && !as_it_is.take(length).eq(as_it_would_be)
    }

    /// The place for a pointer over `row`, at a share `down` of its height, and at the indentation of `level`.
    pub fn drop_on(&self, row: usize, down: f64, level: usize) -> Option<(Place, Marker)> {
        let Outline { nodes, shown_as } = self.outline;
        let look = nodes[row].look;
        let last_in_sight = |folder: usize| shown_as[nodes[folder].end - 1];
        let edge = if look.is_open.is_some() { EDGE } else { 0.5 };
        let found = if down < edge {
            (self.place_before(row), Marker::Above { row, level: look.level })
        } else if down < 1.0 - edge {
            (Place { parent: Some(row), before: None }, Marker::Inside(row))
        } else {
            // Under the last row of a folder, the place may be after that folder too.
            let ends_here = |folder: &usize| {
                last_in_sight(*folder) == row && nodes[*folder].look.level >= level
            };
            let after = self.outline.ancestors(row).take_while(ends_here).last().unwrap_or(row);
            (
                self.place_after(after),
                Marker::Below { row: last_in_sight(after), level: nodes[after].look.level },
            )
        };
        // The last row of a folder can be dragged out of it by going sideways.
        let is_stepping_out = matches!(found.1, Marker::Below { level, .. } if self.around(row).is_some_and(|it| level < nodes[it].look.level));
        ((self.around(row).is_none() || is_stepping_out) && self.is_move(found.0)).then_some(found)
    }

    /// For the room under all rows.
    pub fn drop_at_end(&self) -> Option<(Place, Marker)> {
        let (place, row) = (Place { parent: None, before: None }, *self.outline.shown_as.last()?);
        self.is_move(place).then_some((place, Marker::Below { row, level: 1 }))
    }

    /// The places that a key on the row `focused` leads to, from the nearest.
    pub fn toward(&self, focused: usize, step: Step) -> Vec<Place> {
        let Some(own) = self.around(focused) else { return Vec::new() };
        let parent = self.outline.nodes[own].parent;
        let others: Vec<_> =
            self.outline.children(parent).filter(|it| self.around(*it).is_none()).collect();
        let (above, below) = others.split_at(others.partition_point(|it| *it < own));
        let before = |row: Option<&usize>| Place { parent, before: row.copied() };
        match step {
            Step::Up => above.iter().rev().map(|row| before(Some(row))).collect(),
            Step::Down => (1..=below.len()).map(|next| before(below.get(next))).collect(),
            Step::Out => parent.map(|folder| self.place_after(folder)).into_iter().collect(),
            Step::In => {
                let folder =
                    above.last().filter(|it| self.outline.nodes[**it].look.is_open.is_some());
                folder.map(|it| Place { parent: Some(*it), before: None }).into_iter().collect()
            }
        }
    }
}
