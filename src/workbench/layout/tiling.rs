//! From the tree to rectangles, for the groups that take room.

use std::{ops::Range, sync::Arc};

use super::{
    geometry::{Length, Rect},
    sharing::{Demand, share},
    tree::{Group, Node},
};
use crate::dom::{Axis, PerAxis};

/// The least room that the user can leave to a panel, so that it can still be used.
pub const USABLE_PIXELS: f64 = 32.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Minimum {
    /// Holds at any size of the Workbench that has room for it.
    pub required: PerAxis<f64>,
    /// The user cannot resize or split a group to less than this.
    pub usable: PerAxis<f64>,
}

#[derive(Clone, Copy)]
pub enum Sizing {
    /// By the weights alone.
    Weights,
    /// By pixels and weights, for a Workbench whose size is not known.
    Unmeasured,
    /// By pixels, weights and minimums, for a Workbench of this size.
    Measured(PerAxis<f64>),
}

#[derive(Default)]
pub struct Tiling {
    pub tiles: Vec<Tile>,
    /// An inner divider comes before the one around it.
    pub dividers: Vec<Divider>,
    /// What all the groups need together.
    pub minimum: Minimum,
    /// The smallest Workbench that has room for all the sizes in pixels. It is 0 if there are none.
    pub room_for_pixels: PerAxis<f64>,
}

pub struct Tile {
    /// The group's index in [`Node::groups`].
    pub group: usize,
    pub rect: Rect,
    pub minimum: Minimum,
}

/// The line between two neighbouring members of a row or column.
#[derive(Clone, PartialEq)]
pub struct Divider {
    /// The axis along which it moves.
    pub axis: Axis,
    /// The path to the row or column.
    pub path: Vec<usize>,
    /// All the members of the row or column that take room.
    pub members: Arc<Vec<ShownMember>>,
    /// The position in `members` of the one before the line.
    pub position: usize,
}

#[derive(Clone, PartialEq)]
pub struct ShownMember {
    /// Its index among all the members of its row or column.
    pub index: usize,
    pub rect: Rect,
    pub minimum: Minimum,
    /// Whether it is sized by its pixels, and not by its weight.
    pub is_fixed: bool,
    /// Its groups, as indexes into [`Tiling::tiles`].
    pub tiles: Range<usize>,
}

impl Divider {
    pub fn sides(&self) -> [&ShownMember; 2] {
        [&self.members[self.position], &self.members[self.position + 1]]
    }
}

/// A part of the tree, without the groups that take no room.
struct Branch {
    content: Content,
    minimum: Minimum,
    room_for_pixels: PerAxis<f64>,
}

enum Content {
    Group(usize),
    Split { axis: Axis, demands: Vec<Demand>, members: Vec<(usize, Branch)> },
}

struct Pruner<'a> {
    minimum_of: &'a dyn Fn(usize, &Group) -> Option<Minimum>,
    sizing: Sizing,
    group_count: usize,
}

impl Pruner<'_> {
    fn prune(&mut self, node: &Node) -> Option<Branch> {
        let (axis, all) = match node {
            Node::Split(axis, members) => (*axis, members),
            Node::Group(group) => {
                let index = self.group_count;
                self.group_count += 1;
                let (content, minimum) = (Content::Group(index), (self.minimum_of)(index, group)?);
                return Some(Branch { content, minimum, room_for_pixels: PerAxis::default() });
            }
        };
        let (mut demands, mut members, mut minimum) = (Vec::new(), Vec::new(), Minimum::default());
        for (index, member) in all.iter().enumerate() {
            let Some(branch) = self.prune(&member.node) else { continue };
            let pixels = member.pixels.filter(|_| !matches!(self.sizing, Sizing::Weights));
            demands.push(Demand {
                weight: member.weight.into(),
                pixels: pixels.map(|pixels| pixels.get()),
                min: branch.minimum.required[axis],
            });
            put_in_line(&mut minimum.required, branch.minimum.required, axis);
            put_in_line(&mut minimum.usable, branch.minimum.usable, axis);
            members.push((index, branch));
        }
        // Something must fill the row or column. If all have pixels, the one with most weight does.
        if demands.iter().all(|demand| demand.pixels.is_some()) {
            demands.iter_mut().max_by_key(|demand| demand.weight as u32)?.pixels = None;
        }
        let room_for_pixels = room_for_pixels(axis, &demands, &members);
        Some(Branch {
            content: Content::Split { axis, demands, members },
            minimum,
            room_for_pixels,
        })
    }
}

