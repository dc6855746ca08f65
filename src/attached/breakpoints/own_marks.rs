//! Marks on a container's own element that depend on the width.

use super::css_switch;
use crate::attached::{marks::Marks, value::Setter};

impl Marks {
    /// Like [`on_element`](Self::on_element), for props that may be [`Responsive`](crate::Responsive).
    ///
    /// `describe` runs for the narrowest window and for each of `widths`. If `widths` is empty, it runs once
    /// with `None`. CSS switches between the styles that it sets. Classes and attributes apply at all widths.
    #[track_caller]
    pub fn on_element_by_width(
        widths: Vec<u32>,
        describe: impl Fn(Option<u32>, &mut Self) + Send + Sync + 'static,
    ) -> Setter {
        css_switch::install_all(&widths);
        Self::on_element_by_prop_width(widths, describe)
    }
}
