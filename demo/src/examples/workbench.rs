use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    view! {
        <Workbench label="Shop" compact_below=480 attr:class="shop">
            <div {..Workbench::panel("Notes")} {..Workbench::dock(Dock::Left)}>
                <label>"Type, then move me" <input/></label>
            </div>
            <div {..Workbench::panel("Orders")}>"38 orders are open."</div>
            <div {..Workbench::panel("Stock")}>"Cocoa is running low."</div>
            <div {..Workbench::panel("Log")} {..Workbench::dock(Dock::Bottom)}>
                "Order 1042 was packed."
            </div>
        </Workbench>
    }
}
