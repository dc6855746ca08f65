use leptos::prelude::*;
use leptos_attached::prelude::*;

/// Each row's level and name, in the order shown.
const PLACES: [(usize, &str); 8] = [
    (1, "Europe"),
    (2, "France"),
    (3, "Brest"),
    (3, "Calais"),
    (2, "Norway"),
    (3, "Bergen"),
    (1, "Asia"),
    (2, "Singapore"),
];

#[component]
pub fn Example() -> impl IntoView {
    let expanded = RwSignal::new(vec![String::from("Europe")]);
    let selected = RwSignal::new(Vec::<String>::new());
    view! {
        <Tree label="Harbors" expanded selected multiple=true>
            {PLACES.map(|(level, name)| view! {
                <div {..Tree::item(name)} {..Tree::level(level)}>{name}</div>
            })}
        </Tree>
        <button on:click=move |_| selected.set(vec!["Bergen".into()])>"Find Bergen"</button>
        <output>"Selected: " {move || selected.get().join(", ")}</output>
    }
}
