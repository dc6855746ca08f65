//! Moving the divider between groups, with the arithmetic of a GridSplitter.

use std::sync::Arc;

use super::{
    layout::{Divider, WorkbenchLayout},
    screen::Screen,
    state::{Size, State},
};
use crate::{
    dom::{Point, drag::Gesture},
    layout::splitter::panes::{self, Input, Pane},
};

/// A panel with no `min_size` keeps this much, so that its group can still be used.
const MIN_PIXELS: f64 = 32.0;

/// A divider, with the pixels of its two sides.
pub(super) struct Resize {
    pub divider: Divider,
    sides: [Pane; 2],
}

impl Resize {
    pub fn new(screen: &Screen, index: usize, size: Size) -> Option<Self> {
        let divider = screen.dividers.get(index)?.clone();
        let axis = divider.axis;
        let side = |index: usize| {
            let (fraction, mut min) = (divider.sides[index][axis].size(), 0.0_f64);
            for group in &screen.groups[divider.groups[index].clone()] {
                let panels = group.keys.iter().filter_map(|key| screen.panels.with_key(*key));
                let pixels = panels.map(|panel| panel.min_size(axis)).fold(MIN_PIXELS, f64::max);
                // The groups on one side shrink in proportion.
                let share = group.rect[axis].size() / fraction;
                min = min.max((pixels + axis.pick(0.0, size.tab_row_height)) / share);
            }
            let size = fraction * size.whole[axis];
            Pane {
                size,
                min: min.min(size),
                max: f64::INFINITY,
                collapsed_size: None,
                is_locked: false,
            }
        };
        Some(Self { sides: [side(0), side(1)], divider })
    }

    /// The first side's share after the divider is asked to move by `pixels`.
    pub fn share_after(&self, pixels: f64) -> f64 {
        match panes::moved(&self.sides, 1, pixels, Input::Pointer).as_deref() {
            Some([first, second]) if first + second > 0.0 => first / (first + second),
            _ => self.divider.share(),
        }
    }

    pub fn move_by(&self, pixels: f64, state: &State) {
        state.edit(&|layout| layout.resize(&self.divider, self.share_after(pixels)));
    }

    /// Goes back to the share in the first layout, or to halves if that had no such divider.
    pub fn reset(&self, screen: &Screen, state: &State) {
        let first = state.first_layout().tile(&|name| screen.panels.has(name));
        let has_same_sides = |old: &&Divider| {
            let shares_a_panel = |side: usize| {
                let is_still_there = |name: &String| {
                    let group = screen
                        .panels
                        .named(name)
                        .and_then(|panel| screen.group_index(panel.item.key()));
                    group.is_some_and(|group| self.divider.groups[side].contains(&group))
                };
                let groups = &first.groups[old.groups[side].clone()];
                groups.iter().any(|group| group.panels().iter().any(is_still_there))
            };
            old.axis == self.divider.axis && shares_a_panel(0) && shares_a_panel(1)
        };
        let share = first.dividers.iter().rfind(has_same_sides).map_or(0.5, Divider::share);
        let [first, second] = self.sides.map(|side| side.size);
        self.move_by(share * (first + second) - first, state);
    }
}

pub(super) struct SeparatorDrag {
    pub state: Arc<State>,
    pub resize: Resize,
    /// The layout's pixels for one pixel of the pointer. It is negative in a right-to-left row.
    pub scale: f64,
    pub layout_before: WorkbenchLayout,
}

impl Gesture for SeparatorDrag {
    fn moved(&mut self, from: Point, to: Point) {
        let axis = self.resize.divider.axis;
        self.resize.move_by((to[axis] - from[axis]) * self.scale, &self.state);
    }

    fn released(self: Box<Self>) {}

    fn cancelled(self: Box<Self>) {
        self.state.set_layout(self.layout_before);
    }

    fn release_missed(self: Box<Self>) {}
}
