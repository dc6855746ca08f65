use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let saves = RwSignal::new(0);
    let saved = move || format!("Saved {} times", saves.get());
    view! {
        <WrapPanel gap=8>
            <button
                on:click=move |_| *saves.write() += 1
                {..Tooltip::text(saved)}
            >
                "Save"
            </button>
            <button
                {..Tooltip::text("Sends a link, not a copy")}
                {..Tooltip::placement(Placement::Bottom)}
            >
                "Share"
            </button>
        </WrapPanel>
    }
}
