use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let last = RwSignal::new("");
    let wraps = RwSignal::new(true);
    let order = RwSignal::new("name");
    view! {
        <Menu label="View">
            <button on:click=move |_| last.set("Refreshed")>"Refresh"</button>
            <Menu label="Export">
                <button on:click=move |_| last.set("Saved a PDF")>"PDF"</button>
                <button on:click=move |_| last.set("Saved a PNG")>"PNG"</button>
            </Menu>
            <hr/>
            <button
                {..Menu::checked(wraps)}
                on:click=move |_| wraps.set(!wraps.get())
            >
                "Wrap lines"
            </button>
            <hr/>
            <button
                {..Menu::radio(move || order.get() == "name")}
                on:click=move |_| order.set("name")
            >
                "Sort by name"
            </button>
            <button
                {..Menu::radio(move || order.get() == "size")}
                on:click=move |_| order.set("size")
            >
                "Sort by size"
            </button>
        </Menu>
        <output>{last}</output>
    }
}
