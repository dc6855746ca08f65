//! The props `gap`, `row_gap` and `column_gap`.

use crate::{
    attached::{Breakpoint, Live},
    css::Length,
    dom::{Axis, PerAxis},
};

type Gap = Option<Live<Length>>;

#[derive(Clone)]
pub struct Gaps {
    both: Gap,
    each: PerAxis<Gap>,
}

impl Gaps {
    pub fn new(gap: Gap, row_gap: Gap, column_gap: Gap) -> Self {
        Self { both: gap, each: PerAxis { x: column_gap, y: row_gap } }
    }

    fn given(&self) -> impl Iterator<Item = &Live<Length>> {
        [&self.each.y, &self.each.x, &self.both].into_iter().flatten()
    }

    pub fn is_fixed(&self) -> bool {
        self.given().all(Live::is_fixed)
    }

    pub fn widths(&self) -> Vec<Breakpoint> {
        self.given().flat_map(Live::widths).collect()
    }

    pub fn get(&self, axis: Axis, width: Option<Breakpoint>) -> Option<Length> {
        let at_width = |gap: &Gap| gap.as_ref()?.at_width(width);
        at_width(&self.each[axis]).or_else(|| at_width(&self.both))
    }
}
