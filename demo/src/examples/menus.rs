use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let chosen = RwSignal::new("");
    let item = move |name: &'static str| {
        view! {
            <button
                on:click=move |_| chosen.set(name)
                {..DropdownButton::close_on_click()}
            >
                {name}
            </button>
        }
    };
    view! {
        <DropdownButton label="File">
            {["New", "Open"].map(item)}
            <button disabled>"Revert"</button>
            <DropdownButton label="Export">
                {["PDF", "PNG", "SVG"].map(item)}
            </DropdownButton>
            <hr/>
            <label><input type="checkbox"/>"Save as I type"</label>
        </DropdownButton>
        <output>{chosen}</output>
    }
}
