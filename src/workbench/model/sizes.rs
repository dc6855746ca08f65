//! The room that groups need, and moving the dividers between them.

use super::Model;
use crate::{
    css::Number,
    dom::{PerAxis, Span},
    workbench::layout::{
        Divider, Group, MAX_WEIGHT, Member, Minimum, ShownMember, Sizing, Tiling, USABLE_PIXELS,
        WorkbenchLayout, nearest_weight,
    },
};

/// Weights that add up to this much place a divider to a small fraction of a pixel.
const PRECISE_WEIGHT: f64 = 100_000.0;
/// A shorter move than this many pixels is none.
const TOLERANCE: f64 = 0.01;

/// The size of the groups' area in CSS pixels. It is zero until the browser has measured it.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Size {
    pub whole: PerAxis<f64>,
    pub tab_row_height: f64,
}

impl Size {
    pub fn is_measured(self) -> bool {
        self.whole.x > 0.0
    }

    /// For the values that a separator must have in the server's HTML.
    pub fn or_typical(self) -> Self {
        if self.is_measured() {
            self
        } else {
            Self { whole: PerAxis { x: 1200.0, y: 800.0 }, ..self }
        }
    }

    /// The pixels of the divider's two sides.
    pub fn of_sides(self, divider: &Divider) -> [f64; 2] {
        divider.sides().map(|side| self.of_member(side, divider))
    }

    fn of_member(self, member: &ShownMember, divider: &Divider) -> f64 {
        member.rect.size[divider.axis].at(self.whole[divider.axis])
    }
}

/// How many pixels the user can move `divider` back and forward.
pub fn range_of(divider: &Divider, size: Size) -> Span {
    let [before, after] = divider
        .sides()
        .map(|side| (size.of_member(side, divider) - side.minimum.usable[divider.axis]).max(0.0));
    Span { start: -before, end: after }
}

impl Model {
    /// The groups that take room, as if none were maximized.
    pub fn tiling(&self) -> Tiling {
        let Size { whole, .. } = self.size;
        let sizing =
            if self.size.is_measured() { Sizing::Measured(whole) } else { Sizing::Unmeasured };
        Tiling::new(&self.layout.root, sizing, &|_, group| {
            self.takes_room(group).then(|| self.minimum_of(group))
        })
    }

    fn minimum_of(&self, group: &Group) -> Minimum {
        let mut body = PerAxis { x: USABLE_PIXELS, y: 0.0 };
        let shown = group.panels.iter().filter(|name| self.is_shown(name));
        for panel in shown.filter_map(|name| self.panels.named(name)) {
            body = PerAxis::from_fn(|axis| body[axis].max(panel.min_size[axis]));
        }
        let with_row = |height: f64| PerAxis { x: body.x, y: height + self.size.tab_row_height };
        Minimum { required: with_row(body.y), usable: with_row(body.y.max(USABLE_PIXELS)) }
    }

    /// Moves one of the [`tiling`](Self::tiling)'s dividers, as far as its two sides allow.
    pub fn move_divider(&mut self, divider: &Divider, pixels: f64) {
        let range = range_of(divider, self.size);
        let pixels = pixels.max(range.start).min(range.end);
        if pixels.abs() < TOLERANCE {
            return;
        }
        let mut sizes: Vec<_> =
            divider.members.iter().map(|it| self.size.of_member(it, divider)).collect();
        sizes[divider.position] += pixels;
        sizes[divider.position + 1] -= pixels;
        if let Some(members) = self.layout.root.members_at(&divider.path) {
            set_sizes(members, &divider.members, &sizes);
        }
    }

