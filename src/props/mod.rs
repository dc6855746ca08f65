//! Types and conversions for the containers' props.

#[macro_use]
mod live_prop;

mod binding;
mod cached;
mod contest;
mod dock;
mod key;
mod label;
mod orientation;

pub(crate) use binding::Cause;
pub use binding::{Binding, Bound};
pub(crate) use cached::Cached;
pub use dock::Dock;
pub(crate) use key::Key;
pub(crate) use label::aria_label;
pub use orientation::Orientation;
