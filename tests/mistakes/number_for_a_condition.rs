//~ write a `bool`, a signal of `bool`, or a closure

use leptos::prelude::*;
use leptos_attached::prelude::*;

pub fn app() -> impl IntoView {
    view! { <p {..Modal::is_footer().when(1.5)}/> }
}
