//! The panels that are not editors. None of them knows about docking.

use leptos::{ev::SubmitEvent, html::Div, prelude::*};
use leptos_attached::prelude::*;

use super::project::{Line, Project};

#[component]
pub fn Search(project: Project) -> impl IntoView {
    let query = RwSignal::new(String::from("height"));
    view! {
        <StackPanel attr:class="list">
            <input aria-label="Search in files" bind:value=query/>
            {move || results(project, &query.get())}
        </StackPanel>
    }
}

#[component]
pub fn Tasks(project: Project) -> impl IntoView {
    view! {
        <StackPanel attr:class="list">{move || results(project, "TODO")}</StackPanel>
    }
}

fn results(project: Project, query: &str) -> impl IntoView + use<> {
    let row = move |line: Line| {
        let place = format!("{}:{}", line.file.name.get(), line.number);
        let text = line.text.clone();
        view! {
            <button on:click=move |_| project.go_to(line.clone())>
                <small>{place}</small>
                <span>{text}</span>
            </button>
        }
    };
    let lines = project.lines_with(query);
    let has_none = lines.is_empty() && !query.is_empty();
    let note = has_none.then(|| format!("No line has “{query}”."));
    view! {
        {lines.into_iter().map(row).collect_view()}
        <p class="note" role="status">{note}</p>
    }
}

#[component]
pub fn Terminal(project: Project) -> impl IntoView {
    let command = RwSignal::new(String::new());
    let panel = NodeRef::<Div>::new();
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let line = std::mem::take(&mut *command.write());
        project.run(line.trim());
    };
    // The panel scrolls from its end, so 0 is at the prompt.
    Effect::new(move || {
        project.output.track();
        panel.get().inspect(|panel| panel.set_scroll_top(0));
    });
    // A click anywhere in a label focuses its field.
    view! {
        <div class="terminal" node_ref=panel>
            <form on:submit=submit>
                <label>
                    <samp>{project.output} "$ "</samp>
                    <input aria-label="Command" placeholder="Try wc main.rs"
                        autocapitalize="off" bind:value=command/>
                </label>
            </form>
        </div>
    }
}
