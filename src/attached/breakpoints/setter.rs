//! A setter that applies from some width on.

use std::sync::Arc;

use super::{css_switch, window::BreakpointQuery};
use crate::{
    attached::{
        container::Container,
        marks::OWN_MARKS,
        value::{Breakpoint, Setter},
    },
    page::warn,
};

impl Setter {
    /// Applies this setter only in a window of `width` CSS pixels or more. There it overrides the
    /// child's setters of the same property for narrower widths, in whatever order they are written.
    ///
    /// ```
    /// # use leptos::prelude::*;
    /// # use leptos_attached::prelude::*;
    /// # Owner::new().with(|| {
    /// view! { <Grid columns=2><nav {..Grid::row(2)} {..Grid::cell(1, 1).at_width(640)}/></Grid> };
    /// # });
    /// ```
    ///
    /// In a Grid, a DockPanel or a StackPanel, and for `Align`, this is plain CSS, so the server's HTML
    /// is right at every width. Anywhere else the setter is off on the server, and follows the window
    /// in the browser.
    pub fn at_width(self, width: u32) -> Self {
        self.limit_to(Breakpoint::at_width(width))
    }

    /// Like [`at_width`](Self::at_width), for the width of the nearest
    /// [query container](crate::Responsive::container). It works where `at_width` is plain CSS.
    ///
    /// A setter that has both applies where both hold.
    pub fn at_container_width(self, width: u32) -> Self {
        self.limit_to(Breakpoint::at_container_width(width))
    }

    fn limit_to(mut self, limit: Breakpoint) -> Self {
        let query = BreakpointQuery::new(limit);
        for setting in self.settings_mut() {
            for (name, earlier, later) in [
                ("at_width", setting.breakpoint.window, limit.window),
                ("at_container_width", setting.breakpoint.container, limit.container),
            ] {
                if earlier > 0 && later > 0 {
                    warn(format_args!(
                        "a setter has {name}({earlier}) and {name}({later}), so it applies from the wider. Give one width."
                    ));
                }
            }
            setting.breakpoint = setting.breakpoint.and(limit);
            let (inner, query) = (setting.clone(), query.clone());
            setting.read = Some(Arc::new(move || {
                let value = inner.current()?;
                let is_css = if inner.property == OWN_MARKS {
                    value.get().is_some_and(css_switch::can_switch)
                } else {
                    Container::nearest()
                        .is_some_and(|nearest| nearest.reads_by_width(inner.property))
                };
                (is_css || query.get()).then_some(value)
            }));
        }
        self
    }
}