    /// Puts `divider` where `earlier` has it, or in the middle if that has no such divider.
    pub fn reset_divider(&mut self, divider: &Divider, earlier: &WorkbenchLayout) {
        let [before, after] = self.size.of_sides(divider);
        let wanted = self.counterpart(divider, earlier).map_or((before + after) / 2.0, |old| {
            let [old_before, old_after] = self.size.of_sides(&old);
            match old.sides().map(|side| side.is_fixed) {
                [true, _] => old_before,
                [_, true] => before + after - old_after,
                _ => (before + after) * old_before / (old_before + old_after),
            }
        });
        if wanted.is_finite() {
            self.move_divider(divider, wanted - before);
        }
    }

    /// Undoes a drag of `divider` that began at `earlier`, and keeps what the app has done meanwhile.
    pub fn undo_drag(&mut self, divider: &Divider, earlier: &WorkbenchLayout) {
        let mut old_root = earlier.root.clone();
        if let Some(old) = self.counterpart(divider, earlier)
            && let Some(old_members) = old_root.members_at(&old.path)
            && let Some(members) = self.layout.root.members_at(&divider.path)
            && old_members.len() == members.len()
            && old.sides()[0].index == divider.sides()[0].index
        {
            for (member, old) in members.iter_mut().zip(old_members) {
                (member.weight, member.pixels) = (old.weight, old.pixels);
            }
        } else {
            self.reset_divider(divider, earlier);
        }
    }

    /// The divider in `layout` that has a panel in common with `divider` on each side.
    fn counterpart(&self, divider: &Divider, layout: &WorkbenchLayout) -> Option<Divider> {
        let other = Self { layout: layout.clone(), ..self.clone() };
        let (tiling, other_tiling) = (self.tiling(), other.tiling());
        let own = divider.sides().map(|side| self.groups_in(side, &tiling));
        let has_same_sides = |old: &&Divider| {
            old.sides().into_iter().zip(&own).all(|(side, own)| {
                let groups = other.groups_in(side, &other_tiling);
                groups.iter().any(|old| own.iter().any(|group| self.is_same_group(old, group)))
            })
        };
        let parallel = other_tiling.dividers.iter().filter(|old| old.axis == divider.axis);
        parallel.rev().find(has_same_sides).cloned()
    }

    fn groups_in(&self, member: &ShownMember, tiling: &Tiling) -> Vec<&Group> {
        let groups = self.layout.root.groups();
        tiling.tiles[member.tiles.clone()].iter().map(|tile| groups[tile.group]).collect()
    }

    fn is_same_group(&self, one: &Group, other: &Group) -> bool {
        if !self.has_tabs(one) || !self.has_tabs(other) {
            return one.is_center && other.is_center;
        }
        one.has_panel(&|name| self.is_shown(name) && other.position(name).is_some())
    }
}

/// Gives the `shown` ones of `members` their `sizes`. The others keep their share.
fn set_sizes(members: &mut [Member], shown: &[ShownMember], sizes: &[f64]) {
    let (mut flexible, mut weights, mut pixels) = (Vec::new(), 0.0, 0.0);
    for (member, size) in shown.iter().zip(sizes) {
        if member.is_fixed {
            members[member.index].pixels = Some(Number::nearest(size.max(1.0)));
        } else {
            flexible.push((member.index, *size));
            weights += f64::from(members[member.index].weight);
            pixels += size;
        }
    }
    if flexible.len() < 2 {
        return;
    }
    let mut scale = (f64::from(MAX_WEIGHT) / weights).min(1.0);
    while weights * scale < PRECISE_WEIGHT {
        scale *= 10.0;
    }
    for member in members.iter_mut() {
        member.weight = nearest_weight(f64::from(member.weight) * scale);
    }
    for (index, size) in flexible {
        members[index].weight = nearest_weight(weights * scale * size / pixels);
    }
    let divisor = members.iter().map(|member| member.weight).fold(0, greatest_common_divisor);
    for member in members {
        member.weight /= divisor;
    }
}

fn greatest_common_divisor(one: u32, other: u32) -> u32 {
    if other == 0 { one } else { greatest_common_divisor(other, one % other) }
}
