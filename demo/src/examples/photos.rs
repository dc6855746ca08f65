use leptos::prelude::*;
use leptos_attached::prelude::*;

const PHOTOS: [&str; 7] =
    ["Beach", "Boats", "Cliffs", "Dunes", "Harbor", "Pier", "Tower"];

#[component]
pub fn Example() -> impl IntoView {
    let selected = RwSignal::new(vec![String::from("Boats")]);
    view! {
        <Selectable selected multiple=true>
            <WrapPanel {..Selectable::list()} gap=8 item_width=96 attr:aria-label="Photos">
                {PHOTOS.map(|name| view! {
                    <div {..Selectable::item(name)} class="cell">{name}</div>
                })}
            </WrapPanel>
        </Selectable>
        <output>"Selected: " {move || selected.get().join(", ")}</output>
    }
}
