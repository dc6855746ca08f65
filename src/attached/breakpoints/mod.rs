//! Values that depend on the width of the window, or of a CSS query container.
//!
//! A container that calls [`by_width`](crate::attached::Visitor::by_width) is asked for its marks at
//! each width, and CSS picks among them. In any other container, the value follows `matchMedia`.

mod constructors;
mod css_switch;
mod responsive;
mod setter;
mod window;

pub use responsive::Responsive;
