//! Gives a place to the panels that the layout does not name.

use super::{Model, Panel, Panels};
use crate::{
    css::Number,
    dom::Axis,
    props::Dock,
    workbench::layout::{Member, Node, WorkbenchLayout, axis_of},
};

/// The panels that have one `dock` side.
#[derive(Default)]
struct SidePanels {
    names: Vec<String>,
    /// The first `size` among them.
    size: Option<Number>,
}

impl SidePanels {
    fn of(panels: &[&Panel], side: Option<Dock>) -> Self {
        let mut found = Self::default();
        for panel in panels.iter().filter(|panel| panel.side == side) {
            found.names.push(panel.name.clone());
            found.size = found.size.or(panel.size);
        }
        found
    }

    fn into_member(self) -> Member {
        Member { weight: 1, pixels: self.size, node: Node::of_panels(self.names) }
    }
}

impl Model {
    /// Whether the layout names each panel, in the order of [`Panels::list`].
    pub(super) fn named_panels(&self) -> Vec<bool> {
        let mut is_named = vec![false; self.panels.list.len()];
        for group in self.layout.root.groups() {
            for index in group.panels.iter().filter_map(|name| self.panels.index_of_name(name)) {
                is_named[index] = true;
            }
        }
        is_named
    }

    /// `last_document` is the one that the user has been working in. No selection changes.
    pub(super) fn place_new_panels(&mut self, last_document: Option<&str>) {
        let panels = self.panels.clone();
        if !self.layout.root.has_panel(&|_| true) {
            self.layout = from_setters(&panels);
            return;
        }
        let (mut new, mut sides) = (Vec::new(), Vec::new());
        for (panel, is_named) in panels.list.iter().zip(self.named_panels()) {
            if !is_named {
                new.push(panel);
                if !sides.contains(&panel.side) {
                    sides.push(panel.side);
                }
            }
        }
        for side in sides {
            let arrivals = SidePanels::of(&new, side);
            let index = match side {
                Some(side) => self.group_at(side, arrivals.size),
                None => Some(self.group_for_documents(last_document)),
            };
            if let Some(index) = index {
                let has_tabs = self.has_tabs(self.layout.root.groups()[index]);
                let group = self.layout.root.groups_mut().swap_remove(index);
                group.is_maximized &= has_tabs;
                group.panels.extend(arrivals.names);
            } else if let Some(side) = side {
                self.layout.root.add_beside(arrivals.into_member(), side, 3);
            }
        }
    }
}

/// Each side has its `size` or a quarter. The sides on the axis of the first tool have the corners.
fn from_setters(panels: &Panels) -> WorkbenchLayout {
    let all: Vec<&Panel> = panels.list.iter().collect();
    let outer = panels.list.iter().find_map(|panel| panel.side).map_or(Axis::X, axis_of);
    let mut root = Node::center(SidePanels::of(&all, None).names);
    for axis in [outer.other(), outer] {
        let sides = [axis.pick(Dock::Left, Dock::Top), axis.pick(Dock::Right, Dock::Bottom)];
        let tools = sides.map(|side| SidePanels::of(&all, Some(side)));
        let [before, after] = tools;
        if before.size.is_some() == after.size.is_some() {
            let count = u32::from(!before.names.is_empty()) + u32::from(!after.names.is_empty());
            let middle = Member::new(4 - count, root);
            root = Node::Split(axis, vec![before.into_member(), middle, after.into_member()]);
        } else {
            // The side with no size goes outside, where its quarter is one of the whole.
            let mut inside_first = [(sides[0], before), (sides[1], after)];
            if inside_first[0].1.size.is_none() {
                inside_first.reverse();
            }
            for (side, tools) in inside_first {
                root.add_beside(tools.into_member(), side, 3);
            }
        }
    }
    WorkbenchLayout::of_root(root)
}
