//! Types and conversions for the containers' props.

#[macro_use]
mod live_prop;

mod binding;
mod dock;
mod orientation;

pub use binding::Binding;
pub(crate) use binding::Bound;
pub use dock::Dock;
pub use orientation::Orientation;
