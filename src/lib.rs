#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

pub mod attached;
pub use attached::{AttachedProperty, Child, walk_children};
