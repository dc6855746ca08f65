use leptos::prelude::*;
use leptos_attached::prelude::*;

const FRUIT: [&str; 7] =
    ["Fig", "Apricot", "Plum", "Blackberry", "Lime", "Quince", "Pear"];

#[component]
pub fn Example() -> impl IntoView {
    let is_even = RwSignal::new(false);
    let item_width = move || if is_even.get() { 120 } else { 0 };
    view! {
        <label>
            <input type="checkbox" bind:checked=is_even/> "One width"
        </label>
        <WrapPanel gap=8 item_width items_alignment=Align::Center>
            {FRUIT.map(|name| view! { <b class="tile">{name}</b> })}
        </WrapPanel>
    }
}
