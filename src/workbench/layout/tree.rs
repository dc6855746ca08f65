//! The tree of rows, columns and groups. An edit may leave it untidy, and [`Node::normalized`] then
//! restores its rules.

use crate::{attached::warn, dom::Axis};

/// How deep rows and columns may nest.
pub const MAX_DEPTH: usize = 256;
pub const MAX_WEIGHT: u32 = 1_000_000_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Group(Group),
    /// A row or a column. Weights are whole numbers, so that they print and parse exactly.
    Split(Axis, Vec<(u32, Node)>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Group {
    pub panels: Vec<String>,
    pub selected: usize,
    pub is_maximized: bool,
}

impl Default for Node {
    fn default() -> Self {
        Self::Group(Group::default())
    }
}

impl Group {
    pub fn position(&self, panel: &str) -> Option<usize> {
        self.panels.iter().position(|other| other == panel)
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

    /// Visits the groups in the order of the tree.
    pub fn for_each_group(&mut self, visit: &mut dyn FnMut(&mut Group)) {
        match self {
            Self::Group(group) => visit(group),
            Self::Split(_, members) => {
                members.iter_mut().for_each(|(_, member)| member.for_each_group(visit));
            }
        }
    }

    pub fn has_panel(&self, test: &dyn Fn(&str) -> bool) -> bool {
        match self {
            Self::Group(group) => group.panels.iter().any(|panel| test(panel)),
            Self::Split(_, members) => members.iter().any(|(_, member)| member.has_panel(test)),
        }
    }

    /// The member indexes that lead to the group of `panel`, outermost first.
    pub fn path_to(&self, panel: &str) -> Option<Vec<usize>> {
        match self {
            Self::Group(group) => group.position(panel).map(|_| Vec::new()),
            Self::Split(_, members) => {
                members.iter().enumerate().find_map(|(index, (_, member))| {
                    let mut path = member.path_to(panel)?;
                    path.insert(0, index);
                    Some(path)
                })
            }
        }
    }

    pub fn at(&mut self, path: &[usize]) -> Option<&mut Self> {
        path.iter().try_fold(self, |node, index| match node {
            Self::Split(_, members) => Some(&mut members.get_mut(*index)?.1),
            Self::Group(_) => None,
        })
    }

    /// Removes empty groups, and replaces a row or column of one member by that member.
    pub fn normalized(mut self, depth: usize) -> Self {
        let Self::Split(axis, members) = &mut self else { return self };
        if depth == MAX_DEPTH {
            warn(format_args!(
                "a WorkbenchLayout nests more than {MAX_DEPTH} deep, so its innermost groups are \
                 joined. Put more members in each row or column."
            ));
            let mut joined = Group::default();
            self.for_each_group(&mut |group| joined.panels.append(&mut group.panels));
            return Self::Group(joined);
        }
        let mut kept = Vec::new();
        for (weight, member) in std::mem::take(members) {
            match member.normalized(depth + 1) {
                Self::Group(group) if group.panels.is_empty() => {}
                member => kept.push((weight, member)),
            }
        }
        if kept.len() > 1 {
            return Self::Split(*axis, kept);
        }
        kept.pop().map(|(_, only)| only).unwrap_or_default()
    }
}

/// Scales positive weights by a power of ten, until they are whole or as large as they may be.
pub fn whole_weights(mut weights: Vec<f64>) -> Vec<u32> {
    let largest = |weights: &[f64]| weights.iter().copied().fold(0.0, f64::max);
    let limit = f64::from(MAX_WEIGHT);
    while largest(&weights) > limit {
        weights.iter_mut().for_each(|weight| *weight /= 10.0);
    }
    while weights.iter().any(|weight| weight.floor() != *weight)
        && largest(&weights) * 10.0 <= limit
    {
        weights.iter_mut().for_each(|weight| *weight *= 10.0);
    }
    weights.into_iter().map(|weight| ((weight + 0.5) as u32).max(1)).collect()
}
