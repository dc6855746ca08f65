// docs/start.md quotes this.
//~ expected struct, variant or union type, found local variable
use leptos::prelude::*;
use leptos_attached::prelude::*;

pub fn page(gap: u32) -> impl IntoView {
    view! { <StackPanel gap=gap {..Grid::row(2)}/> }
}
