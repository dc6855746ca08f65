use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let last = RwSignal::new("");
    let menu = ContextMenu::items(move || {
        view! {
            <button on:click=move |_| last.set("Opened")>"Open"</button>
            <button on:click=move |_| last.set("Renamed")>"Rename"</button>
            <hr/>
            <button on:click=move |_| last.set("Deleted")>"Delete"</button>
        }
    });
    view! {
        <p class="cell" tabindex="0" {..menu}>"notes.txt"</p>
        <output>{last}</output>
    }
}
