//! The setters of a Sortable.

use super::{checks::needs_sortable, options};
use crate::{
    attached::{AttachedProperty, Setter},
    props::Key,
};

pub static ITEM: AttachedProperty<String> = AttachedProperty::new("Sortable::item");
pub static LIST: AttachedProperty<String> = AttachedProperty::new("Sortable::list");
pub static HANDLE: AttachedProperty<String> = AttachedProperty::new("Sortable::handle");

/// The setters of [`Sortable()`](super::Sortable()).
#[non_exhaustive]
pub struct Sortable {}

impl Sortable {
    /// The element can be moved. It belongs to the nearest [`list`](Self::list) around it. Items with no list
    /// around them are one list in their parent element, whose key is empty.
    ///
    /// `key` is text or a whole number, and no other item has it.
    #[track_caller]
    pub fn item<Marker>(key: impl Key<Marker>) -> Setter {
        needs_sortable(ITEM.set(key.into_text()), "item", options::ITEM)
    }

    /// The element is a list, also while it has no items. Items move between lists that have different keys.
    #[track_caller]
    pub fn list<Marker>(key: impl Key<Marker>) -> Setter {
        needs_sortable(LIST.set(key.into_text()), "list", options::LIST)
    }

    /// A drag of the item around this element starts only here, and this element takes the focus for it. A finger
    /// drags it at once, and can select or scroll on the rest of the item.
    #[track_caller]
    pub fn handle() -> Setter {
        needs_sortable(HANDLE.set(""), "handle", options::HANDLE)
    }
}
