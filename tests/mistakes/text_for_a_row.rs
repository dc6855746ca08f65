//~ this setter takes a `usize`, but was given a `&str`
//~ write a `usize`, a signal of `usize`, or a closure

use leptos::prelude::*;
use leptos_attached::prelude::*;

pub fn app() -> impl IntoView {
    view! { <p {..Grid::row("2")}/> }
}
