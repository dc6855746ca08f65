use leptos::prelude::*;
use leptos_attached::prelude::*;

static WORD: AttachedProperty<String> = AttachedProperty::new("word");

#[component]
fn Sentence(children: Children) -> impl IntoView {
    WORD.collect(children, |words, content| {
        view! {
            <p>{move || words.get().join(" ")}</p> {content}
        }
    })
}

fn slow(word: &'static str, milliseconds: u64) -> impl IntoView {
    WORD.child_from_future(async move {
        let (sender, receiver) = futures::channel::oneshot::channel();
        let delay = std::time::Duration::from_millis(milliseconds);
        set_timeout(move || _ = sender.send(word.to_owned()), delay);
        receiver.await
    })
}

#[component]
pub fn Example() -> impl IntoView {
    let round = RwSignal::new(0);
    view! {
        <For each=move || [round.get()] key=|n: &u32| *n let:_round>
            <Suspense fallback=|| view! { <p>"…"</p> }>
                <Sentence>
                    {WORD.set("Some words").into_child()}
                    {slow("take their", 700)}
                    {slow("time.", 200)}
                </Sentence>
            </Suspense>
        </For>
        <button on:click=move |_| *round.write() += 1>"Again"</button>
    }
}