/// Grows `line` by a box of `size` that is put at its end.
fn put_in_line(line: &mut PerAxis<f64>, size: PerAxis<f64>, axis: Axis) {
    line[axis] += size[axis];
    line[axis.other()] = line[axis.other()].max(size[axis.other()]);
}

fn room_for_pixels(axis: Axis, demands: &[Demand], members: &[(usize, Branch)]) -> PerAxis<f64> {
    let flexible = demands.iter().filter(|demand| demand.pixels.is_none());
    let weights: f64 = flexible.map(|demand| demand.weight).sum();
    let (mut room, mut for_flexible) = (PerAxis::default(), 0.0_f64);
    for (demand, (_, branch)) in demands.iter().zip(members) {
        let mut own = branch.room_for_pixels;
        for_flexible = for_flexible.max(match demand.pixels {
            Some(_) => USABLE_PIXELS,
            None => own[axis] * weights / demand.weight,
        });
        own[axis] = demand.pixels.unwrap_or(0.0);
        put_in_line(&mut room, own, axis);
    }
    room[axis] += for_flexible;
    room
}

impl Tiling {
    /// `minimum_of` gets each group with its index, and returns `None` if that takes no room.
    pub fn new(
        root: &Node,
        sizing: Sizing,
        minimum_of: &dyn Fn(usize, &Group) -> Option<Minimum>,
    ) -> Self {
        let Some(root) = Pruner { minimum_of, sizing, group_count: 0 }.prune(root) else {
            return Self::default();
        };
        let Branch { minimum, room_for_pixels, .. } = root;
        let mut tiling = Self { minimum, room_for_pixels, ..Self::default() };
        tiling.add(&root, Rect::WHOLE, &mut Vec::new(), sizing);
        tiling
    }

    /// Tiles the groups that pass `takes_room`, by their weights alone.
    pub fn by_weights(root: &Node, takes_room: &dyn Fn(usize, &Group) -> bool) -> Self {
        Self::new(root, Sizing::Weights, &|index, group| {
            takes_room(index, group).then(Minimum::default)
        })
    }

    /// The index of the first of the largest groups that pass `test`.
    pub fn largest(&self, test: &dyn Fn(usize) -> bool) -> Option<usize> {
        let mut best: Option<&Tile> = None;
        for tile in &self.tiles {
            if test(tile.group)
                && best.is_none_or(|best| tile.rect.area() > best.rect.area() + 1e-9)
            {
                best = Some(tile);
            }
        }
        Some(best?.group)
    }

    fn add(&mut self, branch: &Branch, rect: Rect, path: &mut Vec<usize>, sizing: Sizing) {
        let (axis, demands, members) = match &branch.content {
            Content::Split { axis, demands, members } => (*axis, demands, members),
            Content::Group(group) => {
                return self.tiles.push(Tile { group: *group, rect, minimum: branch.minimum });
            }
        };
        let whole = if let Sizing::Measured(whole) = sizing { Some(whole[axis]) } else { None };
        let lengths: Vec<Length> = share(demands, rect.size[axis], whole);
        let (mut shown, mut rect) = (Vec::new(), rect);
        for (position, (index, member)) in members.iter().enumerate() {
            let first_tile = self.tiles.len();
            rect.size[axis] = lengths[position];
            path.push(*index);
            self.add(member, rect, path, sizing);
            path.pop();
            shown.push(ShownMember {
                index: *index,
                rect,
                minimum: member.minimum,
                is_fixed: demands[position].pixels.is_some(),
                tiles: first_tile..self.tiles.len(),
            });
            rect.start[axis] = rect.start[axis] + lengths[position];
        }
        let members = Arc::new(shown);
        for position in 0..members.len() - 1 {
            let (path, members) = (path.clone(), members.clone());
            self.dividers.push(Divider { axis, path, members, position });
        }
    }
}
