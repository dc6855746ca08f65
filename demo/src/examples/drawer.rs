use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let details = RwSignal::new(false);
    let filters = RwSignal::new(false);
    // A bottom sheet on a phone, and a dialog in a wider window.
    let sheet = Responsive::new(Dock::Bottom).at_width(640, None);
    view! {
        <WrapPanel gap=8>
            <button on:click=move |_| details.set(true)>"Details"</button>
            <button on:click=move |_| filters.set(true)>"Filters"</button>
        </WrapPanel>
        <Modal open=details side=Dock::Right>
            <h2 {..Modal::is_header()}>"Order 1042"</h2>
            "Twelve tins of green tea, packed on Monday."
            <button {..Modal::is_footer()} {..Modal::close_on_click()}>
                "Close"
            </button>
        </Modal>
        <Modal open=filters side=sheet>
            <h2 {..Modal::is_header()}>"Filters"</h2>
            <label><input type="checkbox"/>"Only what is in stock"</label>
            <button {..Modal::is_footer()} {..Modal::close_on_click()}>
                "Done"
            </button>
        </Modal>
    }
}
