use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let open = RwSignal::new(false);
    let answer = RwSignal::new("");
    let choice = Modal::is_footer().and(Modal::close_on_click());
    view! {
        <button on:click=move |_| open.set(true)>"Close the file"</button>
        <output>{answer}</output>
        <Modal open>
            <h2 {..Modal::is_header()}>"Save your changes?"</h2>
            "The last twelve lines of notes.md will be lost otherwise."
            <button {..choice.clone()}>"Cancel"</button>
            <button {..choice.clone()}
                on:click=move |_| answer.set("Discarded")>"Discard"</button>
            <button class="primary" {..choice} {..Modal::initial_focus()}
                on:click=move |_| answer.set("Saved")>"Save"</button>
        </Modal>
    }
}
