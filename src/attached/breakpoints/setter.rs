use std::sync::Arc;

use super::{bands, window::AtLeast};
use crate::attached::{carry::Container, page::warn, value::Setter, write::OWN_MARKS};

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
            bands::announce(width);
        }
        let window = AtLeast::new(width);
        for setting in self.settings_mut() {
            if setting.from > 0 {
                warn(format_args!(
                    "a setter has at_width({}) and at_width({width}), so it holds from the wider. \
                     Give one width.",
                    setting.from
                ));
            }
            setting.from = setting.from.max(width);
            let (inner, window) = (setting.clone(), window.clone());
            setting.read = Some(Arc::new(move || {
                let value = inner.current()?;
                let is_css = if inner.property == OWN_MARKS {
                    value.get().is_some_and(bands::can_switch)
                } else {
                    Container::nearest().is_some_and(|it| it.reads_by_width(inner.property))
                };
                (is_css || window.get()).then_some(value)
            }));
        }
        self
    }
}
