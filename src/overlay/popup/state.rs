//! The state that a popup's panel, button and keyboard handling share.

use std::sync::{Mutex, MutexGuard};

use web_sys::{Element, KeyboardEvent};

use super::items::Step;
use crate::{
    attached::Live,
    dom::{ElementRef, Listener, Point, Typeahead},
    overlay::{CloseReason, Placement, close_on_click::Closes, nesting::Parent},
    page::lock,
    props::{Bound, Cause},
};

/// What differs between a dropdown and a menu.
pub struct PopupKind {
    /// The ARIA role of the panel.
    pub role: &'static str,
    /// A selector for the items that need not be focusable themselves.
    pub item_selector: &'static str,
    pub closes: Closes,
    pub menu: Option<MenuBehavior>,
}

pub struct MenuBehavior {
    /// Gives the panel's items their roles.
    pub assign_roles: fn(&Element),
    /// Listens on the panel while it is open.
    pub listen: fn(&Element) -> Vec<Listener>,
    /// Gets a key in the open menu before the common handling does.
    pub on_key: fn(&Popup, &KeyboardEvent),
}

/// Where the focus goes when the panel opens.
#[derive(Clone, Copy)]
pub enum InitialFocus {
    Unchanged,
    /// To the chosen item in a menu of radio items, and otherwise nowhere.
    Chosen,
    Item(Step),
}

#[derive(Default)]
pub struct KeyboardState {
    /// `None` if the app opened the popup.
    pub initial_focus: Option<InitialFocus>,
    pub typeahead: Typeahead,
}

pub struct Popup {
    pub kind: &'static PopupKind,
    /// This is disposed when the view is removed.
    pub root: ElementRef,
    pub open: Bound<bool>,
    pub placement: Option<Live<Placement>>,
    pub parent: Parent,
    /// Where it opens, if it has no button.
    pub point: Option<Point>,
    /// Why it is closing, unless the app closed it.
    pub(super) reason: Mutex<Option<CloseReason>>,
    pub(super) keyboard: Mutex<KeyboardState>,
}

impl Popup {
    pub fn is_open(&self) -> bool {
        !self.root.is_disposed() && self.open.get_untracked()
    }

    /// Whether its button is an item of another popup.
    pub fn is_nested(&self) -> bool {
        matches!(self.parent, Parent::Dropdown | Parent::Menu)
    }

    pub fn is_submenu(&self) -> bool {
        self.parent == Parent::Menu && self.kind.menu.is_some()
    }

    pub fn placement(&self) -> Placement {
        let usual = if self.is_nested() { Placement::EndTop } else { Placement::BottomStart };
        self.placement.as_ref().and_then(Live::given).unwrap_or(usual)
    }

    pub fn button(&self) -> Option<Element> {
        self.root.get()?.first_element_child().filter(|_| self.point.is_none())
    }

    pub fn panel(&self) -> Option<Element> {
        self.root.get()?.last_element_child()
    }

    pub(super) fn keyboard(&self) -> MutexGuard<'_, KeyboardState> {
        lock(&self.keyboard)
    }

    pub(super) fn show(&self, initial_focus: InitialFocus) {
        self.keyboard().initial_focus = Some(initial_focus);
        self.open.set(true);
    }

    pub fn close(&self, reason: CloseReason) {
        if self.is_open() {
            *lock(&self.reason) = Some(reason);
            match reason {
                // Of two popups that the app keeps open, the browser closes one.
                CloseReason::Browser | CloseReason::Programmatic => {
                    self.open.write(false, Cause::Other)
                }
                _ => self.open.set(false),
            }
        }
    }
}
