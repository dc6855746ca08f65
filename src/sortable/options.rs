//! The props of one Sortable, and the attributes by which it finds its elements.

use leptos::prelude::*;
use web_sys::Element;

use super::{SortableLabel, SortableMove};
use crate::attached::Live;

/// The value of each is the Sortable's id, a space, and the key.
pub const ITEM: &str = "data-attached-sortable-item";
pub const LIST: &str = "data-attached-sortable-list";
pub const HANDLE: &str = "data-attached-sortable-handle";

pub struct Options {
    /// Tells this Sortable's elements from those of others, also in other wasm modules.
    pub id: String,
    pub on_move: Callback<SortableMove>,
    pub can_move: Option<Callback<SortableMove, bool>>,
    pub disabled: Live<bool>,
    pub translate: Option<Callback<SortableLabel, String>>,
    pub owner: Option<WeakOwner>,
}

impl Options {
    pub fn attribute_value(&self, key: &str) -> String {
        [&self.id, " ", key].concat()
    }

    /// The key in one of the attributes above, if the element has it from this Sortable.
    pub fn key(&self, element: &Element, attribute: &str) -> Option<String> {
        let value = element.get_attribute(attribute)?;
        Some(value.strip_prefix(&self.id)?.strip_prefix(' ')?.to_owned())
    }

    pub fn selector(&self, attribute: &str) -> String {
        ["[", attribute, "^=\"", &self.id, " \"]"].concat()
    }

    pub fn is_disabled(&self) -> bool {
        self.disabled.get()
    }

    pub fn allows(&self, change: SortableMove) -> bool {
        self.can_move.is_none_or(|can_move| can_move.try_run(change) == Some(true))
    }

    pub fn text(&self, label: SortableLabel) -> String {
        let english = label.to_string();
        self.translate.and_then(|translate| translate.try_run(label)).unwrap_or(english)
    }
}
