//! The properties that the children of Tabs carry.

use leptos::prelude::*;

use super::tab_list::{Closer, Header};
use crate::attached::{AttachedProperty, IntoLive, Marks, Setter};

pub(super) static HEADER: AttachedProperty<Header> = AttachedProperty::new("Tabs::header");
pub(super) static DISABLED: AttachedProperty<()> = AttachedProperty::new("Tabs::disabled");
pub(super) static KEY: AttachedProperty<String> = AttachedProperty::new("Tabs::key");
pub(super) static ON_CLOSE: AttachedProperty<Closer> = AttachedProperty::new("Tabs::on_close");

/// The setters of [`Tabs()`](super::Tabs()).
#[non_exhaustive]
pub struct Tabs {}

impl Tabs {
    /// Makes the element a page, with `title` in its tab: text, a signal, a closure or any view.
    #[track_caller]
    pub fn header(title: impl IntoView + 'static) -> Setter {
        Header::set(&HEADER, title)
    }

    /// Keeps the page from being selected.
    #[track_caller]
    pub fn disabled() -> Setter {
        DISABLED.set(())
    }

    /// Names the page, for the prop `selected_key`. If two pages have the same key, it selects the first.
    #[track_caller]
    pub fn key<Marker>(name: impl IntoLive<String, Marker>) -> Setter {
        KEY.set(name)
    }

    /// Gives the tab a close button. The button, a middle click and the Delete key call `close`.
    /// Remove the page there.
    #[track_caller]
    pub fn on_close(close: impl Fn() + Send + Sync + 'static) -> Setter {
        ON_CLOSE.set(Closer::new(close))
    }

    /// Puts a direct child at the end of the row of tabs, as for a "+" button. It stays in view when the
    /// tabs overflow, and it is not in the tab list. Write it before the pages, so that the Tab key
    /// reaches it right after the tabs.
    #[track_caller]
    pub fn toolbar() -> Setter {
        Marks::on_element(|marks| _ = marks.attribute("data-attached-toolbar", ""))
    }
}
