#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

#[macro_use]
mod live_prop;
#[macro_use]
mod minify;
#[macro_use]
mod signals;

#[macro_use]
pub mod attached;
mod binding;
mod canvas;
mod dock_panel;
mod dom;
mod dropdown;
mod gaps;
mod grid;
mod highlighter;
mod menu;
mod modal;
mod overlay;
mod panels;
mod popup;
mod splitter;
mod tabs;
mod tooltip;
mod viewbox3d;

pub use attached::{AttachedProperty, Child, Responsive, walk_children};
pub use binding::Binding;
pub use canvas::Canvas;
pub use dock_panel::{Dock, DockPanel};
pub use dropdown::DropdownButton;
pub use grid::{Grid, GridTrack, GridTracks, ParseTrackError};
pub use highlighter::Highlighter;
pub use menu::{ContextMenu, Menu};
pub use modal::Modal;
pub use overlay::{CloseReason, Placement};
pub use panels::{Align, Layers, Orientation, StackPanel, WrapPanel};
pub use popup::{DropdownPart, DropdownState};
pub use splitter::{GridSplitter, ResizeDirection};
pub use tabs::{TabState, Tabs, TabsPart};
pub use tooltip::Tooltip;
pub use viewbox3d::Viewbox3D;

/// False where HTML is never written, so that the server's half stays out of the wasm.
const SERVER: bool = cfg!(any(feature = "ssr", not(target_arch = "wasm32")));

/// The containers, and what it takes to write one. Use it beside `leptos::prelude::*`.
pub mod prelude {
    pub use leptos::attr::custom::custom_attribute;

    #[doc(no_inline)]
    pub use crate::{
        Align, Canvas, CloseReason, ContextMenu, Dock, DockPanel, DropdownButton, DropdownPart,
        DropdownState, Grid, GridSplitter, GridTrack, GridTracks, Highlighter, Layers, Menu, Modal,
        Orientation, ParseTrackError, Placement, ResizeDirection, Responsive, StackPanel, TabState,
        Tabs, TabsPart, Tooltip, Viewbox3D, WrapPanel,
        attached::{
            AttachedProperty, Child, Collection, ContainerCss, Item, Marks, Parts, Setter, Visitor,
            walk_children,
        },
    };
}
