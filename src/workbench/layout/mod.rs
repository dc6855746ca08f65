//! The layout as plain data, with its edits. Nothing here touches the DOM.

mod text;
mod tiling;
mod tree;

use std::collections::HashSet;

pub(super) use self::tree::Node;
use self::tree::whole_weights;
pub use self::{
    text::ParseLayoutError,
    tiling::{Divider, Rect, WHOLE, WorkbenchGroup},
};
use crate::{attached::warn, dom::Axis, props::Dock};

/// A row or column that has been resized has weights that add up to about this.
const RESIZED_TOTAL: f64 = 1_000_000.0;

/// Where the panels of a [`Workbench()`](crate::Workbench()) are: a tree of rows and columns, whose
/// leaves are groups of tabs. A panel is named by its key.
///
/// ```
/// use leptos_attached::prelude::*;
///
/// let mut layout = WorkbenchLayout::row([
///     (1.0, WorkbenchLayout::group(["files", "search"])),
///     (3.0, WorkbenchLayout::group(["main.rs"])),
/// ]);
/// layout.split("search", "main.rs", Dock::Bottom);
/// assert_eq!(layout.groups()[2].panels(), ["search"]);
/// assert_eq!(layout.groups()[2].bounds(), [0.25, 0.5, 0.75, 0.5]);
///
/// let text = layout.to_string();
/// assert_eq!(text, r#"workbench 1 row(1 ["files"] 3 column(1 ["main.rs"] 1 ["search"]))"#);
/// assert_eq!(text.parse(), Ok(layout));
/// ```
///
/// An edit that moves a panel also selects it, ends maximizing, and adds the panel if it is new. An edit
/// with an unknown target does nothing, and warns. A group with no panels is removed, and its row or
/// column shares out its room.
///
/// The text is a stored format, which every later version reads. `docs/stored-formats.md` describes it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct WorkbenchLayout {
    root: Node,
}

impl WorkbenchLayout {
    /// One group of tabs, with the first selected.
    pub fn group(panels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self::without_repeats(Node::of_panels(panels.into_iter().map(Into::into).collect()))
    }

    /// Members side by side, each as wide as its share of the weights. A weight that is not positive
    /// and finite counts as 1.
    pub fn row(members: impl IntoIterator<Item = (f64, Self)>) -> Self {
        Self::of_members(Axis::X, members.into_iter().collect())
    }

    /// Like [`row`](Self::row), from top to bottom.
    pub fn column(members: impl IntoIterator<Item = (f64, Self)>) -> Self {
        Self::of_members(Axis::Y, members.into_iter().collect())
    }

    fn of_members(axis: Axis, members: Vec<(f64, Self)>) -> Self {
        let checked = |(weight, _): &(f64, Self)| {
            if *weight > 0.0 && weight.is_finite() {
                return *weight;
            }
            warn(format_args!(
                "{weight} is not a weight for a WorkbenchLayout, so 1 is used. Give a positive number."
            ));
            1.0
        };
        let weights = whole_weights(members.iter().map(checked).collect());
        let members = weights.into_iter().zip(members.into_iter().map(|(_, member)| member.root));
        Self::without_repeats(Node::Split(axis, members.collect()))
    }

    fn without_repeats(mut root: Node) -> Self {
        let (mut seen, mut has_maximized) = (HashSet::new(), false);
        root.for_each_group(&mut |group| {
            group.is_maximized &= !has_maximized;
            has_maximized |= group.is_maximized;
            group.retain(&mut |panel| {
                let is_new = seen.insert(panel.to_owned());
                if !is_new {
                    warn(format_args!(
                        "a WorkbenchLayout names {panel:?} twice, so only the first counts. Name it once."
                    ));
                }
                is_new
            });
        });
        Self::of_root(root)
    }

    /// `root` must name each panel once.
    pub(super) fn of_root(root: Node) -> Self {
        Self { root: root.normalized(0) }
    }

    pub(super) fn contains(&self, panel: &str) -> bool {
        self.root.has_panel(&|other| other == panel)
    }

    /// The groups, in the order of the tree. Their bounds tile the whole area.
    pub fn groups(&self) -> Vec<WorkbenchGroup> {
        self.tile(&|_| true).groups
    }

    /// Moves `panel` into the group of `target`, so that it ends up at `index`, or else last.
    pub fn join(&mut self, panel: &str, target: &str, index: usize) {
        self.move_panel(panel, target, &|node| {
            if let Node::Group(group) = node {
                group.selected = index.min(group.panels.len());
                group.panels.insert(group.selected, panel.to_owned());
            }
        });
    }

