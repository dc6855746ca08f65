use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let notes = RwSignal::new(vec![1, 2, 3]);
    let add = move |_| {
        let last = notes.read().iter().copied().max().unwrap_or(0);
        notes.write().push(last + 1);
    };
    view! {
        <Tabs label="Notes">
            <For each=move || notes.get() key=|n: &u32| *n let:n>
                <div class="page" {..Tabs::header(format!("Note {n}"))}>
                    <label>"Text" <input/></label>
                    <button on:click=move |_| {
                        notes.write().retain(|it| *it != n);
                    }>"Delete"</button>
                </div>
            </For>
            <p {..Tabs::header("Archive")} {..Tabs::disabled()}/>
        </Tabs>
        <div class="row">
            <button on:click=add>"Add"</button>
            <button on:click=move |_| notes.write().reverse()>"Reverse"</button>
        </div>
    }
}
