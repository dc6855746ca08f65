//! Rendering the children first, so that the container can draw from what they carry.
//!
//! [`walk_children`] and [`Collection`] are two arrangements for the one view in [`arranged`].

mod arranged;
mod child;
mod collection;
mod comments;
mod item;
mod item_list;
mod siblings;
mod slot;
mod value_child;
mod walk;

pub use child::Child;
pub use collection::Collection;
pub use item::Item;
pub use walk::walk_children;