    /// Halves the group of `target`, and moves `panel` into the half at `side`. `Dock::Fill` joins.
    pub fn split(&mut self, panel: &str, target: &str, side: Dock) {
        match side {
            Dock::Fill => self.join(panel, target, usize::MAX),
            _ => self.move_panel(panel, target, &|node| add_beside(node, panel, side, 1)),
        }
    }

    /// Moves `panel` into a new group along an outer edge, with a quarter of the whole. `Dock::Fill`
    /// joins the largest group.
    pub fn dock(&mut self, panel: &str, side: Dock) {
        let groups = self.groups();
        match WorkbenchGroup::largest(&groups, &|_| side == Dock::Fill) {
            Some(largest) => self.join(panel, largest.selected(), usize::MAX),
            None => self.move_panel_to(panel, &[], &|root| add_beside(root, panel, side, 3)),
        }
    }

    /// Shows `panel` in its group. If another group is maximized, that ends.
    pub fn select(&mut self, panel: &str) {
        if self.find(panel).is_some() {
            self.root.for_each_group(&mut |group| match group.position(panel) {
                Some(index) => group.selected = index,
                None => group.is_maximized = false,
            });
        }
    }

    /// Selects `panel`, and has its group cover the others. Their bounds are kept.
    pub fn maximize(&mut self, panel: &str) {
        self.select(panel);
        self.root
            .for_each_group(&mut |group| group.is_maximized |= group.position(panel).is_some());
    }

    /// Undoes [`maximize`](Self::maximize).
    pub fn restore(&mut self) {
        self.root.for_each_group(&mut |group| group.is_maximized = false);
    }

    /// Forgets where `panel` is. If it is still a child of the Workbench, it is placed as a new one.
    pub fn remove(&mut self, panel: &str) {
        if self.find(panel).is_some() {
            self.retain(&mut |other| other != panel);
        }
    }

    pub(super) fn retain(&mut self, keep: &mut dyn FnMut(&str) -> bool) {
        self.root.for_each_group(&mut |group| group.retain(keep));
        self.root = std::mem::take(&mut self.root).normalized(0);
    }

    /// Gives the divider's first side `share` of the room that both sides have.
    pub(super) fn resize(&mut self, divider: &Divider, share: f64) {
        let [first, second] = divider.members;
        let Some(Node::Split(_, members)) = self.root.at(&divider.path) else { return };
        if second >= members.len() {
            return;
        }
        let total: f64 = members.iter().map(|(weight, _)| f64::from(*weight)).sum();
        // Scaling by a whole number keeps the other members exactly as they are.
        let scale = ((RESIZED_TOTAL / total) as u32).max(1);
        members.iter_mut().for_each(|(weight, _)| *weight *= scale);
        let both = members[first].0 + members[second].0;
        let weight = ((f64::from(both) * share + 0.5) as u32).max(1).min(both - 1);
        members[first].0 = weight.min(tree::MAX_WEIGHT);
        members[second].0 = (both - weight).min(tree::MAX_WEIGHT);
    }

    fn find(&self, panel: &str) -> Option<Vec<usize>> {
        let path = self.root.path_to(panel);
        if path.is_none() {
            warn(format_args!(
                "the WorkbenchLayout has no panel {panel:?}, so the edit does nothing. Name one of \
                 the panels in its groups()."
            ));
        }
        path
    }

    fn move_panel(&mut self, panel: &str, target: &str, insert: &dyn Fn(&mut Node)) {
        if let Some(path) = self.find(target) {
            self.move_panel_to(panel, &path, insert);
        }
    }

    /// The group that `panel` leaves stays until the end, so that `path` stays valid.
    fn move_panel_to(&mut self, panel: &str, path: &[usize], insert: &dyn Fn(&mut Node)) {
        self.root.for_each_group(&mut |group| group.retain(&mut |other| other != panel));
        self.root.at(path).map(insert);
        self.restore();
        self.root = std::mem::take(&mut self.root).normalized(0);
    }
}

/// Replaces `node` by a row or column of a new group, with a weight of 1, and `node` with `weight`.
fn add_beside(node: &mut Node, panel: &str, side: Dock, weight: u32) {
    let mut members =
        vec![(1, Node::of_panels(vec![panel.to_owned()])), (weight, std::mem::take(node))];
    if matches!(side, Dock::Right | Dock::Bottom) {
        members.reverse();
    }
    *node = Node::Split(axis_of(side), members);
}

/// The axis along which a group at `side` lies before or after the rest.
pub(super) fn axis_of(side: Dock) -> Axis {
    if matches!(side, Dock::Left | Dock::Right) { Axis::X } else { Axis::Y }
}
