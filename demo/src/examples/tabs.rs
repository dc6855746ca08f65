use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let notes = RwSignal::new(vec![1, 2, 3]);
    let selected = RwSignal::new(0);
    let add = move |_| {
        let last = notes.get().into_iter().max().unwrap_or(0);
        notes.write().push(last + 1);
        selected.set(notes.read().len() - 1);
    };
    let close = move |n: u32| notes.write().retain(|note| *note != n);
    let reorder = move |(from, to): (usize, usize)| {
        let mut notes = notes.write();
        let note = notes.remove(from);
        notes.insert(to, note);
    };
    view! {
        <Tabs label="Notes" selected on_reorder=reorder>
            <button {..Tabs::toolbar()} aria-label="Add" on:click=add>
                "+"
            </button>
            <For each=move || notes.get() key=|n: &u32| *n let:n>
                <div
                    {..Tabs::header(format!("Note {n}"))}
                    {..Tabs::on_close(move || close(n))}
                    style:padding-top="1rem"
                >
                    <label>"Text" <input/></label>
                </div>
            </For>
        </Tabs>
    }
}
