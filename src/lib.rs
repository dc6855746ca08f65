#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

#[macro_use]
mod live_prop;
#[macro_use]
mod minify;
#[macro_use]
mod signals;

pub mod attached;
mod binding;
mod canvas;
mod dock_panel;
mod dom;
mod dropdown;
mod gaps;
mod grid;
mod highlighter;
mod modal;
mod overlay;
mod splitter;
mod tabs;
mod viewbox3d;

pub use attached::{AttachedProperty, Child, walk_children};
pub use binding::Binding;
pub use canvas::Canvas;
pub use dock_panel::{Dock, DockPanel};
pub use dropdown::{DropdownButton, DropdownPart, DropdownState, Placement};
pub use grid::{Grid, GridTrack, GridTracks, ParseTrackError};
pub use highlighter::Highlighter;
pub use modal::Modal;
pub use overlay::CloseReason;
pub use splitter::{GridSplitter, ResizeDirection};
pub use tabs::{TabState, Tabs, TabsPart};
pub use viewbox3d::Viewbox3D;

/// False where HTML is never written, so that the server's half stays out of the wasm.
const SERVER: bool = cfg!(any(feature = "ssr", not(target_arch = "wasm32")));

/// The containers, and what it takes to write one. Use it beside `leptos::prelude::*`.
pub mod prelude {
    pub use leptos::attr::custom::custom_attribute;

    #[doc(no_inline)]
    pub use crate::{
        Canvas, CloseReason, Dock, DockPanel, DropdownButton, DropdownPart, DropdownState, Grid,
        GridSplitter, GridTrack, GridTracks, Highlighter, Modal, ParseTrackError, Placement,
        ResizeDirection, TabState, Tabs, TabsPart, Viewbox3D,
        attached::{
            AttachedProperty, Child, Collection, ContainerCss, Item, Marks, Parts, Setter, Visitor,
            walk_children,
        },
    };
}
