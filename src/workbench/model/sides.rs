//! Finds the group that a new tool joins.

use super::Model;
use crate::{
    css::Number,
    props::Dock,
    workbench::layout::{Group, Rect, axis_of, is_at_start, rects_if_shown},
};

const TOLERANCE: f64 = 1e-9;

impl Model {
    /// The index of the group for a new tool of `side`. `None` if it needs a new one.
    ///
    /// A group that such tools have left is used again, so that the tree does not grow with each fresh key.
    pub(super) fn group_at(&self, side: Dock, size: Option<Number>) -> Option<usize> {
        let groups = self.layout.root.groups();
        let rects = rects_if_shown(&self.layout.root, &|group| self.takes_room(group));
        let first = |test: &dyn Fn(&Group, Rect) -> bool| {
            let mut all = groups.iter().zip(&rects);
            all.position(|(group, rect)| {
                !group.is_center && touches(*rect, side) && test(group, *rect)
            })
        };
        first(&|group, _| {
            group.has_panel(&|name| self.is_shown(name) && self.side_of(name) == Some(side))
        })
        .or_else(|| {
            first(&|group, rect| !self.has_tabs(group) && self.was_for(group, rect, side, size))
        })
    }

    pub(super) fn side_of(&self, name: &str) -> Option<Dock> {
        self.known(name)?.side
    }

    /// Whether a group with no tabs was made for tools of this side and size.
    fn was_for(&self, group: &Group, rect: Rect, side: Dock, size: Option<Number>) -> bool {
        if group.has_panel(&|name| self.known(name).is_some()) {
            group.has_panel(&|name| {
                self.known(name).is_some_and(|it| (it.side, it.size) == (Some(side), size))
            })
        } else {
            // Its panels closed before a reload, so only its shape tells what it was for.
            size.is_none() && is_strip(rect, side)
        }
    }
}

fn touches(rect: Rect, side: Dock) -> bool {
    let (start, size) = (rect.start[axis_of(side)].fraction, rect.size[axis_of(side)].fraction);
    if is_at_start(side) { start < TOLERANCE } else { start + size > 1.0 - TOLERANCE }
}

/// Whether `rect` is longer along `side` than it is thick.
fn is_strip(rect: Rect, side: Dock) -> bool {
    rect.size[axis_of(side)].fraction < 0.5 && rect.size[axis_of(side).other()].fraction >= 0.5
}
