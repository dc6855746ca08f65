//! The shape of a tree, from the levels of its flat rows. There is no DOM here.

use std::{iter, sync::Arc};

/// What the app says of a row.
#[derive(Clone, Copy)]
pub struct Given {
    pub level: usize,
    pub is_folder: bool,
    pub is_expanded: bool,
}

/// All that a row's marks show of its place.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Look {
    pub level: usize,
    /// Among its siblings, from 1.
    pub position: usize,
    pub siblings: usize,
    /// `None` unless it is a folder.
    pub is_open: Option<bool>,
    pub is_hidden: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Node {
    pub look: Look,
    pub parent: Option<usize>,
    /// The index after the last row inside it.
    pub end: usize,
}

#[derive(Default, PartialEq)]
pub struct Outline {
    pub nodes: Vec<Node>,
    /// For each row: itself, or the outermost closed folder around it.
    pub shown_as: Arc<Vec<usize>>,
}

/// What Left or Right does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sideways {
    Toggle,
    GoTo(usize),
}

impl Outline {
    /// A row's parent is the nearest row before it with a lower level. So a level that jumps counts as one more than that row's.
    pub fn new(rows: &[Given]) -> Self {
        let (mut nodes, mut around) = (Vec::<Node>::new(), Vec::<usize>::new());
        let mut shown_as = Vec::<usize>::new();
        // The number of rows directly in each row, and last in the top level.
        let mut counts = vec![0; rows.len() + 1];
        for (index, row) in rows.iter().enumerate() {
            while let Some(closed) = around.pop_if(|outer| rows[*outer].level.max(1) >= row.level) {
                nodes[closed].end = index;
            }
            let parent = around.last().copied();
            let closed = parent.filter(|it| shown_as[*it] != *it || !rows[*it].is_expanded);
            shown_as.push(closed.map_or(index, |closed| shown_as[closed]));
            let count = &mut counts[parent.unwrap_or(rows.len())];
            *count += 1;
            let look = Look {
                level: around.len() + 1,
                position: *count,
                is_hidden: closed.is_some(),
                ..Look::default()
            };
            nodes.push(Node { look, parent, end: rows.len() });
            around.push(index);
        }
        for (index, node) in nodes.iter_mut().enumerate() {
            node.look.siblings = counts[node.parent.unwrap_or(rows.len())];
            node.look.is_open =
                (rows[index].is_folder || counts[index] > 0).then_some(rows[index].is_expanded);
        }
        Self { nodes, shown_as: Arc::new(shown_as) }
    }

    /// The folders around a row, from the nearest.
    pub fn ancestors(&self, index: usize) -> impl Iterator<Item = usize> {
        iter::successors(self.nodes[index].parent, |outer| self.nodes[*outer].parent)
    }

    /// The rows directly in a folder, or in the top level.
    pub fn children(&self, parent: Option<usize>) -> impl Iterator<Item = usize> {
        let (first, end) = parent.map_or((0, self.nodes.len()), |it| (it + 1, self.nodes[it].end));
        iter::successors(Some(first), |index| Some(self.nodes.get(*index)?.end))
            .take_while(move |index| *index < end)
    }

    pub fn sideways(
        &self,
        index: usize,
        is_inward: bool,
        is_usable: &dyn Fn(usize) -> bool,
    ) -> Option<Sideways> {
        let node = &self.nodes[index];
        match node.look.is_open {
            Some(is_open) if is_open != is_inward => Some(Sideways::Toggle),
            _ if is_inward => (index + 1..node.end).find(|it| is_usable(*it)).map(Sideways::GoTo),
            _ => self.ancestors(index).find(|it| is_usable(*it)).map(Sideways::GoTo),
        }
    }
}
