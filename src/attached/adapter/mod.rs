//! The only implementations of tachys's traits. The rest of the crate implements the smaller ones
//! here, so that a new Leptos changes this folder alone.

#[macro_use]
mod attribute;
#[macro_use]
mod view;
mod forwarded_attributes;
mod html;
mod stream;

pub use attribute::{OwnAttribute, Tag};
pub use forwarded_attributes::{WithAttributes, may_drop_spread_attributes};
pub use html::{Format, Html, Sink};
pub use stream::{queue, swap_text};
pub use view::{Anchor, Hydration, Mounted, Nodes, OwnView, now};
