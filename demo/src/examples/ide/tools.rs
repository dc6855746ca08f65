//! The panels that are not editors. None of them knows about docking.

use leptos::{ev::SubmitEvent, html::Div, prelude::*};
use leptos_attached::prelude::*;

use super::{
    super::icons::{self, Icon},
    project::{File, Line, Project},
};

#[component]
pub fn FileName(file: File) -> impl IntoView {
    let is_code = file.name.ends_with(".rs");
    let path = if is_code { icons::CODE } else { icons::FILE };
    view! { <Icon path class:rust=is_code/> {file.name} }
}

#[component]
pub fn Files(project: Project) -> impl IntoView {
    let row = move |file: File| {
        view! {
            <button
                aria-current=move || (project.active_file.get() == file.name).to_string()
                on:click=move |_| project.open(file.name)
            >
                <FileName file/>
            </button>
        }
    };
    view! {
        <StackPanel attr:class="list">
            <b><Icon path=icons::FOLDER/> "tides"</b>
            {project.files.map(row)}
        </StackPanel>
    }
}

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
        let place = format!("{}:{}", line.file.name, line.number);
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
    // `scroll_into_view` would also scroll the page.
    let scroll_to_end = move || {
        if let Some(panel) = panel.try_get_untracked().flatten() {
            panel.set_scroll_top(panel.scroll_height());
        }
    };
    Effect::new(move || {
        project.output.track();
        request_animation_frame(scroll_to_end);
    });
    view! {
        <div class="terminal" node_ref=panel>
            <pre>{project.output}</pre>
            <form on:submit=submit>
                "$ "
                <input aria-label="Command" placeholder="Try wc main.rs"
                    autocapitalize="off" bind:value=command/>
            </form>
        </div>
    }
}
