//! The properties that the children of a Workbench carry.

use std::sync::Arc;

use leptos::prelude::*;

use crate::{
    attached::{AttachedProperty, Collection, IntoLive, Setter},
    dom::PerAxis,
    props::Dock,
    tabs::tab_list::{Closer, Header},
};

type MenuItems = Arc<dyn Fn() -> AnyView + Send + Sync>;

pub(super) static PANEL: AttachedProperty<String> = AttachedProperty::new("Workbench::panel");
pub(super) static TITLE: AttachedProperty<Header> = AttachedProperty::new("Workbench::title");
pub(super) static DOCK: AttachedProperty<Dock> = AttachedProperty::new("Workbench::dock");
pub(super) static MIN_SIZE: AttachedProperty<PerAxis<f64>> =
    AttachedProperty::new("Workbench::min_size");
pub(super) static ON_CLOSE: AttachedProperty<Closer> = AttachedProperty::new("Workbench::on_close");
pub(super) static MENU_ITEMS: AttachedProperty<MenuItems> =
    AttachedProperty::new("Workbench::menu_items");

pub(super) fn collection() -> Collection {
    Collection::new(&[&PANEL, &TITLE, &DOCK, &MIN_SIZE, &ON_CLOSE, &MENU_ITEMS]).with_ids()
}

/// The setters of [`Workbench()`](super::Workbench()).
#[non_exhaustive]
pub struct Workbench {}

impl Workbench {
    /// Makes the element a panel. The layout knows it by `key`, so each panel needs its own.
    #[track_caller]
    pub fn panel<Marker>(key: impl IntoLive<String, Marker>) -> Setter {
        PANEL.set(key)
    }

    /// What the panel's tab shows: text, a signal, a closure or any view. The default is its key.
    #[track_caller]
    pub fn title(title: impl IntoView + 'static) -> Setter {
        Header::set(&TITLE, title)
    }

    /// The edge where the panel goes if the layout does not name it. The default is the center.
    #[track_caller]
    pub fn dock<Marker>(side: impl IntoLive<Dock, Marker>) -> Setter {
        DOCK.set(side)
    }

    /// A splitter does not make the panel smaller than this, in pixels.
    #[track_caller]
    pub fn min_size<WidthMarker, HeightMarker>(
        width: impl IntoLive<f64, WidthMarker>,
        height: impl IntoLive<f64, HeightMarker>,
    ) -> Setter {
        let (width, height) = (width.into_live(), height.into_live());
        MIN_SIZE.set(move || PerAxis { x: width.get(), y: height.get() })
    }

    /// Gives the tab a close button. The button, a middle click, the Delete key and the tab's menu
    /// call `close`. Remove the panel there.
    #[track_caller]
    pub fn on_close(close: impl Fn() + Send + Sync + 'static) -> Setter {
        ON_CLOSE.set(Closer::new(close))
    }

    /// Adds items to the end of the tab's context menu.
    #[track_caller]
    pub fn menu_items<Items: IntoView + 'static>(
        items: impl Fn() -> Items + Send + Sync + 'static,
    ) -> Setter {
        let items: MenuItems = Arc::new(move || items().into_any());
        MENU_ITEMS.set(items)
    }
}
