//! A child says: properties, and their setters as plain data.

#[macro_use]
pub mod signals;

mod live;
mod property;
mod setter;
mod values;

pub use live::{Changing, IntoLive, Live};
pub use property::{AnyProperty, AttachedProperty, keys_of};
pub use setter::{PendingSpread, Setter, Setting, Source, as_children};
pub use values::{Entry, Value, Values};
