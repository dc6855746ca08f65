//! An item's grip is what takes the focus and starts a drag: each of its handles, or else the item itself.
//!
//! Which it is depends on the item's descendants, so its attributes are written here and are not marks.

use web_sys::Element;

use super::{
    SortableLabel,
    options::{HANDLE, ITEM, Options},
};
use crate::{
    dom::{self, CONTROL},
    selectable,
};

/// Lists the attributes that a grip has from us. Any others are its own, and are left alone.
const GIVEN: &str = "data-attached-sortable-grip";
pub const DRAGGABLE: &str = "data-attached-draggable";

/// The item that is `element` or is nearest around it.
pub fn item_around(options: &Options, element: &Element) -> Option<Element> {
    dom::closest(element, &options.selector(ITEM))
}

/// The first of an item's own handles. Those of the items inside it do not count.
fn handle_of(options: &Options, item: &Element) -> Option<Element> {
    let selector = options.selector(HANDLE);
    if dom::matches(item, &selector) {
        return Some(item.clone());
    }
    let is_own = |handle: &Element| item_around(options, handle).as_ref() == Some(item);
    dom::find_all(item, &selector).into_iter().find(is_own)
}

fn grip_of(options: &Options, item: &Element) -> Element {
    handle_of(options, item).unwrap_or_else(|| item.clone())
}

/// An item that can be selected takes the focus itself, and its handle is only for pointers.
pub fn focus_target_of(options: &Options, item: &Element) -> Element {
    if item.has_attribute(selectable::ITEM) { item.clone() } else { grip_of(options, item) }
}

/// Gives `element` the attributes of a grip if it is one, and otherwise takes them away.
pub fn update(options: &Options, element: &Element) {
    let is_handle = options.key(element, HANDLE).is_some();
    let item = item_around(options, element);
    let is_grip = item.as_ref().is_some_and(|item| is_handle || grip_of(options, item) == *element);
    if !is_grip
        && dom::matches(element, &["[", ITEM, "]:not(", &options.selector(ITEM), ")"].concat())
    {
        // It is a list of this Sortable, and an item of another.
        return;
    }
    let is_draggable = is_grip && !options.is_disabled();
    let old = element.get_attribute(GIVEN).unwrap_or_default();
    let is_given = |name: &str| old.split_ascii_whitespace().any(|given| given == name);
    let is_selectable = item.as_ref().is_some_and(|item| item.has_attribute(selectable::ITEM));
    let is_named_by_us = is_grip && !is_selectable && item.as_ref() != Some(element);
    let keys = match is_selectable {
        true => (item.as_ref() == Some(element) && !options.is_disabled())
            .then_some(SortableLabel::KeysWithSelection),
        false => is_draggable.then_some(SortableLabel::Keys),
    };
    let needs_role = is_named_by_us
        && dom::matches(element, "div,span,i,b,svg,img")
        && dom::find(element, CONTROL).is_none();
    let needs_name = is_named_by_us && (is_given("aria-label") || !has_name(element));
    // A grip that is disabled for a moment, as while the app saves, keeps the focus.
    let tab_index = (is_grip && !is_selectable && !dom::matches(element, "a[href],button"))
        .then(|| if is_draggable { "0" } else { "-1" }.to_owned());
    let mut given = String::new();
    for (name, value) in [
        ("tabindex", tab_index),
        ("role", needs_role.then(|| "button".to_owned())),
        ("aria-label", needs_name.then(|| options.text(SortableLabel::Handle))),
        ("aria-description", keys.map(|keys| options.text(keys))),
        (DRAGGABLE, is_draggable.then(String::new)),
    ] {
        match value {
            Some(value) if is_given(name) || !element.has_attribute(name) => {
                _ = element.set_attribute(name, &value);
                given.extend([name, " "]);
            }
            None if is_given(name) => _ = element.remove_attribute(name),
            _ => {}
        }
    }
    _ = if is_grip || !given.is_empty() {
        element.set_attribute(GIVEN, &given)
    } else {
        element.remove_attribute(GIVEN)
    };
}

/// Dots, bars, arrows and emoji, such as "⠿" or "::", are a picture and no name.
fn has_name(element: &Element) -> bool {
    let is_symbol = |character: char| {
        character.is_ascii_punctuation()
            || matches!(character, ' ' | '\u{a0}'..='\u{bf}' | '\u{2000}'..='\u{2bff}' | '\u{e000}'..='\u{f8ff}')
            || matches!(character, '\u{fe00}'..='\u{fe0f}' | '\u{1f000}'..='\u{1faff}' | '\u{e0000}'..)
    };
    !dom::accessible_name(element).chars().all(is_symbol)
}

/// The item's accessible name, without a handle's label.
pub fn name_of(options: &Options, item: &Element) -> String {
    const MAX_CHARACTERS: usize = 80;
    let handle = handle_of(options, item).filter(|handle| handle.has_attribute("aria-label"));
    dom::accessible_name_without(item, handle.as_ref()).chars().take(MAX_CHARACTERS).collect()
}
