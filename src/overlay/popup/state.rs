use leptos::{html::Div, prelude::*};
use web_sys::{Element, KeyboardEvent};

use crate::{
    attached::Live,
    dom::Listener,
    overlay::{CloseReason, Placement, close_on_click::Closes},
    props::Bound,
};

/// What tells a dropdown from a menu.
pub struct Kind {
    /// The panel's.
    pub role: &'static str,
    /// The selector of items that need not be focusable themselves.
    pub rows: &'static str,
    pub closes: Closes,
    pub menu: Option<MenuKind>,
}

pub struct MenuKind {
    /// It has no button to be seen, and opens while a pointer is down. The browser would close an
    /// automatic popover when that is let go.
    pub is_at_pointer: bool,
    /// Gives the panel's items their roles.
    pub dress: fn(&Element),
    /// Listens on the panel while it is open.
    pub listen: fn(&Element) -> Vec<Listener>,
    /// Sees a key in the open menu first.
    pub on_key: fn(&Popup, &KeyboardEvent),
}

#[derive(Clone)]
pub struct Popup {
    pub kind: &'static Kind,
    pub root: NodeRef<Div>,
    pub open: Bound<bool>,
    pub placement: Option<Live<Placement>>,
    pub is_nested: bool,
    /// Why it is closing, if the app did not ask. It is disposed as the view goes.
    pub reason: StoredValue<Option<CloseReason>>,
}

impl Popup {
    pub fn is_open(&self) -> bool {
        !self.reason.is_disposed() && self.open.get_untracked()
    }

    pub fn is_at_pointer(&self) -> bool {
        self.kind.menu.as_ref().is_some_and(|menu| menu.is_at_pointer)
    }

    pub fn placement(&self) -> Placement {
        let usual = if self.is_nested { Placement::EndTop } else { Placement::BottomStart };
        self.placement.as_ref().and_then(Live::given).unwrap_or(usual)
    }

    /// The button and the panel.
    pub fn parts(&self) -> Option<(Element, Element)> {
        let root = self.root.try_get_untracked()??;
        Some((root.first_element_child()?, root.last_element_child()?))
    }

    pub fn close(&self, reason: CloseReason) {
        if self.is_open() {
            self.reason.try_set_value(Some(reason));
            self.open.set(false);
        }
    }
}
