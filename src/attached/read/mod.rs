//! The ways in which a container reads its children's values.

mod list;
mod visit;
mod visitor;

pub use list::{Child, Collection, Item, walk_children};
pub use visitor::Visitor;
