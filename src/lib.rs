#![doc = include_str!("../README.md")]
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
mod shortcut;
mod sortable;
mod tabs;

mod workbench;

pub use attached::{AttachedProperty, Child, Responsive, walk_children};
pub use highlighter::Highlighter;
pub use layout::{
    Align, Canvas, DockPanel, Grid, GridSplitter, GridTrack, GridTracks, Layers, ParseTrackError,
    ResizeDirection, StackPanel, Viewbox3D, Visibility, WrapPanel,
};
pub use overlay::{
    CloseReason, ContextMenu, DropdownButton, DropdownPart, DropdownState, Menu, MenuBar, Modal,
    Placement, Tooltip,
};
pub use props::{Binding, Bound, Dock, Orientation};
pub use shortcut::Shortcut;
pub use sortable::{Sortable, SortableLabel, SortableMove};
pub use tabs::{TabState, Tabs, TabsPart};
pub use workbench::{
    ParseLayoutError, Workbench, WorkbenchEdit, WorkbenchGroup, WorkbenchLabel, WorkbenchLayout,
};

/// The containers, and what it takes to write one. Use it beside `leptos::prelude::*`.
pub mod prelude {
    pub use leptos::attr::custom::custom_attribute;

    #[doc(no_inline)]
    pub use crate::{
        Align, Canvas, CloseReason, ContextMenu, Dock, DockPanel, DropdownButton, DropdownPart,
        DropdownState, Grid, GridSplitter, GridTrack, GridTracks, Highlighter, Layers, Menu,
        MenuBar, Modal, Orientation, ParseTrackError, Placement, ResizeDirection, Responsive,
        Shortcut, Sortable, SortableLabel, SortableMove, StackPanel, TabState, Tabs, TabsPart,
        Tooltip, Viewbox3D, Visibility, Workbench, WorkbenchEdit, WorkbenchLabel, WorkbenchLayout,
        WrapPanel,
        attached::{
            AttachedProperty, Child, Collection, ContainerCss, Item, Marks, Parts, Setter, Visitor,
            walk_children,
        },
    };
}

/// Compiles the examples in the guides.
#[cfg(doctest)]
#[doc = include_str!("../docs/start.md")]
#[doc = include_str!("../docs/writing-a-container.md")]
struct Guides;
