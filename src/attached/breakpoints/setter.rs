use std::sync::Arc;

use super::{css_switch, window::AtLeast};
use crate::attached::{container::Container, marks::OWN_MARKS, page::warn, value::Setter};

impl Setter {
    /// Applies in a viewport of `width` CSS pixels or more. There it beats the child's narrower
    /// setters of the same property, wherever they stand.
    ///
    /// ```
    /// # use leptos::prelude::*;
    /// # use leptos_attached::prelude::*;
    /// # Owner::new().with(|| {
    /// view! { <Grid columns=2><nav {..Grid::row(2)} {..Grid::cell(1, 1).at_width(640)}/></Grid> };
    /// # });
    /// ```
    ///
    /// In a Grid, a DockPanel or a StackPanel, and for `Align`, it is plain CSS, which is right in
    /// the server's HTML at every width. Anywhere else it is off on the server, and then follows the
    /// window.
    pub fn at_width(mut self, width: u32) -> Self {
        if width > 0 {
            css_switch::install(width);
        }
        let window = AtLeast::new(width);
        for setting in self.settings_mut() {
            if setting.breakpoint > 0 {
                warn(format_args!(
                    "a setter has at_width({}) and at_width({width}), so it holds from the wider. \
                     Give one width.",
                    setting.breakpoint
                ));
            }
            setting.breakpoint = setting.breakpoint.max(width);
            let (inner, window) = (setting.clone(), window.clone());
            setting.read = Some(Arc::new(move || {
                let value = inner.current()?;
                let is_css = if inner.property == OWN_MARKS {
                    value.get().is_some_and(css_switch::can_switch)
                } else {
                    Container::nearest().is_some_and(|it| it.reads_by_width(inner.property))
                };
                (is_css || window.get()).then_some(value)
            }));
        }
        self
    }
}
