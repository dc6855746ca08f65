//! From the tree to rectangles, as fractions of the whole.

use std::ops::Range;

use super::{
    WorkbenchLayout,
    tree::{Group, Node},
};
use crate::dom::{Axis, PerAxis, Span};

/// `x` runs from the inline start, which is the right in right-to-left text.
pub type Rect = PerAxis<Span>;

pub const WHOLE: Rect =
    PerAxis { x: Span { start: 0.0, end: 1.0 }, y: Span { start: 0.0, end: 1.0 } };

/// One group of tabs in a [`WorkbenchLayout`].
#[derive(Clone, Debug, PartialEq)]
pub struct WorkbenchGroup {
    group: Group,
    pub(crate) rect: Rect,
}

impl WorkbenchGroup {
    /// The keys of its panels, in the order of their tabs. There is at least one.
    pub fn panels(&self) -> &[String] {
        &self.group.panels
    }

    /// The key of the panel that shows.
    pub fn selected(&self) -> &str {
        &self.group.panels[self.group.selected]
    }

    /// Its x, y, width and height, as fractions of the whole, when no group is maximized.
    pub fn bounds(&self) -> [f64; 4] {
        [self.rect.x.start, self.rect.y.start, self.rect.x.size(), self.rect.y.size()]
    }

    /// Whether it covers the other groups.
    pub fn is_maximized(&self) -> bool {
        self.group.is_maximized
    }

    pub(crate) fn position(&self, panel: &str) -> Option<usize> {
        self.group.position(panel)
    }

    /// The first of the largest `groups` that pass `test`.
    pub(crate) fn largest<'a>(
        groups: &'a [Self],
        test: &dyn Fn(&Self) -> bool,
    ) -> Option<&'a Self> {
        let area = |group: &Self| group.rect.x.size() * group.rect.y.size();
        let candidates = groups.iter().filter(|group| test(group));
        candidates.reduce(|best, other| if area(other) > area(best) { other } else { best })
    }
}

/// The line between two neighbouring members of a row or column.
#[derive(Clone, PartialEq)]
pub struct Divider {
    /// The axis along which it moves.
    pub axis: Axis,
    pub sides: [Rect; 2],
    /// The groups on each side, as indexes into [`Tiling::groups`].
    pub groups: [Range<usize>; 2],
    pub(super) path: Vec<usize>,
    pub(super) members: [usize; 2],
}

impl Divider {
    /// The first side's share of the room that both have.
    pub fn share(&self) -> f64 {
        let [first, second] = self.sides.map(|side| side[self.axis].size());
        first / (first + second)
    }
}

#[derive(Default, PartialEq)]
pub struct Tiling {
    pub groups: Vec<WorkbenchGroup>,
    /// An inner divider comes before the one around it.
    pub dividers: Vec<Divider>,
}

type IsPresent<'a> = &'a dyn Fn(&str) -> bool;

impl WorkbenchLayout {
    /// A panel that is not present has no tab, and a group with no such panel takes no room.
    pub(crate) fn tile(&self, is_present: IsPresent) -> Tiling {
        let mut tiling = Tiling::default();
        if self.root.has_panel(is_present) {
            tiling.add(&self.root, WHOLE, &mut Vec::new(), is_present);
        }
        tiling
    }
}

impl Tiling {
    fn add(&mut self, node: &Node, rect: Rect, path: &mut Vec<usize>, is_present: IsPresent) {
        let (axis, members) = match node {
            Node::Split(axis, members) => (*axis, members),
            Node::Group(group) => {
                let mut group = group.clone();
                group.retain(&mut |panel| is_present(panel));
                return self.groups.push(WorkbenchGroup { group, rect });
            }
        };
        let present =
            || members.iter().enumerate().filter(|(_, (_, member))| member.has_panel(is_present));
        let total: f64 = present().map(|(_, (weight, _))| f64::from(*weight)).sum();
        let position = |weight: f64| rect[axis].start + rect[axis].size() * weight / total;
        let (mut used, mut previous) = (0.0, None);
        for (index, (weight, member)) in present() {
            let (mut side, weight) = (rect, f64::from(*weight));
            side[axis] = Span { start: position(used), end: position(used + weight) };
            used += weight;
            let first_group = self.groups.len();
            path.push(index);
            self.add(member, side, path, is_present);
            path.pop();
            let groups = first_group..self.groups.len();
            if let Some((before, side_before, groups_before)) =
                previous.replace((index, side, groups.clone()))
            {
                self.dividers.push(Divider {
                    axis,
                    sides: [side_before, side],
                    groups: [groups_before, groups],
                    path: path.clone(),
                    members: [before, index],
                });
            }
        }
    }
}
