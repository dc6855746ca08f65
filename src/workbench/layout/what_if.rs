//! Where each group would be if it took room, from two passes over the tree.

use super::{
    geometry::Rect,
    tree::{Group, Node},
};

/// Has the shape of a [`Node`].
struct Occupancy {
    takes_room: bool,
    members: Vec<Occupancy>,
}

fn occupancy_of(node: &Node, takes_room: &dyn Fn(&Group) -> bool) -> Occupancy {
    match node {
        Node::Group(group) => Occupancy { takes_room: takes_room(group), members: Vec::new() },
        Node::Split(_, all) => {
            let members: Vec<_> = all.iter().map(|it| occupancy_of(&it.node, takes_room)).collect();
            Occupancy { takes_room: members.iter().any(|member| member.takes_room), members }
        }
    }
}

/// For each of [`Node::groups`], its rectangle by weights if it were added to those that pass `takes_room`.
pub fn rects_if_shown(root: &Node, takes_room: &dyn Fn(&Group) -> bool) -> Vec<Rect> {
    let mut rects = Vec::new();
    add_rects(root, &occupancy_of(root, takes_room), Rect::WHOLE, &mut rects);
    rects
}

fn add_rects(node: &Node, occupancy: &Occupancy, rect: Rect, rects: &mut Vec<Rect>) {
    let Node::Split(axis, all) = node else { return rects.push(rect) };
    let members = || all.iter().zip(&occupancy.members);
    let taken = |weight: u32, it: &Occupancy| if it.takes_room { f64::from(weight) } else { 0.0 };
    let total: f64 = members().map(|(member, it)| taken(member.weight, it)).sum();
    let mut before = 0.0;
    for (member, occupancy) in members() {
        let (weight, mut own) = (f64::from(member.weight), rect);
        let total = total - taken(member.weight, occupancy) + weight;
        own.start[*axis] = rect.start[*axis] + rect.size[*axis] * (before / total);
        own.size[*axis] = rect.size[*axis] * (weight / total);
        add_rects(&member.node, occupancy, own, rects);
        before += taken(member.weight, occupancy);
    }
}
