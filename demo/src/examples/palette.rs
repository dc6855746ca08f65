use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let (open, last) = (RwSignal::new(false), RwSignal::new("nothing"));
    let command = move |name: &'static str| {
        view! { <button on:click=move |_| last.set(name)>{name}</button> }
    };
    view! {
        <MenuBar label="Notes">
            <Menu label="File">{["New note", "Save", "Print"].map(command)}</Menu>
            <Menu label="Edit">
                {["Undo", "Redo"].map(command)}
                <Menu label="Sort by">{["Date", "Title"].map(command)}</Menu>
            </Menu>
        </MenuBar>
        <button {..Shortcut::key("Mod+P")} {..CommandPalette::skip()} on:click=move |_| open.set(true)>
            "Find a command"
        </button>
        <CommandPalette open>{["Go to Inbox", "Go to Settings"].map(command)}</CommandPalette>
        <output>"You ran " {last} "."</output>
    }
}
