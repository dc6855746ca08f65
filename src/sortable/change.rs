//! What a Sortable tells the app, and screen readers.

use std::fmt::{self, Display, Formatter};

/// A move that the user has made in a [`Sortable()`](super::Sortable()), or is about to make.
///
/// An index counts the items of a list from 0, hidden ones too. To apply a move, remove the item at
/// `from_index`, and then insert it at `to_index`. In a [`Selectable()`](crate::Selectable()) several may move at once.
/// Then remove all of `items`, and insert them at `to_index`, or in front of `before`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SortableMove {
    /// The key of the item.
    pub item: String,
    /// The key of the list that the item is in. It is empty for items with no list around them.
    pub from_list: String,
    /// Where the item is.
    pub from_index: usize,
    /// The key of the list that the item goes to.
    pub to_list: String,
    /// Where the item should end up.
    pub to_index: usize,
    /// The keys of all that move, in the order shown. With no selection it is just `item`.
    pub items: Vec<String>,
    /// The key of the item that they land in front of, or `None` at the end. Unlike an index, it is right when the
    /// list shows only some of the app's data.
    pub before: Option<String>,
    /// Where each of `items` is.
    pub(super) from_indexes: Vec<usize>,
}

/// `before` is left out, since it follows from the indexes, and [`SortableMove::new`] cannot know it.
impl PartialEq for SortableMove {
    fn eq(&self, other: &Self) -> bool {
        (&self.item, &self.items, &self.from_list, self.from_index, &self.to_list, self.to_index)
            == (
                &other.item,
                &other.items,
                &other.from_list,
                other.from_index,
                &other.to_list,
                other.to_index,
            )
    }
}

impl SortableMove {
    /// A move of your own, for a "Move to" menu or a test. Each place is a list's key and an index.
    pub fn new(item: impl Into<String>, from: (&str, usize), to: (&str, usize)) -> Self {
        let item = item.into();
        Self {
            items: vec![item.clone()],
            before: None,
            from_indexes: vec![from.1],
            item,
            from_list: from.0.into(),
            from_index: from.1,
            to_list: to.0.into(),
            to_index: to.1,
        }
    }

    /// Applies a move within one list to that list's `Vec`, for all of `items`. It does nothing for a move between two lists, or
    /// if an index is past the end.
    ///
    /// ```
    /// # use leptos_attached::prelude::*;
    /// let mut steps = vec!["wash", "dry", "rinse"];
    /// SortableMove::new("rinse", ("", 2), ("", 1)).apply_to(&mut steps);
    /// assert_eq!(steps, ["wash", "rinse", "dry"]);
    /// ```
    pub fn apply_to<T>(&self, items: &mut [T]) {
        // An app may have changed the public fields of a move of one item.
        let moving =
            if self.from_indexes.len() == 1 { &[self.from_index][..] } else { &self.from_indexes };
        let (count, to) = (items.len(), self.to_index);
        if self.from_list != self.to_list
            || to > count.saturating_sub(moving.len())
            || moving.iter().any(|index| *index >= count)
        {
            return;
        }
        let mut targets: Vec<usize> = (0..count)
            .map(|index| match moving.binary_search(&index) {
                Ok(rank) => to + rank,
                Err(before) if index - before < to => index - before,
                Err(before) => index - before + moving.len(),
            })
            .collect();
        for index in 0..count {
            // Each swap puts one item in its place.
            while targets[index] != index {
                let target = targets[index];
                items.swap(index, target);
                targets.swap(index, target);
            }
        }
    }
}

/// A text that the prop `translate` of a [`Sortable()`](super::Sortable()) is asked for. It displays as
/// the English text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SortableLabel {
    /// "Move", the name of a handle that has none.
    Handle,
    /// "Press Shift and an arrow key to move it.", which describes what takes the focus.
    Keys,
    /// "Press Alt and an arrow key to move it.", in place of `Keys` for an item that can be selected too.
    KeysWithSelection,
    /// "Buy milk: position 2 of 5 in To do", which is said after a move.
    #[non_exhaustive]
    Moved {
        /// The item's accessible name.
        item: String,
        /// Its place among the visible items, from 1.
        position: usize,
        /// The number of visible items in the list.
        count: usize,
        /// The list's `aria-label` or `aria-labelledby`, or else its key. It may be empty.
        list: String,
    },
}

impl Display for SortableLabel {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        match self {
            Self::Handle => formatter.write_str("Move"),
            Self::Keys => formatter.write_str("Press Shift and an arrow key to move it."),
            Self::KeysWithSelection => {
                formatter.write_str("Press Alt and an arrow key to move it.")
            }
            Self::Moved { item, position, count, list } => {
                let inside = if list.is_empty() { "" } else { " in " };
                write!(formatter, "{item}: position {position} of {count}{inside}{list}")
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_move_is_a_removal_and_an_insertion() {
        for (from, to) in (0..5).flat_map(|from| (0..5).map(move |to| (from, to))) {
            let (mut applied, mut expected) = (vec![0, 1, 2, 3, 4], vec![0, 1, 2, 3, 4]);
            SortableMove::new("", ("a", from), ("a", to)).apply_to(&mut applied);
            let item = expected.remove(from);
            expected.insert(to, item);
            assert_eq!(applied, expected);
        }
    }

    #[test]
    fn several_items_land_together_in_their_order() {
        let mut random = fastrand::Rng::with_seed(39);
        for _ in 0..2000 {
            let mut applied: Vec<usize> = (0..random.usize(1..9)).collect();
            let (moving, mut expected): (Vec<_>, Vec<_>) =
                applied.iter().partition(|it| **it == 0 || random.bool());
            let to = random.usize(..=expected.len());
            expected.splice(to..to, moving.clone());
            SortableMove { from_indexes: moving, ..SortableMove::new("", ("", 0), ("", to)) }
                .apply_to(&mut applied);
            assert_eq!(applied, expected);
        }
    }

    #[test]
    fn a_move_that_is_not_for_this_list_changes_nothing() {
        for (from, to) in [(("a", 0), ("b", 1)), (("a", 2), ("a", 0)), (("a", 0), ("a", 2))] {
            let mut items = [0, 1];
            SortableMove::new("", from, to).apply_to(&mut items);
            assert_eq!(items, [0, 1]);
        }
    }
}
