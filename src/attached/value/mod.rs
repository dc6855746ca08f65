//! Properties, setters and their values, as plain data.

#[macro_use]
pub mod signals;

mod breakpoint;
mod live;
mod property;
mod setter;
mod values;

pub use breakpoint::Breakpoint;
pub use live::{Changing, IntoLive, Live};
pub use property::{AnyProperty, AttachedProperty, PropertyId, keys_of};
pub use setter::{Setter, SetterOrigin, Setting, as_children};
pub use values::{ContainerId, Entry, Readers, Value, Values};
