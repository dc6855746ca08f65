//! Showing and hiding an element by the width of the window.

use leptos::prelude::untrack;

use crate::attached::{Breakpoint, IntoLive, Live, Marks, Setter};

/// Shows an element only in a wide window, or only in a narrow one. It needs no container.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <nav {..Visibility::from_width(768)}>"Sidebar"</nav>
///     <button {..Visibility::below_width(768)}>"Open the menu"</button>
/// };
/// # });
/// ```
///
/// This is plain CSS, so the server's HTML is right at every width. A hidden element has
/// `display: none`, which overrides its own style and any utility class. A shown element keeps its own
/// `display`. Use both setters to show an element only between two widths.
#[non_exhaustive]
pub struct Visibility {}

impl Visibility {
    /// Shows the element only in a window of `width` CSS pixels or more.
    #[track_caller]
    pub fn from_width<Marker>(width: impl IntoLive<u32, Marker>) -> Setter {
        Self::hide("data-attached-hidden-below", width.into_live())
    }

    /// Shows the element only in a window that is narrower than `width` CSS pixels.
    #[track_caller]
    pub fn below_width<Marker>(width: impl IntoLive<u32, Marker>) -> Setter {
        Self::hide("data-attached-hidden-from", width.into_live())
    }

    #[track_caller]
    fn hide(attribute: &'static str, width: Live<u32>) -> Setter {
        if let Some(first) = untrack(|| width.given()) {
            Marks::expect_window_width(Breakpoint::of_window(first));
        }
        Marks::on_element(move |marks| {
            if let Some(width) = width.given().map(Breakpoint::of_window) {
                marks.use_window_width(width);
                marks.attribute(attribute, width.window.to_string());
            }
        })
    }
}
