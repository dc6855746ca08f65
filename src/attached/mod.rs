//! The mechanism: properties, their setters, and the ways a container reads them.
//!
//! | To | Use |
//! |---|---|
//! | declare a value that children carry | [`AttachedProperty`] |
//! | give each carrier attributes, styles or classes | [`AttachedProperty::visit`], [`Visitor`] |
//! | wrap, filter, sort or split the direct children | [`walk_children`] |
//! | draw your own markup from a live list of values | [`AttachedProperty::collect`], [`Collection`] |
//! | take a prop that is a value, a signal or a closure | [`Live`] |
//! | style your own root, or write a setter that needs no container | [`Marks::on_element`] |
//! | lay out by the width of the window or a container, in plain CSS | [`Visitor::by_width`], [`Marks::on_element_by_width`] |
//! | give an element a behavior, such as a listener | [`Marks::hold`] |
//! | ship your CSS | [`ContainerCss`] |
//! | send children to slots in server HTML | [`declare_shadow_root`] |
//! | let users reach your inner elements | [`Parts`] |
//!
//! The crate's own containers and behaviors get their children's values in no other way.

// Each module imports only from those before it. `docs/architecture.md` follows one value through them.
#[macro_use]
pub(crate) mod leptos_version;

mod islands_router;
mod js;
pub(crate) mod microtask;

#[macro_use]
pub(crate) mod adapter;

#[macro_use]
pub(crate) mod value;

mod changes;
pub(crate) mod marks;
mod precedence;

mod container;
mod stylesheet;

mod browser;
pub(crate) mod server;

mod workarounds;

mod setter_attribute;

pub(crate) mod breakpoints;
pub(crate) mod html_text;
mod parts;
mod read;
mod shadow_root;

pub mod css;

pub use marks::Marks;
pub use parts::Parts;
pub use read::{Child, Collection, Item, Visitor, walk_children};
pub use shadow_root::declare_shadow_root;
pub use stylesheet::ContainerCss;
pub(crate) use value::signals;
pub use value::{AnyProperty, AttachedProperty, Breakpoint, IntoLive, Live, Setter, Values};

pub use crate::page::{unique_id, warn};
