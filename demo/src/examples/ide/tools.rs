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
    let current = Memo::new(move |_| project.current_file());
    let row = move |file: File| {
        view! {
            <button
                aria-current=move || (current.get() == Some(file)).to_string()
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
    let greeting = format!("$ ls\n{}\n", untrack(|| run(project, "ls")));
    let (log, command) =
        (RwSignal::new(greeting), RwSignal::new(String::new()));
    let prompt = NodeRef::<Input>::new();
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let line = std::mem::take(&mut *command.write());
        let output = run(project, line.trim());
        log.write().push_str(&format!("$ {line}\n{output}\n"));
        if let Some(prompt) = prompt.get() {
            request_animation_frame(move || {
                prompt.scroll_into_view_with_bool(false)
            });
        }
    };
    view! {
        <div class="terminal">
            <pre>{log}</pre>
            <form on:submit=submit>
                "$ "
                <input node_ref=prompt aria-label="Command" placeholder="Try wc main.rs"
                    autocapitalize="off" bind:value=command/>
            </form>
        </div>
    }
}

fn run(project: Project, line: &str) -> String {
    let (command, name) = line.split_once(' ').unwrap_or((line, ""));
    match (command, project.files.iter().find(|file| file.name == name)) {
        ("ls", _) => project.files.map(|file| file.name).join("  "),
        ("cat", Some(file)) => file.text.get(),
        ("wc", Some(file)) => {
            format!("{} lines", file.text.read().lines().count())
        }
        ("open", Some(file)) => {
            project.open(file.name);
            format!("Opened {name}")
        }
        _ => {
            "The commands are ls, cat FILE, wc FILE and open FILE.".into()
        }
    }
}
