//! The mechanism: properties, their setters, and the ways a container reads them.
//!
//! | To | Use |
//! |---|---|
//! | declare a value that children carry | [`AttachedProperty`] |
//! | give each carrier attributes, styles or classes | [`AttachedProperty::visit`], [`Visitor`] |
//! | wrap, filter, sort or split the direct children | [`walk_children`] |
//! | draw your own markup from a live list of values | [`AttachedProperty::collect`], [`Collection`] |
//! | take a prop that is a value, a signal or a closure | [`Live`] |
//! | style your own root, and ship your CSS | [`Marks::on_element`], [`ContainerCss`] |
//! | send children to slots in server HTML | [`declare_shadow_root`] |
//! | let users reach your inner elements | [`Parts`] |
//!
//! The crate's containers use nothing else.

#[macro_use]
mod glue;

mod arrange;
mod browser;
mod container_css;
pub mod css;
mod live;
mod marks;
mod page;
mod parts;
mod property;
mod readers;
mod scope;
mod scoped;
mod server;
mod setter;
mod shadow_root;
mod unapplied;
mod value_child;
mod values;
mod visitor;

pub use arrange::{Child, Collection, Item, walk_children};
pub use container_css::ContainerCss;
pub use live::{IntoLive, Live};
pub use marks::Marks;
pub use page::{unique_id, warn};
pub use parts::Parts;
pub use property::{AnyProperty, AttachedProperty};
pub use setter::Setter;
pub use shadow_root::declare_shadow_root;
pub use values::Values;
pub use visitor::Visitor;

use crate::SERVER;
