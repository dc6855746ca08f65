use std::{any::Any, sync::Arc};

use leptos::prelude::*;

use super::close::{self, Closer};
use crate::attached::{AttachedProperty, Child, IntoLive, Setter};

pub(super) static HEADER: AttachedProperty<Header> = AttachedProperty::new("Tabs::header");
pub(super) static DISABLED: AttachedProperty<()> = AttachedProperty::new("Tabs::disabled");
pub(super) static KEY: AttachedProperty<String> = AttachedProperty::new("Tabs::key");
pub(super) static ON_CLOSE: AttachedProperty<Closer> = AttachedProperty::new("Tabs::on_close");

/// Text can stand in many tabs at once, and a view in one.
#[derive(Clone, PartialEq)]
pub(super) enum Header {
    Text(String),
    View(Child),
}

/// The setters of [`Tabs()`](super::Tabs()).
#[non_exhaustive]
pub struct Tabs {}

impl Tabs {
    /// Makes the element a page, with this in its tab: text, a signal, a closure or any view.
    #[track_caller]
    pub fn header(title: impl IntoView + 'static) -> Setter {
        let any: &dyn Any = &title;
        let text = (any.downcast_ref::<&str>().map(|text| (*text).to_owned()))
            .or_else(|| any.downcast_ref::<String>().cloned());
        match text {
            Some(text) => HEADER.set(Header::Text(text)),
            None => Self::view_header(title.into_any()),
        }
    }

    #[track_caller]
    fn view_header(title: AnyView) -> Setter {
        // Only the setter holds this owner, so the header's effects stop the moment its page goes.
        let owner = (!crate::attached::SERVER).then(Owner::new);
        let header = Header::View(match &owner {
            Some(owner) => owner.with(|| Child::new(title)),
            None => Child::new(title),
        });
        HEADER.set(move || {
            _ = &owner;
            header.clone()
        })
    }

    /// Keeps the page from being selected.
    #[track_caller]
    pub fn disabled() -> Setter {
        DISABLED.set(())
    }

    /// Names the page, for the prop `selected_key`. Of two pages with one key, the first has it.
    #[track_caller]
    pub fn key<Marker>(name: impl IntoLive<String, Marker>) -> Setter {
        KEY.set(name)
    }

    /// Gives the tab a close button. That, a middle click and the Delete key call `close`, and the
    /// app removes the page if it will.
    #[track_caller]
    pub fn on_close(close: impl Fn() + Send + Sync + 'static) -> Setter {
        ON_CLOSE.set(Closer { close: Arc::new(close), draw: close::draw })
    }
}
