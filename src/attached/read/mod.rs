//! A container reads: it visits its descendants, lists them, or lets users reach its parts.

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
