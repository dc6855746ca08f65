//~ this setter takes a `usize`, but was given a
//~ write a `usize`, a signal of `usize`, or a closure

use leptos::prelude::*;
use leptos_attached::prelude::*;

pub fn app(row: RwSignal<i32>) -> impl IntoView {
    view! { <p {..Grid::row(row)}/> }
}
