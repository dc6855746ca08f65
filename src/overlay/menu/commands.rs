//! The items of the page's menus, open or not, for a CommandPalette.

use std::iter;

use web_sys::Element;

use super::hover::ITEM;
use crate::{dom, overlay::nesting::nearest_overlay};

/// Matches every command of a menu or a menu bar, and more. Items get their roles only when their menu opens.
pub fn possible_commands() -> String {
    [":is([data-attached-part=panel][role=menu],[data-attached=menu-bar]) :is(", ITEM, ")"].concat()
}

/// For one of [`possible_commands`]: `false` if it opens a submenu, or is in a dialog that is declared in the menu.
pub fn is_command(item: &Element) -> bool {
    let holder = dom::closest(item, "[role=menu],[data-attached=menu-bar]");
    !dom::matches(item, "[data-attached-part=button]")
        && holder.is_some_and(|it| nearest_overlay(&it) == nearest_overlay(item))
}

/// The names of the menus that `element` is in, from the outermost.
pub fn menus_around(element: &Element) -> Vec<String> {
    let outer = |inner: &Element| {
        nearest_overlay(&inner.parent_element()?).filter(|it| it.has_attribute("popover"))
    };
    let buttons = iter::successors(outer(element), outer)
        .filter_map(|panel| panel.previous_element_sibling());
    let mut names: Vec<_> = buttons.map(|button| dom::accessible_name(&button)).collect();
    names.reverse();
    names
}
