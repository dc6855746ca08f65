use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let terms = RwSignal::new(false);
    let sure = RwSignal::new(false);
    let clause = |n: u8| view! { <p>"Clause " {n} " goes here."</p> };
    view! {
        <button on:click=move |_| terms.set(true)>"Read the terms"</button>
        <Modal open=terms>
            <h2 {..Modal::is_header()}>"A long body scrolls"</h2>
            {(1..=30).map(clause).collect_view()}
            <button {..Modal::is_footer()} on:click=move |_| sure.set(true)>
                "Decline"
            </button>
            <button {..Modal::is_footer()} {..Modal::close_on_click()}>
                "Accept"
            </button>
            <Modal open=sure attr:style="--attached-modal-width: 20rem">
                <h2 {..Modal::is_header()}>"Are you sure?"</h2>
                <button {..Modal::is_footer()} {..Modal::close_on_click()}>
                    "Go back"
                </button>
                <button {..Modal::is_footer()} {..Modal::close_on_click()}
                    on:click=move |_| terms.set(false)>
                    "Yes, decline"
                </button>
            </Modal>
        </Modal>
    }
}
