//! Children on top of each other, in one grid cell.

use leptos::prelude::*;

use crate::attached::ContainerCss;

static CSS: ContainerCss = ContainerCss::new("layers", css_file!("layout/layers.css"));

/// Puts its direct children on top of each other, with later ones in front. It is as large as its largest child.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! { <Layers><img src="map.png" alt="Map"/><progress {..Align::center()}/></Layers> };
/// # });
/// ```
///
/// A child covers the cell unless it has an [`Align`](crate::Align) or a size of its own. A `z-index`
/// changes the order.
///
/// Nothing scrolls by default. Put `overflow: auto` on the panel to reach what does not fit.
///
/// # Styling
/// The root is a `<div data-attached="layers">`.
#[component]
pub fn Layers(#[prop(optional)] children: Option<Children>) -> impl IntoView {
    view! { <div data-attached="layers">{CSS.view()}{children.map(|children| children())}</div> }
}
