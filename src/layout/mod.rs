//! Containers that position their children, and the setters that work in all of them.

mod align;
mod canvas;
mod dock_panel;
mod flex;
mod gaps;
mod grid;
mod layers;
pub(crate) mod splitter;
mod stack_panel;
mod viewbox3d;
mod visibility;
mod wrap_panel;

pub use align::Align;
pub use canvas::Canvas;
pub use dock_panel::DockPanel;
pub use grid::{Grid, GridTrack, GridTracks, ParseTrackError};
pub use layers::Layers;
pub use splitter::{GridSplitter, ResizeDirection};
pub use stack_panel::StackPanel;
pub use viewbox3d::Viewbox3D;
pub use visibility::Visibility;
pub use wrap_panel::WrapPanel;
