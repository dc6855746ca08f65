//! The small app whose size is the baseline: a signal, an input, a `For` and a `Show`.

use leptos::prelude::*;

pub fn start<Extra: IntoView + 'static>(extra: fn(RwSignal<bool>) -> Extra) {
    leptos::mount::mount_to_body(move || {
        let (items, text) = (RwSignal::new(Vec::new()), RwSignal::new(String::new()));
        let shown = RwSignal::new(true);
        view! {
            <input bind:value=text/>
            <button on:click=move |_| items.write().push(text.get())>"Add"</button>
            <button on:click=move |_| shown.set(!shown.get())>"Toggle"</button>
            <Show when=move || shown.get()>
                <For each=move || items.get() key=String::clone let:item><p>{item}</p></For>
            </Show>
            {extra(shown)}
        }
    });
}
