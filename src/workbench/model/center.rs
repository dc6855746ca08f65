//! Keeps track of the center, which is where documents go.
//!
//! While a group of the center has tabs, only groups with tabs belong to it. Otherwise one group does,
//! which keeps the place for the next document and shows the placeholder.

use std::mem::take;

use super::Model;
use crate::{
    props::Dock,
    workbench::layout::{Group, Member, Node, Tiling, axis_of, is_at_start, nearest_weight},
};

impl Model {
    pub(super) fn mark_center(&mut self) {
        let mut root = take(&mut self.layout.root);
        for group in root.groups_mut() {
            // A group that has both kinds of panel stays what it was.
            if !group.has_panel(&|name| self.is_tool(name)) {
                group.is_center |= self.has_tabs(group);
            } else if !group.has_panel(&|name| !self.is_tool(name)) {
                group.is_center = false;
            }
        }
        let has_tabs = root.path_to(&|group| group.is_center && self.has_tabs(group)).is_some();
        let vacant = if has_tabs { None } else { largest(&root, &|group| group.is_center) };
        for (index, group) in root.groups_mut().into_iter().enumerate() {
            group.is_center &= self.has_tabs(group) || Some(index) == vacant;
        }
        self.layout.root = root;
        self.layout.normalize();
        if !has_tabs && vacant.is_none() {
            if let Some(index) = self.active_document().and_then(|name| self.group_index(name)) {
                self.layout.root.groups_mut()[index].is_center = true;
            } else if self.panels.has_placeholder {
                self.make_center();
            }
        }
    }

    /// The index of the group for a new document.
    pub(super) fn group_for_documents(&mut self, last_document: Option<&str>) -> usize {
        let groups = self.layout.root.groups();
        let is_in_center = |name: &str| {
            groups.iter().any(|group| group.is_center && group.position(name).is_some())
        };
        let beside = last_document
            .filter(|name| is_in_center(name))
            .or_else(|| self.used_last(&|name| self.is_shown(name) && is_in_center(name)));
        let found = beside
            .and_then(|name| self.group_index(name))
            .or_else(|| self.largest_group(&|group| group.is_center))
            // The user has moved the last documents in among the tools.
            .or_else(|| self.group_index(last_document?))
            .or_else(|| groups.iter().position(|group| group.is_center));
        found.unwrap_or_else(|| self.make_center())
    }

    /// For a layout that does not say where the center is. Returns the group's index.
    fn make_center(&mut self) -> usize {
        let mut root = take(&mut self.layout.root);
        match largest(&root, &|group| !group.has_panel(&|name| self.is_tool(name))) {
            Some(index) => root.groups_mut()[index].is_center = true,
            None => self.insert_center(&mut root),
        }
        self.layout.root = root;
        self.layout.root.groups().iter().position(|group| group.is_center).unwrap_or(0)
    }

    /// Puts an empty center among the tools in `node`, so that they end up at their sides of it.
    fn insert_center(&self, node: &mut Node) {
        let center = Node::center(Vec::new());
        let (axis, members) = match node {
            Node::Split(axis, members) => (*axis, members),
            Node::Group(group) => {
                let tool = group.panels.iter().find_map(|name| self.known(name));
                let side = tool.and_then(|tool| tool.side).unwrap_or(Dock::Left);
                let pixels = tool.and_then(|tool| tool.size);
                let tools = Member { weight: 1, pixels, node: std::mem::replace(node, center) };
                return node.add_beside(tools, side, 3);
            }
        };
        let is_at = |member: &Member, at_start: bool| {
            let is_elsewhere = |side: Dock| axis_of(side) != axis || is_at_start(side) != at_start;
            !member.node.has_panel(&|name| self.side_of(name).is_some_and(is_elsewhere))
        };
        let position = members.iter().take_while(|member| is_at(member, true)).count();
        match members.get_mut(position) {
            Some(member) if !is_at(member, false) => self.insert_center(&mut member.node),
            _ => {
                let weights = members.iter().map(|member| f64::from(member.weight)).sum();
                members.insert(position, Member::new(nearest_weight(weights), center));
            }
        }
    }
}

/// The index of the largest group that passes `test`, as if all groups took room.
fn largest(root: &Node, test: &dyn Fn(&Group) -> bool) -> Option<usize> {
    let groups = root.groups();
    Tiling::by_weights(root, &|_, _| true).largest(&|index| test(groups[index]))
}
