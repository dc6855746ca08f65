use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let open = RwSignal::new(false);
    let status = RwSignal::new("");
    view! {
        <button on:click=move |_| open.set(true)>"Close the file"</button>
        <output>{status}</output>
        <Modal open>
            <h2 {..Modal::is_header()}>"Save your changes?"</h2>
            "The last twelve lines of notes.md are not saved."
            <button {..Modal::is_footer()} {..Modal::close_on_click()}>
                "Cancel"
            </button>
            <button
                {..Modal::is_footer()}
                {..Modal::close_on_click()}
                {..Modal::initial_focus()}
                class="primary"
                on:click=move |_| status.set("Saved")
            >
                "Save"
            </button>
        </Modal>
    }
}
