//! The public ways to make a [`Breakpoint`]. Each puts its CSS rule on the page, so only an app that names a
//! breakpoint links that code.

use super::css_switch;
use crate::attached::value::Breakpoint;

impl Breakpoint {
    /// Holds in a window of `width` CSS pixels or more.
    pub fn at_width(width: u32) -> Self {
        css_switch::install(Self::of_window(width))
    }

    /// Holds when the nearest [query container](crate::Responsive::container) is `width` CSS pixels wide or more.
    pub fn at_container_width(width: u32) -> Self {
        css_switch::install(Self::of_container(width))
    }
}
