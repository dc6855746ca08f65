use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let drafts = RwSignal::new(vec!["Budget", "Roadmap", "Minutes"]);
    let (doomed, open) = (RwSignal::new(""), RwSignal::new(false));
    let delete = move |_| drafts.write().retain(|it| *it != doomed.get());
    let row = move |name: &'static str| {
        let ask = move |_| {
            doomed.set(name);
            open.set(true);
        };
        view! {
            <button aria-haspopup="dialog" on:click=ask>
                "Delete " {name}
            </button>
        }
    };
    let answer = Modal::is_footer().and(Modal::close_on_click());
    view! {
        <WrapPanel gap=8>
            <For each=move || drafts.get() key=|it| *it children=row/>
        </WrapPanel>
        <Modal open>
            <h2 {..Modal::is_header()}>"Delete " {doomed} "?"</h2>
            "This cannot be undone."
            <button {..answer.clone()} {..Modal::initial_focus()}>
                "Keep it"
            </button>
            <button {..answer} on:click=delete>"Delete"</button>
        </Modal>
    }
}
