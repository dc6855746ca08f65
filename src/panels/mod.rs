//! The panels with no tracks, and alignment in every panel.

mod align;
mod layers;
mod orientation;
mod stack;
mod wrap;

pub use align::Align;
pub use layers::Layers;
pub use orientation::Orientation;
pub use stack::StackPanel;
pub use wrap::WrapPanel;
