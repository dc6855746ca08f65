//! The tree of rows, columns and groups. An edit may leave it untidy, and [`Node::normalized`] then
//! restores its rules.

use crate::{css::Number, dom::Axis, page::warn, props::Dock};

/// How deep rows and columns may nest.
pub const MAX_DEPTH: usize = 256;
pub const MAX_WEIGHT: u32 = 1_000_000_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Group(Group),
    /// A row or a column.
    Split(Axis, Vec<Member>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    /// A whole number, so that it prints and parses exactly.
    pub weight: u32,
    /// Its size along the row or column. The members that have none share the rest by their weights.
    pub pixels: Option<Number>,
    pub node: Node,
}

#[derive(Clone, Debug, Default)]
pub struct Group {
    pub panels: Vec<String>,
    pub selected: usize,
    pub is_maximized: bool,
    /// Whether documents go here. Only such a group stays in the tree while it has no panels.
    pub is_center: bool,
}

/// A Workbench notes the center in the app's layout, which must stay equal to the one that the app built.
impl PartialEq for Group {
    fn eq(&self, other: &Self) -> bool {
        (&self.panels, self.selected, self.is_maximized)
            == (&other.panels, other.selected, other.is_maximized)
    }
}

impl Default for Node {
    fn default() -> Self {
        Self::Group(Group::default())
    }
}

impl Member {
    pub fn new(weight: u32, node: Node) -> Self {
        Self { weight, pixels: None, node }
    }
}

impl Group {
    pub fn position(&self, panel: &str) -> Option<usize> {
        self.panels.iter().position(|other| other == panel)
    }

    pub fn has_panel(&self, test: &dyn Fn(&str) -> bool) -> bool {
        self.panels.iter().any(|panel| test(panel))
    }

    /// The selected panel if it passes `test`. Otherwise the next one that does, or else the previous one.
    pub fn nearest_to_selected(&self, test: &dyn Fn(&str) -> bool) -> Option<&str> {
        let (before, after) = self.panels.split_at(self.selected);
        let next = after.iter().find(|panel| test(panel));
        Some(next.or_else(|| before.iter().rfind(|panel| test(panel)))?)
    }

    /// If the selected panel goes, the next one is selected, or else the previous one.
    pub fn retain(&mut self, keep: &mut dyn FnMut(&str) -> bool) {
        let mut selected = 0;
        for (index, panel) in std::mem::take(&mut self.panels).into_iter().enumerate() {
            if keep(&panel) {
                selected += usize::from(index < self.selected);
                self.panels.push(panel);
            }
        }
        self.selected = selected.min(self.panels.len().saturating_sub(1));
        self.is_maximized &= !self.panels.is_empty();
    }
}

impl Node {
    pub fn of_panels(panels: Vec<String>) -> Self {
        Self::Group(Group { panels, ..Group::default() })
    }

    pub fn center(panels: Vec<String>) -> Self {
        Self::Group(Group { panels, is_center: true, ..Group::default() })
    }

