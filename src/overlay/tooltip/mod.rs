mod shown;
mod watch;

use send_wrapper::SendWrapper;

use crate::{
    attached::{IntoLive, Marks, Setter},
    overlay::Placement,
};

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
/// It shows after a short hover, and at once on keyboard focus or when the pointer comes from another
/// tooltip's element. It can be hovered, is never clipped, and flips at an edge. Escape closes it
/// before anything else. While it shows, it is among the element's `aria-describedby`.
///
/// A finger shows none, and a tooltip is no name: give an icon button an `aria-label` too.
///
/// # Styling
/// One `<span data-attached="tooltip" role="tooltip">` exists while it shows, at the end of the body
/// or of the dialog around.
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
        let listening =
            (!crate::attached::SERVER).then(|| SendWrapper::new(watch::Tooltips::get()));
        Marks::on_element(move |marks| {
            _ = &listening;
            if let Some(text) = text.given() {
                marks.attribute(shown::TEXT, text);
            }
        })
    }

    /// Where the tooltip goes if it fits. The default is `Placement::Top`.
    #[track_caller]
    pub fn placement<Marker>(placement: impl IntoLive<Placement, Marker>) -> Setter {
        let placement = placement.into_live();
        Marks::on_element(move |marks| {
            if let Some(placement) = placement.given() {
                marks.attribute(shown::PLACEMENT, placement.name());
            }
        })
    }
}
