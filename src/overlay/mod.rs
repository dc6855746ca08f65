//! What everything that opens above the page shares.

pub mod close_on_click;
mod layer;
pub mod placement;
mod reason;

mod popup;

mod dropdown;
mod menu;
mod modal;
mod tooltip;

pub use dropdown::DropdownButton;
pub use layer::Layer;
use leptos::prelude::*;
pub use menu::{ContextMenu, Menu};
pub use modal::Modal;
pub use placement::Placement;
pub use popup::{DropdownPart, DropdownState};
pub use reason::CloseReason;
pub use tooltip::Tooltip;
use web_sys::{Element, Event};

use crate::{dom, props::Bound};

pub const MODAL: &str = "[data-attached=modal]";
/// Changes to these could close an overlay, rearrange it, or take its focus away.
pub const WATCHED: &[&str] = &["open", "disabled", "hidden", "slot"];

/// In context: whether the nearest overlay above is a dropdown.
#[derive(Clone, Copy)]
pub struct InDropdown(pub bool);

/// The nearest dialog or dropdown panel that `element` is, or is in.
pub fn around(element: &Element) -> Option<Element> {
    dom::closest(element, "dialog,[data-attached=dropdown] > [popover]")
}

/// The nearest element of `event` that has `attribute`. An overlay is no part of what it is
/// declared in, so the search ends at one.
pub fn nearest_with(event: &Event, attribute: &str) -> Option<Element> {
    let ends =
        |it: &Element| it.has_attribute(attribute) || dom::matches(it, ":modal,:popover-open");
    dom::path_of(event).into_iter().find(ends).filter(|it| it.has_attribute(attribute))
}

/// Where to put something that pops up for `element`. Outside a modal dialog it would be inert, and
/// a click on it would close a popover.
pub fn home_for(element: &Element) -> Option<Element> {
    let root = element.get_root_node();
    let in_shadow = || (root != *document()).then(|| wasm_bindgen::JsCast::unchecked_into(root));
    dom::closest(element, ":modal,:popover-open")
        .or_else(in_shadow)
        .or_else(|| Some(document().body()?.into()))
}

/// Keeps what `start` returns while `open` is true. Then gives it to `end`, and reports the reason.
///
/// When the component goes first, the session is only dropped.
pub fn while_open<Session: 'static>(
    open: Bound<bool>,
    on_close: Option<Callback<CloseReason>>,
    start: impl Fn() -> Option<Session> + 'static,
    end: fn(Session) -> CloseReason,
) {
    let mut session = None;
    dom::effect(Box::new(move || {
        if open.get() {
            session = session.take().or_else(&start);
        } else if let Some(reason) = session.take().map(end) {
            on_close.and_then(|report| untrack(|| report.try_run(reason)));
        }
    }));
}
