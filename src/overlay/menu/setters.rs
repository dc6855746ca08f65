//! The setters for the items of a menu.

use crate::attached::{AttachedProperty, IntoLive, Setter, Visitor};

static ITEM: AttachedProperty<()> = AttachedProperty::new("Menu::item");
static CHECKED: AttachedProperty<bool> = AttachedProperty::new("Menu::checked");
static RADIO: AttachedProperty<bool> = AttachedProperty::new("Menu::radio");
static KEEP_OPEN: AttachedProperty<bool> = AttachedProperty::new("Menu::keep_open");

pub(super) fn visitor() -> Visitor {
    Visitor::new().marks(&[&ITEM, &CHECKED, &RADIO, &KEEP_OPEN], |values, marks| {
        let (role, state) = match (values.get(&RADIO), values.get(&CHECKED)) {
            (Some(is_on), _) => ("menuitemradio", Some(is_on)),
            (_, Some(is_on)) => ("menuitemcheckbox", Some(is_on)),
            _ => ("menuitem", None),
        };
        marks.attribute("data-attached-item", role).attribute("role", role);
        if let Some(is_on) = state {
            marks.attribute("aria-checked", if is_on { "true" } else { "false" });
        }
        marks.flag("data-attached-keeps-open", values.get(&KEEP_OPEN).unwrap_or(state.is_some()));
    })
}

/// The setters of [`Menu()`](super::Menu()), and of the items of a [`ContextMenu`](crate::ContextMenu).
#[non_exhaustive]
pub struct Menu {}

impl Menu {
    /// Makes any element an item. Buttons and links are items without this.
    #[track_caller]
    pub fn item() -> Setter {
        ITEM.set(())
    }

    /// Shows a check mark while `is_checked`. Change the value in your click handler. The menu stays open,
    /// unless the item has [`close_on_click`](Self::close_on_click).
    #[track_caller]
    pub fn checked<Marker>(is_checked: impl IntoLive<bool, Marker>) -> Setter {
        CHECKED.set(is_checked)
    }

    /// Like [`checked`](Self::checked), for one of several choices. It overrides `checked`.
    #[track_caller]
    pub fn radio<Marker>(is_chosen: impl IntoLive<bool, Marker>) -> Setter {
        RADIO.set(is_chosen)
    }

    /// Keeps the menu open when this item is chosen.
    #[track_caller]
    pub fn keep_open() -> Setter {
        KEEP_OPEN.set(true)
    }

    /// The opposite of [`keep_open`](Self::keep_open): a checked or radio item with this closes its menu.
    #[track_caller]
    pub fn close_on_click() -> Setter {
        KEEP_OPEN.set(false)
    }
}
