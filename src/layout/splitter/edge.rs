//! The edge that a splitter moves: which tracks give way, and what they become.

use super::panes::{self, Input, Pane, TOLERANCE};
use crate::{
    css::Number,
    layout::grid::{GridTrack, GridTracks, Size, with_pixels},
};

#[derive(Clone, PartialEq)]
pub(super) struct Edge {
    pub tracks: GridTracks,
    /// One for each track.
    pub panes: Vec<Pane>,
    pub neighbours: [usize; 2],
    /// The pixels of the Grid that no track takes.
    pub free_space: f64,
    pub cascades: bool,
}

impl Edge {
    /// The star tracks that are not collapsed, with their weights.
    fn stars(&self) -> impl Iterator<Item = (usize, f64)> {
        let open = self.tracks.iter().enumerate().filter(|(_, track)| !track.is_collapsed);
        open.filter_map(|(index, track)| Some((index, track.weight()?)))
    }

    /// If both neighbours have fixed sizes, the second is pushed along. Returns the room for that.
    fn room_to_push(&self) -> Option<f64> {
        let [first, second] = self.neighbours;
        let is_held = self.cascades
            || self.tracks[first].weight().is_some()
            || self.panes[second].collapsed_size.is_some()
            || self.stars().any(|(index, _)| index <= second || self.panes[index].is_locked);
        let spare = self.stars().map(|(index, _)| self.panes[index].size - self.panes[index].min);
        let spare = spare.reduce(|a, b| a + b).or((self.free_space > 0.0).then_some(0.0));
        Some(spare.filter(|_| !is_held)? + self.free_space)
    }

    fn sizes_after(&self, by: f64, input: Input) -> Option<Vec<f64>> {
        let ([first, second], push) = (self.neighbours, self.room_to_push());
        let mut panes = self.panes.clone();
        for (index, (pane, track)) in panes.iter_mut().zip(&*self.tracks).enumerate() {
            // An `Auto` track, such as a toolbar, keeps its size.
            let gives_way = self.cascades && *track != GridTrack::auto();
            let is_between = first < index && index < second;
            pane.is_locked |=
                is_between || !(index == first || index == second && push.is_none() || gives_way);
        }
        let room = |size| Pane {
            size,
            min: 0.0,
            max: f64::INFINITY,
            collapsed_size: None,
            is_locked: false,
        };
        panes.extend(push.map(room));
        let mut sizes = panes::moved(&panes, second, by, input)?;
        sizes.truncate(self.panes.len());
        Some(sizes)
    }

    /// The first neighbour's minimum, current and maximum share of the two, in percent.
    pub fn percentages(&self) -> [u8; 3] {
        let [first, second] = self.neighbours.map(|index| self.panes[index].size);
        [-1e9, 0.0, 1e9].map(|by| {
            let size =
                self.sizes_after(by, Input::Key).map_or(first, |sizes| sizes[self.neighbours[0]]);
            ((size / (first + second) * 100.0 + 0.5) as u8).min(100)
        })
    }

    /// The tracks after expanding a collapsed neighbour, or else after collapsing one that can collapse.
    pub fn toggled(&self) -> Option<GridTracks> {
        let can_collapse = |index: &usize| {
            self.panes[*index].collapsed_size.is_some() && !self.tracks[*index].is_locked
        };
        let mut candidates = self.neighbours.into_iter().filter(can_collapse);
        let index = candidates
            .clone()
            .find(|index| self.tracks[*index].is_collapsed)
            .or(candidates.next())?;
        let mut tracks = self.tracks.clone();
        tracks.toggle(index + 1);
        Some(tracks)
    }

    pub fn moved(&self, by: f64, input: Input) -> Option<GridTracks> {
        let sizes = self.sizes_after(by, input)?;
        let (mut tracks, mut stars) = (self.tracks.to_vec(), Vec::new());
        for (index, (track, pane)) in tracks.iter_mut().zip(&self.panes).enumerate() {
            if (sizes[index] - pane.size).abs() < TOLERANCE / 5.0 {
                continue;
            }
            // Beside free space, a star that shrank would only fill up again.
            let stays_a_star =
                track.weight().is_some() && (self.free_space == 0.0 || track.is_collapsed);
            track.is_collapsed = pane.is_collapsed_at(sizes[index]);
            if stays_a_star {
                stars.push(index);
            } else if !track.is_collapsed {
                *track = with_pixels(track, sizes[index]);
            }
        }
        self.update_weights(&mut tracks, &sizes, &stars);
        Some(tracks.into())
    }

    /// Gives the `changed` stars the weights at which all are drawn at `sizes`.
    fn update_weights(&self, tracks: &mut [GridTrack], sizes: &[f64], changed: &[usize]) {
        let is_star = |index: &usize| tracks[*index].weight().is_some();
        let stars: Vec<usize> = (0..tracks.len()).filter(is_star).collect();
        if changed.is_empty() || matches!(*stars, [only] if tracks[only].weight() != Some(0.0)) {
            return;
        }
        // Only a star that is not at a limit tells how many pixels a weight of 1 is.
        let free = self.stars().find(|(index, weight)| {
            let Pane { size, min, max, .. } = self.panes[*index];
            *weight > 0.0 && (min + 0.5..max - 0.5).contains(&size)
        });
        let open = stars.iter().filter(|index| !tracks[**index].is_collapsed);
        let shared: f64 = open.map(|index| sizes[*index]).sum();
        let unit = match free {
            Some((index, weight)) => self.panes[index].size / weight,
            None => shared.max(1.0) / self.stars().map(|(_, weight)| weight).sum::<f64>().max(1.0),
        };
        for index in stars {
            let (track, before) = (&mut tracks[index], self.panes[index].size);
            let needs_weight = changed.contains(&index)
                || free.is_none() && !track.is_collapsed && !track.is_locked;
            let size = match track.is_collapsed {
                // When it expands, it takes its share from the rest.
                true if shared + sizes[index] > before + 1.0 => {
                    before * shared / (shared + sizes[index] - before)
                }
                true => continue,
                false => sizes[index],
            };
            if needs_weight {
                track.size = Size::Star(Number::nearest(size / unit), None);
            }
        }
    }
}
