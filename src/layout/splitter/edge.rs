//! The edge that a splitter moves: which tracks give way, and what they become.

use super::{
    limits::with_pixels,
    panes::{self, HAIR, Input, Pane},
};
use crate::{
    attached::css::Number,
    layout::grid::{GridTrack, GridTracks, Size},
};

#[derive(Clone, PartialEq)]
pub(super) struct Edge {
    pub tracks: GridTracks,
    /// One for each track.
    pub panes: Vec<Pane>,
    pub neighbours: [usize; 2],
    /// The pixels of the Grid that no track takes.
    pub slack: f64,
    pub cascades: bool,
}

impl Edge {
    /// The tracks that are stars and open, with their weights.
    fn stars(&self) -> impl Iterator<Item = (usize, f64)> {
        let open = self.tracks.iter().enumerate().filter(|(_, track)| !track.is_collapsed);
        open.filter_map(|(at, track)| Some((at, track.weight()?)))
    }

    /// Of two fixed tracks the second is pushed along, if there is room for that: this much.
    fn room_to_push(&self) -> Option<f64> {
        let [first, second] = self.neighbours;
        let is_held = self.cascades
            || self.tracks[first].weight().is_some()
            || self.panes[second].shut.is_some()
            || self.stars().any(|(at, _)| at <= second || self.panes[at].is_locked);
        let spare = self.stars().map(|(at, _)| self.panes[at].size - self.panes[at].min);
        let spare = spare.reduce(|a, b| a + b).or((self.slack > 0.0).then_some(0.0));
        Some(spare.filter(|_| !is_held)? + self.slack)
    }

    fn sizes_after(&self, by: f64, input: Input) -> Option<Vec<f64>> {
        let ([first, second], push) = (self.neighbours, self.room_to_push());
        let mut panes = self.panes.clone();
        for (at, (pane, track)) in panes.iter_mut().zip(&*self.tracks).enumerate() {
            // A bar that fits its content is no pane.
            let gives_way = self.cascades && *track != GridTrack::auto();
            let is_between = first < at && at < second;
            pane.is_locked |=
                is_between || !(at == first || at == second && push.is_none() || gives_way);
        }
        let room = |size| Pane { size, min: 0.0, max: f64::INFINITY, shut: None, is_locked: false };
        panes.extend(push.map(room));
        let mut sizes = panes::moved(&panes, second, by, input)?;
        sizes.truncate(self.panes.len());
        Some(sizes)
    }

    /// The first track's least, present and most share of the two.
    pub fn percents(&self) -> [u8; 3] {
        let [first, second] = self.neighbours.map(|at| self.panes[at].size);
        [-1e9, 0.0, 1e9].map(|by| {
            let size = self.sizes_after(by, Input::Key).map_or(first, |it| it[self.neighbours[0]]);
            ((size / (first + second) * 100.0 + 0.5) as u8).min(100)
        })
    }

    /// The tracks with a neighbour that is shut opened, or else with one that can shut, shut.
    pub fn toggled(&self) -> Option<GridTracks> {
        let can_shut = |at: &usize| self.panes[*at].shut.is_some() && !self.tracks[*at].is_locked;
        let mut candidates = self.neighbours.into_iter().filter(can_shut);
        let at =
            candidates.clone().find(|at| self.tracks[*at].is_collapsed).or(candidates.next())?;
        let mut tracks = self.tracks.clone();
        tracks.toggle(at + 1);
        Some(tracks)
    }

    pub fn moved(&self, by: f64, input: Input) -> Option<GridTracks> {
        let sizes = self.sizes_after(by, input)?;
        let (mut tracks, mut stars) = (self.tracks.to_vec(), Vec::new());
        for (at, (track, pane)) in tracks.iter_mut().zip(&self.panes).enumerate() {
            if (sizes[at] - pane.size).abs() < HAIR / 5.0 {
                continue;
            }
            // Beside slack, a star that shrank would only fill up again.
            let stays_a_star =
                track.weight().is_some() && (self.slack == 0.0 || track.is_collapsed);
            track.is_collapsed = pane.is_shut_at(sizes[at]);
            if stays_a_star {
                stars.push(at);
            } else if !track.is_collapsed {
                *track = with_pixels(track, sizes[at]);
            }
        }
        self.weigh(&mut tracks, &sizes, &stars);
        Some(tracks.into())
    }

    /// Gives the `changed` stars the weights at which all are drawn at `sizes`.
    fn weigh(&self, tracks: &mut [GridTrack], sizes: &[f64], changed: &[usize]) {
        let is_star = |at: &usize| tracks[*at].weight().is_some();
        let stars: Vec<usize> = (0..tracks.len()).filter(is_star).collect();
        if changed.is_empty() || matches!(*stars, [only] if tracks[only].weight() != Some(0.0)) {
            return;
        }
        // Only a star that no limit holds tells how many pixels one of weight is.
        let free = self.stars().find(|(at, weight)| {
            let Pane { size, min, max, .. } = self.panes[*at];
            *weight > 0.0 && (min + 0.5..max - 0.5).contains(&size)
        });
        let open = stars.iter().filter(|at| !tracks[**at].is_collapsed);
        let shared: f64 = open.map(|at| sizes[*at]).sum();
        let unit = match free {
            Some((at, weight)) => self.panes[at].size / weight,
            None => shared.max(1.0) / self.stars().map(|(_, weight)| weight).sum::<f64>().max(1.0),
        };
        for at in stars {
            let (track, before) = (&mut tracks[at], self.panes[at].size);
            let is_due =
                changed.contains(&at) || free.is_none() && !track.is_collapsed && !track.is_locked;
            let size = match track.is_collapsed {
                // When it opens, it takes its share from the rest.
                true if shared + sizes[at] > before + 1.0 => {
                    before * shared / (shared + sizes[at] - before)
                }
                true => continue,
                false => sizes[at],
            };
            if is_due {
                track.size = Size::Star(Number::nearest(size / unit), None);
            }
        }
    }
}
