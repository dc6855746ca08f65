//! A prop with a value for each width.

use super::window::BreakpointQuery;
use crate::{
    attached::{
        marks::Marks,
        value::{Breakpoint, Changing, Live, Setter},
    },
    page::warn,
};

/// A prop's value for each width of the window, or of a query container.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! { <Grid columns=Responsive::new("*").at_width(640, "200, *").at_width(1024, "200, *, 300")/> };
/// # });
/// ```
///
/// Each value may be anything that the prop takes, including a signal or a closure.
///
/// On a Grid, a StackPanel, a WrapPanel and a DockPanel, this is plain CSS, so the server's HTML is
/// right at every width. On any other prop the server renders the first value, and the browser then
/// follows the window.
#[must_use]
pub struct Responsive<T>(Vec<Step<T>>);

/// One value, and the breakpoint from which it applies. Steps are sorted, and the first is for 0.
struct Step<T> {
    width: Breakpoint,
    holds: BreakpointQuery,
    value: Live<T>,
}

impl<T> Responsive<T> {
    /// The value for the narrowest windows.
    pub fn new(value: impl Into<Live<T>>) -> Self {
        Self(vec![Step {
            width: Breakpoint::ALWAYS,
            holds: BreakpointQuery::new(Breakpoint::ALWAYS),
            value: value.into(),
        }])
    }

    /// The value for a window of `width` CSS pixels or more. Widths may come in any order.
    pub fn at_width(self, width: u32, value: impl Into<Live<T>>) -> Self {
        self.with_step(Breakpoint::at_width(width), value.into())
    }

    /// The value for when the nearest [query container](Responsive::container) is `width` CSS pixels
    /// wide or more. It works on the props for which `at_width` is plain CSS.
    ///
    /// Use one kind of width in one `Responsive`. If both kinds apply, the container width wins.
    pub fn at_container_width(self, width: u32, value: impl Into<Live<T>>) -> Self {
        self.with_step(Breakpoint::at_container_width(width), value.into())
    }

    fn with_step(mut self, width: Breakpoint, value: Live<T>) -> Self {
        if let Some(index) = self.0.iter().position(|step| step.width == width) {
            let pixels = width.window.max(width.container);
            warn(format_args!(
                "the width {pixels} is given twice, so the later value is used. Give it once."
            ));
            self.0.remove(index);
        }

        let index = self.0.iter().take_while(|step| step.width < width).count();
        self.0.insert(index, Step { width, holds: BreakpointQuery::new(width), value });
        if cfg!(debug_assertions)
            && let [_, first, .., last] = &self.0[..]
        {
            first.width.warn_if_mixed(last.width);
        }
        self
    }

    fn widest(&self, holds: impl Fn(&&Step<T>) -> bool) -> &Live<T> {
        &self.0.iter().rfind(holds).unwrap_or(&self.0[0]).value
    }
}

impl<T: Clone + Send + Sync> Changing<T> for Responsive<T> {
    fn get(&self) -> T {
        self.widest(|step| step.holds.get()).get()
    }

    fn given(&self) -> Option<T> {
        self.widest(|step| step.holds.get()).given()
    }

    fn widths(&self) -> Vec<Breakpoint> {
        self.0.iter().skip(1).map(|step| step.width).collect()
    }

    fn at_width(&self, width: Breakpoint) -> Option<T> {
        self.widest(|step| step.width.holds_at(width)).given()
    }
}

impl<T: Clone + Send + Sync + 'static> From<Responsive<T>> for Live<T> {
    fn from(responsive: Responsive<T>) -> Self {
        Self::changing(responsive)
    }
}

impl Responsive<()> {
    /// Makes the element a CSS query container, which `at_container_width` inside it measures. It sets
    /// `container-type: inline-size`, as Tailwind's `@container` class does.
    ///
    /// ```
    /// # use leptos::prelude::*;
    /// # use leptos_attached::prelude::*;
    /// # Owner::new().with(|| {
    /// view! {
    ///     <section {..Responsive::container()}>
    ///         <Grid columns=Responsive::new("*").at_container_width(360, "Auto, *")/>
    ///     </section>
    /// };
    /// # });
    /// ```
    ///
    /// The content of a query container no longer sets its width, so its parent must give it one.
    #[track_caller]
    pub fn container() -> Setter {
        Marks::on_element(|marks| _ = marks.style("container-type", "inline-size"))
    }
}
