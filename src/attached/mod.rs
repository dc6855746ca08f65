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
//! | ship your CSS | [`ContainerCss`] |
//! | send children to slots in server HTML | [`declare_shadow_root`] |
//! | let users reach your inner elements | [`Parts`] |
//!
//! The crate's containers read their children with nothing else.

// `docs/architecture.md` follows one value through these modules.
#[macro_use]
mod leptos_version;
mod microtask;
mod page;
mod shared;

pub mod css;

#[macro_use]
mod adapter;
#[macro_use]
mod value;
mod container;
mod marks;
mod precedence;
mod stylesheet;

mod browser;
mod server;
mod workarounds;

mod setter_attribute;

mod breakpoints;
mod read;

pub use breakpoints::Responsive;
pub use marks::Marks;
pub(crate) use microtask::after_all_effects;
pub(crate) use page::{SERVER, lock};
pub use page::{unique_id, warn};
pub use read::{Child, Collection, Item, Parts, Visitor, declare_shadow_root, walk_children};
pub(crate) use shared::Shared;
pub use stylesheet::ContainerCss;
pub use value::{AnyProperty, AttachedProperty, IntoLive, Live, Setter, Values};
pub(crate) use value::{breakpoint, signals};
pub(crate) use workarounds::keyed_list::keyed_list;
