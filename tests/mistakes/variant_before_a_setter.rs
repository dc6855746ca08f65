// docs/start.md quotes this.
//~ functional record update syntax requires a struct
use leptos::prelude::*;
use leptos_attached::prelude::*;

pub fn page() -> impl IntoView {
    view! { <StackPanel orientation=Orientation::Horizontal {..Grid::row(2)}/> }
}
