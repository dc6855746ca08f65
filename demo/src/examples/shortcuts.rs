use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let (count, last) = (RwSignal::new(0), RwSignal::new("nothing"));
    view! {
        <WrapPanel gap=8 {..Shortcut::scope()}>
            <Menu label="Edit">
                <button
                    {..Shortcut::key("Mod+D")}
                    on:click=move |_| last.set("Duplicate")
                >
                    "Duplicate"
                </button>
            </Menu>
            <button
                {..Shortcut::key("Mod+Enter")}
                {..Tooltip::text("Add one")}
                on:click=move |_| *count.write() += 1
            >
                "Count: " {count}
            </button>
            <input aria-label="Search" placeholder="Press /" {..Shortcut::key("/")}/>
            <output>"You chose " {last} "."</output>
        </WrapPanel>
    }
}
