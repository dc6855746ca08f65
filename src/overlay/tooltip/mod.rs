//! Tooltips. An element carries only its text, and the whole page shares one set of listeners.

mod triggers;
mod visible_tooltip;

pub use visible_tooltip::SHORTCUT_LABEL;

use super::Placement;
use crate::attached::{IntoLive, Marks, Setter};

/// A short text about any element. It needs no container.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! { <button {..Tooltip::text("Save")} {..Tooltip::placement(Placement::Bottom)}>"S"</button> };
/// # });
/// ```
///
/// The tooltip shows after a short hover, and at once when the keyboard focuses the element. The
/// pointer can move onto it, and a click there still reaches the control underneath. Escape hides it.
/// A click hides it until its text changes, as from "Copy" to "Copied".
///
/// While it shows, it is in the element's `aria-describedby`. That does not name the element, so give
/// an icon button an `aria-label` too. A touch shows no tooltip.
///
/// # Styling
/// A `<span data-attached="tooltip" role="tooltip">` exists while the tooltip shows. It is at the end of
/// the body or of the surrounding dialog, so set these variables on `:root`.
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-tooltip-surface`, `--attached-tooltip-text` | the opposite of the page's `color-scheme` |
/// | `--attached-radius` | `0.5rem` |
#[non_exhaustive]
pub struct Tooltip {}

impl Tooltip {
    /// Gives the element a tooltip. An empty text gives none.
    #[track_caller]
    pub fn text<Marker>(text: impl IntoLive<String, Marker>) -> Setter {
        let text = text.into_live();
        Marks::on_element(move |marks| {
            marks.hold(|_| triggers::Tooltips::get());
            if let Some(text) = text.given() {
                marks.attribute(visible_tooltip::TEXT, text);
            }
        })
    }

    /// Where the tooltip goes if it fits. The default is `Placement::Top`.
    #[track_caller]
    pub fn placement<Marker>(placement: impl IntoLive<Placement, Marker>) -> Setter {
        let placement = placement.into_live();
        Marks::on_element(move |marks| {
            if let Some(placement) = placement.given() {
                marks.attribute(visible_tooltip::PLACEMENT, placement.name());
            }
        })
    }
}
