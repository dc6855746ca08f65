use leptos::prelude::*;
use leptos_attached::prelude::*;

const CRATES: [&str; 6] =
    ["leptos", "serde", "tokio", "axum", "tachys", "trunk"];

#[component]
pub fn Example() -> impl IntoView {
    let query = RwSignal::new(String::from("to"));
    let chip = move |name: &'static str| {
        let found = move || name.contains(query.read().as_str());
        let outline = Highlighter::highlight("darkorange").when(found);
        view! { <li class="cell" {..outline}>{name}</li> }
    };
    view! {
        <label>"Find" <input bind:value=query/></label>
        <Highlighter>
            <ul class="chips">{CRATES.map(chip)}</ul>
        </Highlighter>
    }
}
