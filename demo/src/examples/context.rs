use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let done = RwSignal::new(String::new());
    let file = move |name: &'static str| {
        let command = move |verb: &'static str| {
            let run = move |_| done.set(format!("{verb} {name}"));
            view! { <button on:click=run>{verb}</button> }
        };
        let items = move || ["Open", "Rename", "Delete"].map(command);
        view! {
            <p class="cell" tabindex="0" {..ContextMenu::items(items)}>
                {name}
            </p>
        }
    };
    view! {
        {["notes.txt", "budget.csv"].map(file)}
        <output>{done}</output>
    }
}
