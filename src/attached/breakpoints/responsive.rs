use super::{css_switch, window::AtLeast};
use crate::attached::{
    page::warn,
    value::{Changing, Live},
};

/// A prop's value for each width of the window.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! { <Grid columns=Responsive::new("*").at_width(640, "200, *").at_width(1024, "200, *, 300")/> };
/// # });
/// ```
///
/// Each value may be whatever the prop takes, a signal or a closure too. On a Grid, a StackPanel, a
/// WrapPanel and a DockPanel's gaps it is plain CSS, which is right in the server's HTML at every
/// width. On any other prop the server has the first value, and the browser follows the window.
#[must_use]
pub struct Responsive<T>(Vec<Step<T>>);

/// From the narrowest. The first is for 0.
struct Step<T> {
    width: u32,
    holds: AtLeast,
    value: Live<T>,
}

impl<T> Responsive<T> {
    /// The value for the narrowest windows.
    pub fn new(value: impl Into<Live<T>>) -> Self {
        Self(vec![Step { width: 0, holds: AtLeast::new(0), value: value.into() }])
    }

    /// The value for a viewport of `width` CSS pixels or more. Widths may come in any order. Of two
    /// values for one width the later is used, with a warning.
    pub fn at_width(mut self, width: u32, value: impl Into<Live<T>>) -> Self {
        if let Some(at) = self.0.iter().position(|step| step.width == width) {
            warn(format_args!(
                "the width {width} is given twice, so the later value is used. Give it once."
            ));
            self.0.remove(at);
        }
        if width > 0 {
            css_switch::install(width);
        }
        let place = self.0.iter().take_while(|step| step.width < width).count();
        self.0.insert(place, Step { width, holds: AtLeast::new(width), value: value.into() });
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

    fn widths(&self) -> Vec<u32> {
        self.0.iter().skip(1).map(|step| step.width).collect()
    }

    fn at_width(&self, width: u32) -> Option<T> {
        self.widest(|step| step.width <= width).given()
    }
}

impl<T: Clone + Send + Sync + 'static> From<Responsive<T>> for Live<T> {
    fn from(responsive: Responsive<T>) -> Self {
        Self::changing(responsive)
    }
}
