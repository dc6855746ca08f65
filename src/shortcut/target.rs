//! The element that has a shortcut: whether the key can reach it, and what the key does to it.

use std::{cell::Cell, iter, rc::Rc};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::focused::is_field;
use crate::{
    attached::microtask,
    dom::{
        self, focus,
        reach::{self, Reach},
    },
};

pub const SCOPE: &str = "data-attached-shortcut-scope";
pub const REPEAT: &str = "data-attached-shortcut-repeat";
pub const ARIA_KEYS: &str = "aria-keyshortcuts";

/// The panel of a closed menu, or what holds a CommandPalette's own commands.
const CLOSED_PANEL: &str =
    "[data-attached=dropdown] > [popover]:not(:popover-open),[data-attached-part=commands]";
/// A click on one of these is meant for it, and not for a field inside it.
const CLICKABLE: &str =
    "a[href],button,summary,[role=button],[role=tab],[role=option],[role^=menuitem]";

#[derive(Clone, Copy, PartialEq)]
pub enum State {
    Usable,
    Disabled,
}

/// How far out from the focus the scope of `element` is. `None` if the focus is not in that scope.
pub fn distance(element: &Element, focus_path: &[Element]) -> Option<usize> {
    match dom::closest(element, &format!("[{SCOPE}]")) {
        Some(scope) => focus_path.iter().position(|outer| *outer == scope),
        None => Some(focus_path.len()),
    }
}

/// A setter on a Menu or a DropdownButton is on the element around its button.
fn button_of(element: &Element) -> Option<Element> {
    element.first_element_child().filter(|_| dom::matches(element, "[data-attached=dropdown]"))
}

/// `None` if the user could not get to `element`, even by opening the menus that it is in.
pub fn state_of(element: &Element, reach: &Reach) -> Option<State> {
    if !reach.includes(element) {
        return None;
    }
    let is_disabled = reach::is_disabled(&button_of(element).unwrap_or_else(|| element.clone()));
    let outer = if reach::is_shown(element) {
        State::Usable
    } else {
        let panel = dom::closest(element, CLOSED_PANEL)?;
        let inside = iter::successors(Some(element.clone()), |inner| inner.parent_element());
        let is_hidden = |inner: Element| dom::computed(&inner, "display") == "none";
        if inside.take_while(|inner| *inner != panel).any(is_hidden) {
            return None;
        }
        let opener = match panel.has_attribute("popover") {
            true => panel.previous_element_sibling(),
            false => dom::parent_or_host(&dom::closest(&panel, "dialog")?),
        };
        state_of(&opener?, reach)?
    };
    Some(if is_disabled { State::Disabled } else { outer })
}

pub fn is_usable(element: &Element, reach: &Reach) -> bool {
    state_of(element, reach) == Some(State::Usable)
}

/// Focuses the field that `element` is or wraps, and clicks anything else.
pub fn activate(element: &Element) {
    let element = &button_of(element).unwrap_or_else(|| element.clone());
    let takes_focus =
        |it: &Element| is_field(it) || dom::matches(it, "[type=radio],[type=range],[role=slider]");
    let field = match element {
        _ if takes_focus(element) => Some(element.clone()),
        _ if dom::matches(element, CLICKABLE) => None,
        _ => focus::tab_stops(element).into_iter().find(takes_focus),
    };
    if let Some(field) = &field {
        focus::reveal(field);
    }
    // A key on one radio button, or on its label, chooses it too.
    let clicks = field.is_none() || dom::matches(element, "[type=radio],label:has([type=radio])");
    if let Some(element) = element.dyn_ref::<HtmlElement>().filter(|_| clicks) {
        element.click();
    }
}

/// Tells screen readers the keys of a Menu or a DropdownButton on its button, until this is dropped.
#[derive(Default)]
pub struct KeysOnButton(Cell<Option<Element>>);

impl KeysOnButton {
    pub fn new(element: &Element, keys: String) -> Rc<Self> {
        let this = Rc::<Self>::default();
        let (weak, element) = (Rc::downgrade(&this), element.clone());
        // An element gets its children after its attributes.
        microtask::batch(Box::new(move || {
            if let (Some(this), Some(button)) = (weak.upgrade(), button_of(&element))
                && !button.has_attribute(ARIA_KEYS)
            {
                _ = button.set_attribute(ARIA_KEYS, &keys);
                this.0.set(Some(button));
            }
        }));
        this
    }
}

impl Drop for KeysOnButton {
    fn drop(&mut self) {
        if let Some(button) = self.0.take() {
            _ = button.remove_attribute(ARIA_KEYS);
        }
    }
}
