//! What a Tree tells the app, and screen readers.

use std::fmt::{self, Display, Formatter};

/// A move that the user has made in a [`Tree()`](super::Tree()), or is about to make.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TreeMove {
    /// The keys of the rows that move, in the order shown. None is inside another.
    pub items: Vec<String>,
    /// The key of the folder that they go into. `None` is the top level.
    pub parent: Option<String>,
    /// The key of the sibling that they land in front of. It is not one of `items`. `None` is the end.
    pub before: Option<String>,
}

impl TreeMove {
    /// A move of your own, for a "Move to" menu or a test.
    pub fn new(items: Vec<String>, parent: Option<String>, before: Option<String>) -> Self {
        Self { items, parent, before }
    }
}

/// A text that the prop `translate` of a [`Tree()`](super::Tree()) is asked for. It displays as the English text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TreeLabel {
    /// "Name", the name of the field for renaming.
    Name,
    /// "Press Alt and an arrow key to move it.", which describes the focused row.
    Keys,
    /// "main.rs: position 2 of 5 in src", which is said after a move.
    #[non_exhaustive]
    Moved {
        /// The row's text.
        item: String,
        /// Its place among its siblings, from 1.
        position: usize,
        /// The number of rows in its folder.
        count: usize,
        /// The folder's text. It is empty at the top level.
        folder: String,
    },
}

impl Display for TreeLabel {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        match self {
            Self::Name => formatter.write_str("Name"),
            Self::Keys => formatter.write_str("Press Alt and an arrow key to move it."),
            Self::Moved { item, position, count, folder } => {
                let inside = if folder.is_empty() { "" } else { " in " };
                write!(formatter, "{item}: position {position} of {count}{inside}{folder}")
            }
        }
    }
}
