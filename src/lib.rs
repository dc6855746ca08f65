//! Layout and app-shell components for [Leptos](https://leptos.dev): grids, resizable panes, tabs, menus, dialogs,
//! trees and a docking workbench. Each child says where it goes, with a typed value that only its container reads. XAML calls
//! such a value an *attached property*.
//!
//! ```
//! use leptos::prelude::*;
//! use leptos_attached::prelude::*;
//!
//! #[component]
//! fn App() -> impl IntoView {
//!     view! {
//!         <Grid rows="Auto, *" columns="200, *">
//!             <header {..Grid::column_span(2)}>"Toolbar"</header>
//!             <main {..Grid::cell(2, 2)}>"Editor"</main>
//!         </Grid>
//!     }
//! }
//! ```
//!
//! A function such as [`Grid::cell`] returns a *setter*, which you spread on a child. Each container is a function
//! below, with its props, and a struct of the same name, with its setters. Turn on the same feature as for Leptos:
//! `csr`, `hydrate` or `ssr`.
//!
//! Begin with [the first guide](guides::start). [`guides`] has the others, and [`attached`] has what it takes to write
//! a container of your own.

#![warn(missing_docs)]

// Each module imports only from those before it. `docs/architecture.md` describes them.
mod letter_case;
mod page;
mod shared;

mod css;

#[macro_use]
pub mod attached;

#[macro_use]
mod props;

#[macro_use]
mod style;

mod dom;

mod highlighter;
mod layout;
mod overlay;
mod selectable;
mod shortcut;
mod sortable;
mod tabs;
mod tree;

mod palette;
mod workbench;

pub use attached::breakpoints::Responsive;
pub use highlighter::Highlighter;
pub use layout::{
    Align, Canvas, DockPanel, Grid, GridSplitter, GridTrack, GridTracks, Layers, ParseTrackError,
    ResizeDirection, StackPanel, Viewbox3D, Visibility, WrapPanel,
};
pub use overlay::{
    CloseReason, ContextMenu, DropdownButton, DropdownPart, DropdownState, Menu, MenuBar, Modal,
    Placement, Tooltip,
};
pub use palette::{CommandPalette, CommandPaletteLabel};
pub use props::{Binding, Bound, Dock, Orientation};
pub use selectable::Selectable;
pub use shortcut::Shortcut;
pub use sortable::{Sortable, SortableLabel, SortableMove};
pub use tabs::{TabState, Tabs, TabsPart};
pub use tree::{Tree, TreeLabel, TreeMove};
pub use workbench::{
    ParseLayoutError, Workbench, WorkbenchEdit, WorkbenchGroup, WorkbenchLabel, WorkbenchLayout,
};

/// The containers, and what it takes to write one. Use it beside `leptos::prelude::*`.
pub mod prelude {
    pub use leptos::attr::custom::custom_attribute;

    #[doc(no_inline)]
    pub use crate::{
        Align, Canvas, CloseReason, CommandPalette, CommandPaletteLabel, ContextMenu, Dock,
        DockPanel, DropdownButton, DropdownPart, DropdownState, Grid, GridSplitter, GridTrack,
        GridTracks, Highlighter, Layers, Menu, MenuBar, Modal, Orientation, ParseTrackError,
        Placement, ResizeDirection, Responsive, Selectable, Shortcut, Sortable, SortableLabel,
        SortableMove, StackPanel, TabState, Tabs, TabsPart, Tooltip, Tree, TreeLabel, TreeMove,
        Viewbox3D, Visibility, Workbench, WorkbenchEdit, WorkbenchLabel, WorkbenchLayout,
        WrapPanel,
        attached::{
            AttachedProperty, Child, Collection, ContainerCss, Item, Marks, Parts, Setter, Visitor,
            walk_children,
        },
    };
}

#[cfg(doc)]
pub mod guides;

/// Compiles the examples in the README.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
