use leptos::{prelude::*, task::spawn_local};

use super::confirm_dialog::{Confirm, ConfirmDialog};

#[component]
pub fn Example() -> impl IntoView {
    let drafts = RwSignal::new(vec!["Budget", "Roadmap", "Minutes"]);
    let confirm = Confirm::default();
    let delete_all = move |_| {
        spawn_local(async move {
            for name in drafts.get_untracked() {
                if confirm.ask(format!("Delete {name}?")).await {
                    drafts.write().retain(|draft| *draft != name);
                }
            }
        });
    };
    view! {
        <output>"Drafts: " {move || drafts.get().join(", ")}</output>
        <button on:click=delete_all>"Clean up the drafts"</button>
        <ConfirmDialog confirm/>
    }
}
