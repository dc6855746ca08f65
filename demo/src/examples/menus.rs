use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let late_only = RwSignal::new(false);
    let customer = RwSignal::new(String::new());
    view! {
        <DropdownButton label="Filter">
            <label>"Customer" <input bind:value=customer/></label>
            <label>
                <input type="checkbox" bind:checked=late_only/>
                "Only late orders"
            </label>
            <hr/>
            <button {..DropdownButton::close_on_click()}>"Done"</button>
        </DropdownButton>
        <output>
            {move || if late_only.get() { "Late orders " } else { "All orders " }}
            {customer}
        </output>
    }
}
