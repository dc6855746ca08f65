use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let (chosen, wraps) = (RwSignal::new(""), RwSignal::new(true));
    let order = RwSignal::new("By name");
    let command = move |name: &'static str| {
        view! { <button on:click=move |_| chosen.set(name)>{name}</button> }
    };
    let sort = move |name: &'static str| {
        view! {
            <button
                on:click=move |_| order.set(name)
                {..Menu::radio(move || order.get() == name)}
            >
                {name}
            </button>
        }
    };
    view! {
        <Menu label="View">
            {["Zoom in", "Zoom out"].map(command)}
            <Menu label="Export">{["PDF", "PNG"].map(command)}</Menu>
            <hr/>
            <button
                on:click=move |_| wraps.set(!wraps.get())
                {..Menu::checked(wraps)}
            >
                "Wrap lines"
            </button>
            <hr/>
            {["By name", "By size"].map(sort)}
        </Menu>
        <output>{chosen}</output>
    }
}
