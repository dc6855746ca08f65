//! The setters of a Tree.

use crate::{
    attached::{AttachedProperty, IntoLive, Setter},
    props::Key,
    selectable::Selectable,
};

pub static LEVEL: AttachedProperty<usize> = AttachedProperty::new("Tree::level");
pub static FOLDER: AttachedProperty<()> = AttachedProperty::new("Tree::folder");

/// The setters of [`Tree()`](super::Tree()).
#[non_exhaustive]
pub struct Tree {}

impl Tree {
    /// The element is a row. `key` is text or a whole number, and no other row has it.
    #[track_caller]
    pub fn item<Marker>(key: impl Key<Marker>) -> Setter {
        Selectable::item(key)
    }

    /// How deep the row is, from 1, which is the default. Its parent is the nearest row before it with a lower level.
    #[track_caller]
    pub fn level<Marker>(level: impl IntoLive<usize, Marker>) -> Setter {
        LEVEL.set(level)
    }

    /// The row opens and takes drops, also with no rows inside. A row that has rows inside is a folder anyway.
    #[track_caller]
    pub fn folder() -> Setter {
        FOLDER.set(())
    }

    /// What typed letters match, and what renaming starts with. The default is the row's own text.
    #[track_caller]
    pub fn text<Marker>(text: impl IntoLive<String, Marker>) -> Setter {
        Selectable::text(text)
    }

    /// The row cannot be selected or dragged, it takes no drop, and the keys pass over it.
    #[track_caller]
    pub fn disabled() -> Setter {
        Selectable::disabled()
    }
}
