//! The arithmetic of moving the edge between two tracks.

use crate::{
    attached::css::Number,
    grid::{GridTracks, Size},
};

#[derive(Clone, PartialEq)]
pub(super) struct Pair {
    pub tracks: GridTracks,
    /// The pixels of every track.
    sizes: Vec<f64>,
    indexes: [usize; 2],
}

impl Pair {
    pub fn new(tracks: GridTracks, sizes: Vec<f64>, indexes: [usize; 2]) -> Option<Self> {
        (indexes[1] < tracks.len().min(sizes.len())).then_some(Self { tracks, sizes, indexes })
    }

    fn pair_sizes(&self) -> [f64; 2] {
        self.indexes.map(|at| self.sizes[at])
    }

    /// How far the edge can move back, as a negative number, and onward.
    fn reach(&self) -> (f64, f64) {
        let [first, second] = self.indexes.map(|at| &self.tracks[at]);
        let [first_size, second_size] = self.pair_sizes();
        let ((first_min, first_max), (second_min, second_max)) = (first.bounds(), second.bounds());
        let (mut back, mut onward) = (first_min - first_size, first_max - first_size);
        if first.weight().is_some() || second.weight().is_some() {
            (back, onward) =
                (back.max(second_size - second_max), onward.min(second_size - second_min));
        } else {
            // The second keeps its size and is pushed along, as far as the stars can give way.
            let stars = self.tracks.iter().zip(&self.sizes).filter(|(it, _)| it.weight().is_some());
            let spare = stars.map(|(star, size)| size - star.bounds().0).reduce(|a, b| a + b);
            onward = onward.min(spare.unwrap_or(second_size.max(first_size)));
        }
        (back.min(0.0), onward.max(0.0))
    }

    /// The first track's least, present and most share of the two.
    pub fn percents(&self) -> [u8; 3] {
        let ([first, second], (back, onward)) = (self.pair_sizes(), self.reach());
        [back, 0.0, onward]
            .map(|by| (((first + by) / (first + second) * 100.0 + 0.5) as u8).min(100))
    }

    pub fn moved(&self, pixels: f64) -> GridTracks {
        let (back, onward) = self.reach();
        let by = pixels.max(back).min(onward);
        let mut tracks = self.tracks.to_vec();
        if by.abs() < 0.01 {
            return tracks.into();
        }
        let ([first, second], [first_size, second_size]) = (self.indexes, self.pair_sizes());
        let fixed = |size: f64| Size::Fixed((((size * 100.0 + 0.5) as u64) as f64 / 100.0).into());
        match (tracks[first].weight(), tracks[second].weight()) {
            (Some(first_weight), Some(second_weight)) => {
                let both = first_size + second_size;
                let sum = self.weight_of(both).unwrap_or(first_weight + second_weight);
                let weight = Number::nearest(sum * (first_size + by) / both);
                tracks[first].size = Size::Star(weight, None);
                tracks[second].size =
                    Size::Star(Number::nearest((sum - weight.get()).max(0.0)), None);
            }
            (None, _) => tracks[first].size = fixed(first_size + by),
            (_, None) => tracks[second].size = fixed(second_size - by),
        }
        tracks.into()
    }

    /// When a bound holds one of the pair, their weights no longer say their size. Then the weight
    /// for `pixels` comes from a star that is free, so that it stays as it is.
    fn weight_of(&self, pixels: f64) -> Option<f64> {
        let is_free = |at: &usize| {
            let (min, max) = self.tracks[*at].bounds();
            self.tracks[*at].weight().is_some() && (min + 0.5..max - 0.5).contains(&self.sizes[*at])
        };
        if self.indexes.iter().all(is_free) {
            return None;
        }
        let mut others =
            (0..self.tracks.len().min(self.sizes.len())).filter(|at| !self.indexes.contains(at));
        let free = others.find(is_free)?;
        Some(pixels * self.tracks[free].weight()? / self.sizes[free])
    }
}
