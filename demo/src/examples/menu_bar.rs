use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let last = RwSignal::new("");
    view! {
        <MenuBar label="Document">
            <Menu label="File">
                <button on:click=move |_| last.set("Saved")>"Save"</button>
                <button on:click=move |_| last.set("Printed")>"Print"</button>
            </Menu>
            <Menu label="Edit">
                <button on:click=move |_| last.set("Undone")>"Undo"</button>
                <button disabled>"Redo"</button>
            </Menu>
            <Menu label="⋯" aria_label="More">
                <a href="#/limits">"Known limits"</a>
            </Menu>
        </MenuBar>
        <output>{last}</output>
    }
}
