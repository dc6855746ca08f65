use crate::attached::{Live, css::Length};

type Gap = Option<Live<Length>>;

/// The props `gap`, `row_gap` and `column_gap`.
#[derive(Clone)]
pub struct Gaps([Gap; 3]);

impl Gaps {
    pub fn new(gap: Gap, row_gap: Gap, column_gap: Gap) -> Self {
        Self([row_gap, column_gap, gap])
    }

    pub fn is_fixed(&self) -> bool {
        self.0.iter().flatten().all(Live::is_fixed)
    }

    pub fn widths(&self) -> Vec<u32> {
        let mut all = Vec::new();
        self.0.iter().flatten().for_each(|gap| all.append(&mut gap.widths()));
        all
    }

    /// Between rows for axis 0, and between columns for 1.
    pub fn get(&self, axis: usize, width: Option<u32>) -> Option<Length> {
        let given = |at: usize| self.0[at].as_ref()?.at_width(width);
        given(axis).or_else(|| given(2))
    }
}
