//! The setters of a Selectable. A Tree reads those of an item too.

use crate::{
    attached::{AttachedProperty, IntoLive, Setter},
    props::Key,
};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    List,
    Table,
}

pub static KIND: AttachedProperty<Kind> = AttachedProperty::new("Selectable::list");
pub static KEY: AttachedProperty<String> = AttachedProperty::new("item");
pub static TEXT: AttachedProperty<String> = AttachedProperty::new("text");
pub static DISABLED: AttachedProperty<()> = AttachedProperty::new("disabled");

/// The setters of [`Selectable()`](super::Selectable()).
#[non_exhaustive]
pub struct Selectable {}

impl Selectable {
    /// The element is the `listbox`, and the items are its `option`s. Give it an `aria-label`.
    #[track_caller]
    pub fn list() -> Setter {
        KIND.set(Kind::List)
    }

    /// In place of [`list`](Self::list): the element is a `grid`, and the items are its `row`s, which may hold
    /// controls. A row's children must be `<td>`s, or have `role="gridcell"`.
    #[track_caller]
    pub fn table() -> Setter {
        KIND.set(Kind::Table)
    }

    /// The element can be selected. `key` is text or a whole number, and no other item has it.
    #[track_caller]
    pub fn item<Marker>(key: impl Key<Marker>) -> Setter {
        KEY.set(key.into_text())
    }

    /// What typed letters match. The default is the item's own text, or its `aria-label`.
    #[track_caller]
    pub fn text<Marker>(text: impl IntoLive<String, Marker>) -> Setter {
        TEXT.set(text)
    }

    /// The item cannot be selected, and the keys pass over it.
    #[track_caller]
    pub fn disabled() -> Setter {
        DISABLED.set(())
    }
}
