//! The properties that the children of a Workbench carry.

use std::sync::Arc;

use leptos::prelude::*;

use crate::{
    attached::{AttachedProperty, Child, Collection, IntoLive, Setter},
    dom::PerAxis,
    props::Dock,
    tabs::tab_list::{Closer, Header},
};

type OnVisible = Arc<dyn Fn(bool) + Send + Sync>;
type ViewFunction = Arc<dyn Fn() -> AnyView + Send + Sync>;

pub(super) static PANEL: AttachedProperty<String> = AttachedProperty::new("Workbench::panel");
pub(super) static TITLE: AttachedProperty<Header> = AttachedProperty::new("Workbench::title");
pub(super) static DOCK: AttachedProperty<Dock> = AttachedProperty::new("Workbench::dock");
pub(super) static MIN_SIZE: AttachedProperty<PerAxis<f64>> =
    AttachedProperty::new("Workbench::min_size");
pub(super) static ON_CLOSE: AttachedProperty<Closer> = AttachedProperty::new("Workbench::on_close");
pub(super) static MENU_ITEMS: AttachedProperty<ViewFunction> =
    AttachedProperty::new("Workbench::menu_items");
pub(super) static SIZE: AttachedProperty<f64> = AttachedProperty::new("Workbench::size");
pub(super) static ACTIONS: AttachedProperty<Child> = AttachedProperty::new("Workbench::actions");
pub(super) static ON_VISIBLE: AttachedProperty<OnVisible> =
    AttachedProperty::new("Workbench::on_visible");
pub(super) static PLACEHOLDER: AttachedProperty<()> =
    AttachedProperty::new("Workbench::placeholder");

pub(super) fn collection() -> Collection {
    Collection::new(&[
        &PANEL,
        &TITLE,
        &DOCK,
        &SIZE,
        &MIN_SIZE,
        &ON_CLOSE,
        &MENU_ITEMS,
        &ACTIONS,
        &ON_VISIBLE,
        &PLACEHOLDER,
    ])
    .with_ids()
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

    /// The width in pixels of the group that [`dock`](Self::dock) makes for the panel, or at the top and
    /// bottom its height. The group keeps its pixels when the Workbench changes size, and a splitter changes
    /// them. The default is a quarter of the whole.
    #[track_caller]
    pub fn size<Marker>(pixels: impl IntoLive<f64, Marker>) -> Setter {
        SIZE.set(pixels)
    }

    /// The least width and height of the panel, in pixels. Other groups give way first, and a split or a
    /// dock that would leave less is not offered. If the minimums do not all fit, they shrink in proportion.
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
        let items: ViewFunction = Arc::new(move || items().into_any());
        MENU_ITEMS.set(items)
    }

    /// Shows a view at the end of the group's row of tabs while the panel is selected there. Pressing
    /// something in it counts as using the panel.
    #[track_caller]
    pub fn actions<View: IntoView + 'static>(
        view: impl Fn() -> View + Send + Sync + 'static,
    ) -> Setter {
        let view: ViewFunction = Arc::new(move || view().into_any());
        Self::actions_from(view)
    }

    /// A `Child` shows in one place only, so each element that gets the setter makes its own.
    #[track_caller]
    fn actions_from(view: ViewFunction) -> Setter {
        ACTIONS.set(move || {
            let view = view.clone();
            Child::new(Box::new(move || view()) as Box<dyn FnMut() -> AnyView + Send>)
        })
    }

    /// Calls `report` in the browser with whether the panel is in sight: once at the start, and then at each
    /// change. It is not called when the panel is removed.
    #[track_caller]
    pub fn on_visible(report: impl Fn(bool) + Send + Sync + 'static) -> Setter {
        let report: OnVisible = Arc::new(report);
        ON_VISIBLE.set(report)
    }

    /// For a child that is no panel. The center keeps its room while it has no document, and shows this child.
    #[track_caller]
    pub fn placeholder() -> Setter {
        PLACEHOLDER.set(())
    }
}