    /// The groups in the order of the tree. A group's *index* is its position in this list.
    pub fn groups(&self) -> Vec<&Group> {
        fn add<'a>(node: &'a Node, groups: &mut Vec<&'a Group>) {
            match node {
                Node::Group(group) => groups.push(group),
                Node::Split(_, members) => {
                    for member in members {
                        add(&member.node, groups);
                    }
                }
            }
        }
        let mut groups = Vec::new();
        add(self, &mut groups);
        groups
    }

    pub fn groups_mut(&mut self) -> Vec<&mut Group> {
        fn add<'a>(node: &'a mut Node, groups: &mut Vec<&'a mut Group>) {
            match node {
                Node::Group(group) => groups.push(group),
                Node::Split(_, members) => {
                    for member in members {
                        add(&mut member.node, groups);
                    }
                }
            }
        }
        let mut groups = Vec::new();
        add(self, &mut groups);
        groups
    }

    pub fn has_panel(&self, test: &dyn Fn(&str) -> bool) -> bool {
        self.path_to(&|group| group.has_panel(test)).is_some()
    }

    pub fn has_pixels(&self) -> bool {
        let Self::Split(_, members) = self else { return false };
        members.iter().any(|member| member.pixels.is_some() || member.node.has_pixels())
    }

    pub fn depth(&self) -> usize {
        let Self::Split(_, members) = self else { return 0 };
        1 + members.iter().map(|member| member.node.depth()).max().unwrap_or(0)
    }

    /// The member indexes that lead to the first group that passes `test`, outermost first.
    pub fn path_to(&self, test: &dyn Fn(&Group) -> bool) -> Option<Vec<usize>> {
        match self {
            Self::Group(group) => test(group).then(Vec::new),
            Self::Split(_, members) => members.iter().enumerate().find_map(|(index, member)| {
                let mut path = member.node.path_to(test)?;
                path.insert(0, index);
                Some(path)
            }),
        }
    }

    pub fn at(&mut self, path: &[usize]) -> Option<&mut Self> {
        path.iter().try_fold(self, |node, index| match node {
            Self::Split(_, members) => Some(&mut members.get_mut(*index)?.node),
            Self::Group(_) => None,
        })
    }

    /// The members of the row or column at `path`.
    pub fn members_at(&mut self, path: &[usize]) -> Option<&mut [Member]> {
        match self.at(path)? {
            Self::Split(_, members) => Some(members),
            Self::Group(_) => None,
        }
    }

    /// Becomes a row or column of two: `new` at `side`, and what this was, with `own_weight`.
    pub fn add_beside(&mut self, new: Member, side: Dock, own_weight: u32) {
        let mut members = vec![new, Member::new(own_weight, std::mem::take(self))];
        if !is_at_start(side) {
            members.reverse();
        }
        *self = Self::Split(axis_of(side), members);
    }

    /// Removes empty groups other than the center, and replaces a row or column of one member by that member.
    pub fn normalized(mut self, depth: usize) -> Self {
        let Self::Split(axis, members) = &mut self else { return self };
        if depth == MAX_DEPTH {
            warn(format_args!(
                "a WorkbenchLayout nests more than {MAX_DEPTH} deep, so its innermost groups are \
                 joined. Put more members in each row or column."
            ));
            let mut joined = Vec::new();
            for group in self.groups_mut() {
                joined.append(&mut group.panels);
            }
            return Self::of_panels(joined);
        }
        let mut kept = Vec::new();
        for member in std::mem::take(members) {
            match member.node.normalized(depth + 1) {
                Self::Group(group) if group.panels.is_empty() && !group.is_center => {}
                node => kept.push(Member { node, ..member }),
            }
        }
        if kept.len() > 1 {
            return Self::Split(*axis, kept);
        }
        kept.pop().map(|only| only.node).unwrap_or_default()
    }
}

/// The axis along which a group at `side` lies before or after the rest.
pub fn axis_of(side: Dock) -> Axis {
    if matches!(side, Dock::Left | Dock::Right) { Axis::X } else { Axis::Y }
}

pub fn is_at_start(side: Dock) -> bool {
    matches!(side, Dock::Left | Dock::Top)
}

/// Scales positive weights by a power of ten, until they are whole or as large as they may be.
pub fn whole_weights(mut weights: Vec<f64>) -> Vec<u32> {
    let largest = |weights: &[f64]| weights.iter().copied().fold(0.0, f64::max);
    let limit = f64::from(MAX_WEIGHT);
    while largest(&weights) > limit {
        for weight in &mut weights {
            *weight /= 10.0;
        }
    }
    while weights.iter().any(|weight| weight.floor() != *weight)
        && largest(&weights) * 10.0 <= limit
    {
        for weight in &mut weights {
            *weight *= 10.0;
        }
    }
    weights.into_iter().map(nearest_weight).collect()
}

pub fn nearest_weight(weight: f64) -> u32 {
    ((weight + 0.5) as u32).clamp(1, MAX_WEIGHT)
}
