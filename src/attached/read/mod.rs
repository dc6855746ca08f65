//! The ways in which a container reads its children's values, and other tools for writing one.

mod list;
mod parts;
mod shadow_root;
mod stylesheet;
mod visit;
mod visitor;

pub use list::{Child, Collection, Item, walk_children};
pub use parts::Parts;
pub use shadow_root::declare_shadow_root;
pub use visitor::Visitor;
