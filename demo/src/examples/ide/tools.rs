//! The panels that are not editors. None of them knows about docking.

use leptos::{ev::SubmitEvent, html::Input, prelude::*};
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
    let row = move |Line { file, number, text }| {
        view! {
            <button on:click=move |_| project.open(file.name)>
                <small>{format!("{}:{number}", file.name)}</small>
                <span>{text}</span>
            </button>
        }
    };
    project.lines_with(query).into_iter().map(row).collect_view()
}

#[component]
pub fn Terminal(project: Project) -> impl IntoView {
    let command = RwSignal::new(String::new());
    let prompt = NodeRef::<Input>::new();
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let line = std::mem::take(&mut *command.write());
        project.run(line.trim());
    };
    let scroll_to_prompt = move || {
        if let Some(prompt) = prompt.try_get_untracked().flatten() {
            prompt.scroll_into_view_with_bool(false);
        }
    };
    Effect::watch(
        move || project.output.track(),
        move |(), _, _| request_animation_frame(scroll_to_prompt),
        false,
    );
    view! {
        <div class="terminal">
            <pre>{project.output}</pre>
            <form on:submit=submit>
                "$ "
                <input node_ref=prompt aria-label="Command" placeholder="Try wc main.rs"
                    autocapitalize="off" bind:value=command/>
            </form>
        </div>
    }
}
