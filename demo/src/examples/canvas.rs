use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let front = RwSignal::new(1);
    let card = move |n: i32| {
        view! {
            <button
                class="tile big"
                on:click=move |_| front.set(n)
                {..Canvas::left(20 + n * 55)}
                {..Canvas::top(20 + n * 45)}
                {..Canvas::z_index(1).when(move || front.get() == n)}
            >
                "Raise me"
            </button>
        }
    };
    view! {
        <Canvas attr:class="cell" style:height="260px">
            {[0, 1, 2].map(card)}
            <code {..Canvas::right(12)} {..Canvas::bottom(8)}>"corner"</code>
        </Canvas>
    }
}
