use leptos::prelude::*;
use leptos_attached::prelude::*;

static TITLE: AttachedProperty<String> = AttachedProperty::new("title");

#[component]
fn Accordion(children: Children) -> impl IntoView {
    let open = RwSignal::new(None);
    let header = move |section: Item| {
        let key = section.key();
        let id = section.id().map(String::from);
        let is_open = move || open.get() == Some(key);
        view! {
            <h3>
                <button
                    aria-controls=id
                    aria-expanded=move || is_open().to_string()
                    on:click=move |_| open.set((!is_open()).then_some(key))
                >
                    {move || section.current().get(&TITLE)}
                </button>
            </h3>
        }
    };
    Collection::new(&[&TITLE])
        .with_ids()
        .before_each(header)
        .marks(move |section, marks| {
            if open.get() != Some(section.key()) {
                marks.attribute("hidden", "");
            }
        })
        .collect(
            children,
            |all| view! { <div class="accordion">{all}</div> },
        )
}

#[component]
pub fn Example() -> impl IntoView {
    let days = RwSignal::new(vec!["Friday", "Saturday", "Sunday"]);
    view! {
        <Accordion>
            <For each=move || days.get() key=|day| *day let:day>
                <Day day/>
            </For>
        </Accordion>
        <button on:click=move |_| days.write().reverse()>"Reverse"</button>
    }
}

#[component]
fn Day(day: &'static str) -> impl IntoView {
    let plan = RwSignal::new(String::from("free"));
    let title = move || format!("{day}: {}", plan.get());
    view! {
        <section {..TITLE.set(title)}>
            <label>"Plan" <input bind:value=plan/></label>
        </section>
    }
}
