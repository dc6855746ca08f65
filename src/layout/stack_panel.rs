//! One row or column, on flexbox.

use leptos::prelude::*;

use super::flex::{NESTED, mark_orientation};
use crate::{
    attached::{AttachedProperty, ContainerCss, IntoLive, Live, Marks, Setter, Visitor},
    css::{Length, Number},
    props::Orientation,
};

static CSS: ContainerCss = ContainerCss::new("stack-panel", css_file!("layout/stack-panel.css"));
static GROW: AttachedProperty<f64> = AttachedProperty::new("StackPanel::grow").with_check(
    |weight: &f64| weight.is_finite() && *weight >= 0.0,
    "It is ignored. Give 0 or more.",
);

/// Puts its direct children in one line.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <StackPanel orientation=Orientation::Horizontal gap=8>
///         <input {..StackPanel::grow(1.0)}/>
///         <button {..Align::vertical(Align::Center)}>"Search"</button>
///     </StackPanel>
/// };
/// # });
/// ```
///
/// In a column, each child has its own height and fills the width. In a row it is the other way round. Only
/// a child with [`StackPanel::grow`] grows or shrinks along the line. A hidden child leaves no gap.
///
/// Nothing scrolls by default. Put `overflow: auto` on the panel, or on a child that grows.
///
/// # Styling
/// The root is a `<div data-attached="stack-panel">`.
#[component]
pub fn StackPanel(
    /// The direction of the line. The default is `Vertical`.
    #[prop(optional, into)]
    orientation: Live<Orientation>,
    /// The space between children.
    #[prop(optional, into)]
    gap: Live<Length>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let (turns, outer) = (orientation.widths(), orientation.clone());
    let widths = [orientation.widths(), gap.widths()].concat();
    let own = Marks::on_element_by_width(widths, move |width, marks| {
        mark_orientation("--attached-row", orientation.at_width(width).unwrap_or_default(), marks);
        marks.style("--attached-gap", gap.at_width(width).unwrap_or_default().to_string());
    });
    let visitor = Visitor::new().by_width(turns).marks(&[&GROW, &NESTED], move |values, marks| {
        if let Some(weight) = values.get(&GROW) {
            // Weights that add up to less than 1 would leave room unused.
            let weight = Number::nearest(weight * 1000.0).to_string();
            marks.attribute("data-attached-grow", "").style("--attached-grow", weight);
        }
        if values.get(&NESTED).is_some() {
            let orientation = outer.at_width(values.width()).unwrap_or_default();
            mark_orientation("--attached-outer-row", orientation, marks);
        }
    });
    view! { <div data-attached="stack-panel" {..own.and(NESTED.set(()))}>{visitor.css(&CSS).visit(children)}</div> }
}

/// The setters of [`StackPanel()`].
#[non_exhaustive]
pub struct StackPanel {}

impl StackPanel {
    /// Gives the child a share of the spare room, on top of its own size. When there is too little room,
    /// the child shrinks, so a list in it scrolls and its siblings stay in view.
    #[track_caller]
    pub fn grow<Marker>(weight: impl IntoLive<f64, Marker>) -> Setter {
        GROW.set(weight)
    }
}
