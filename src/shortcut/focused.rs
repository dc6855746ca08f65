//! The element that has the focus: the keys that it keeps, and the typing that it has yet to report.

use wasm_bindgen::JsCast;
use web_sys::{
    Element, HtmlElement,
    js_sys::{Function, Reflect},
};

use super::{
    combination::{Combination, System},
    press::is_for_text,
};
use crate::{
    dom::{self, focus},
    letter_case::only_character,
};

/// What takes typed text, or uses letters to find an option.
const FIELD: &str = "textarea, select, select *, :read-write, [role=textbox], [role=searchbox], \
    input:not([type=checkbox], [type=radio], [type=button], [type=submit], [type=reset], [type=image], \
    [type=file], [type=color], [type=range])";
/// The widgets for which ARIA's patterns have typeahead.
const WITH_TYPEAHEAD: &str = "[role=listbox],[role=combobox],[role=tree],[role=menu],\
    [role=grid]:has([data-attached-selectable-item])";

pub fn is_field(element: &Element) -> bool {
    dom::matches(element, FIELD)
        || Reflect::get(element, &"editContext".into()).is_ok_and(|it| it.is_truthy())
}

/// Whether the focused element has a use of its own for the press, for which the browser prevents nothing.
pub fn keeps(focused: &Element, meanings: &[Combination], system: System) -> bool {
    if is_field(focused) {
        return meanings.iter().any(|meaning| is_for_text(meaning, system));
    }
    let users = match meanings[0].key.as_str() {
        _ if meanings[0].is_command() => return false,
        "Enter" => "a[href], button, summary, input",
        "Space" => "button, summary, input",
        "Home" | "End" | "PageUp" | "PageDown" => "[type=range], [role=slider]",
        key if key.starts_with("Arrow") => "[type=radio], [type=range], [role=slider]",
        _ => return false,
    };
    dom::matches(focused, users)
}

/// The widget around the focus that may use the press to find an option. Only its own shortcuts come before that.
pub fn typeahead_for(focused: &Element, press: &Combination) -> Option<Element> {
    only_character(&press.key).filter(|_| !press.is_command())?;
    dom::closest(focused, WITH_TYPEAHEAD)
}

/// Has the browser send the `change` of a field, as it does when the user clicks elsewhere. An event of our own
/// would be followed by the browser's later.
pub fn commit(field: &Element) {
    let get = |name: &str| Reflect::get(field, &name.into()).unwrap_or_default();
    let [start, end, direction] = ["selectionStart", "selectionEnd", "selectionDirection"].map(get);
    _ = field.unchecked_ref::<HtmlElement>().blur();
    // A handler may have moved the focus, and one for `focus` may select all the text.
    if focus::active().is_none() && focus::give(field) && !start.is_null() {
        let select: Function = get("setSelectionRange").unchecked_into();
        _ = select.call3(field, &start, &end, &direction);
    }
}
