//! Lets a drawer slide out after it has closed.
//!
//! Only Chromium can transition a dialog out of the top layer. So the dialog closes at once, and
//! stays displayed, inert, for the length of a CSS animation. It is a popover meanwhile, since outside
//! the top layer an ancestor with a filter or a transform would be its containing block.

use web_sys::{HtmlDialogElement, HtmlElement};

use crate::dom;

/// The same as in the stylesheet.
const SLIDE_MILLISECONDS: u16 = 200;
const CLOSING: &str = "data-attached-closing";

/// Closes the dialog. If it is a visible drawer, it slides out.
pub(super) fn close(dialog: &HtmlDialogElement) {
    let is_drawer = dialog.has_attribute("data-side") && dom::has_box(dialog);
    dialog.close();
    if !is_drawer {
        return;
    }
    set_closing(dialog, true);
    // The stylesheet gives no animation to a user who prefers reduced motion.
    if dom::computed(dialog, "animation-name") == "none" {
        return set_closing(dialog, false);
    }
    _ = dialog.set_attribute("popover", "manual");
    _ = dialog.show_popover();
    let element = HtmlElement::clone(dialog);
    dom::after_milliseconds(SLIDE_MILLISECONDS, move || set_closing(&element, false));
}

/// Call this before the dialog opens. One that was open in the server's HTML does not slide in.
pub(super) fn prepare_to_open(dialog: &HtmlDialogElement) {
    dom::set_flag(dialog, "data-attached-was-open", dialog.open());
    set_closing(dialog, false);
}

fn set_closing(dialog: &HtmlElement, is_closing: bool) {
    if dialog.has_attribute(CLOSING) != is_closing {
        dom::set_flag(dialog, CLOSING, is_closing);
        dom::set_flag(dialog, "inert", is_closing);
        _ = dialog.remove_attribute("popover");
    }
}
