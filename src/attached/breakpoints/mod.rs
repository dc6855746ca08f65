//! Values that depend on the window's width.
//!
//! A container that says [`by_width`](crate::attached::Visitor::by_width) is asked for its marks at
//! each width, and CSS picks among them. For any other, the value follows `matchMedia`.

mod css_switch;
mod responsive;
mod setter;
mod window;

pub use responsive::Responsive;
