//! A Workbench whose first paint is the layout that the user left.

use leptos::prelude::*;
use leptos_attached::prelude::*;

use crate::cookies::cookie_signal;

#[component]
pub fn Console() -> impl IntoView {
    let layout = cookie_signal::<WorkbenchLayout>("console-layout");
    let active = cookie_signal::<String>("console-active");
    let is_open = RwSignal::new(true);
    let run =
        move || view! { <button on:click=move |_| active.set("Results".into())>"Run"</button> };
    view! {
        <button on:click=move |_| layout.write().hide("Tables")>"Hide the tables"</button>
        <Workbench label="Console" layout active compact_below=600 attr:style="height:400px">
            <p {..Workbench::panel("Tables")} {..Workbench::dock(Dock::Left)} {..Workbench::size(260.0)}>
                "orders"
            </p>
            <Show when=move || is_open.get()>
                <p
                    {..Workbench::panel("Query")}
                    {..Workbench::actions(run)}
                    {..Workbench::on_close(move || is_open.set(false))}
                >
                    "select * from orders"
                </p>
            </Show>
            <p {..Workbench::panel("Results")} {..Workbench::dock(Dock::Bottom)}>"3 rows"</p>
            <p {..Workbench::placeholder()}>"No query is here."</p>
        </Workbench>
    }
}
