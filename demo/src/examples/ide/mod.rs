mod editor;
mod files;
mod folders;
mod project;
mod samples;
mod tools;

use leptos::prelude::*;
use leptos_attached::prelude::*;

use self::{
    editor::Editor,
    files::{FileName, Files},
    project::{File, Project},
    tools::{Search, Tasks, Terminal},
};
use super::{
    confirm_dialog::ConfirmDialog,
    icons::{self, Icon},
};

#[component]
pub fn Example() -> impl IntoView {
    let project = Project::load();
    let open_files = move || {
        project.files().filter(move |file| project.is_open(file.id))
    };
    let is_palette_open = RwSignal::new(false);
    view! {
        <DockPanel attr:class="ide">
            <Menus {..DockPanel::top()} project is_palette_open/>
            <StatusBar {..DockPanel::bottom()} project/>
            <Workbench
                label="Editor"
                layout=project.layout
                active=project.active
                active_document=project.active_file
                storage_key="ide/layout"
                compact_below=600
            >
                <For each=open_files key=|file| file.id let:file>
                    <Editor
                        {..Workbench::panel(file.id)}
                        {..Workbench::title(view! { {move || view! { <FileName name=file.name.get()/> }} })}
                        {..Workbench::on_close(move || project.close(file.id))}
                        {..Workbench::actions(move || view! { <CountLines project file/> })}
                        project
                        file
                    />
                </For>
                <Files {..tool("Files", icons::FOLDER, Dock::Left)} project/>
                <Search {..tool("Search", icons::SEARCH, Dock::Left)} project/>
                <Terminal {..tool("Terminal", icons::TERMINAL, Dock::Bottom)} project/>
                <Tasks {..tool("Tasks", icons::WARNING, Dock::Bottom)} project/>
                <p class="note" {..Workbench::placeholder()}>"No file is open."</p>
            </Workbench>
            // It finds the menus' commands by itself.
            <CommandPalette open=is_palette_open>
                <For each=move || project.files() key=|file| file.id let:file>
                    <button on:click=move |_| project.open(file.id)>{file.name}</button>
                </For>
            </CommandPalette>
            <ConfirmDialog confirm=project.confirm/>
        </DockPanel>
    }
}

fn tool(name: &'static str, icon: &'static str, side: Dock) -> Setter {
    Workbench::panel(name)
        .and(Workbench::title(view! { <Icon path=icon/> {name} }))
        .and(Workbench::dock(side))
        .and(Workbench::size(if side == Dock::Left {
            260.0
        } else {
            170.0
        }))
        .and(Workbench::min_size(120.0, 48.0))
}

#[component]
fn CountLines(project: Project, file: File) -> impl IntoView {
    let count = move |_| {
        project.run(&format!("wc {}", file.name.get()));
        project.show("Terminal");
    };
    view! {
        <button class="action" title="Count the lines" on:click=count>
            <Icon path=icons::TERMINAL/>
        </button>
    }
}

#[component]
fn Menus(
    project: Project,
    is_palette_open: RwSignal<bool>,
) -> impl IntoView {
    // The active panel is always in sight, which the last file may not be.
    let has_no_file = move || !project.is_open(&project.active.get());
    let close = move |_| project.close(&project.active.get());
    let close_all = move |_| {
        project.files().for_each(|file| project.close(file.id));
    };
    view! {
        <MenuBar label="Main">
            <Menu label="File">
                <button {..Shortcut::key("Mod+P")} {..CommandPalette::skip()}
                    on:click=move |_| is_palette_open.set(true)>
                    "Find a file or a command…"
                </button>
                <button {..Shortcut::key("Mod+Alt+W")} disabled=has_no_file on:click=close>
                    "Close"
                </button>
                <button on:click=close_all>"Close all files"</button>
                <hr/>
                <button on:click=move |_| project.revert_files()>"Revert all files"</button>
            </Menu>
            <Menu label="View">
                <ToolItem project name="Files" keys="Mod+Shift+E"/>
                <ToolItem project name="Search" keys="Mod+Shift+F"/>
                <ToolItem project name="Terminal" keys="Ctrl+`"/>
                <ToolItem project name="Tasks" keys="Mod+Shift+M"/>
                <hr/>
                <button on:click=move |_| project.reset_layout()>"Reset the layout"</button>
            </Menu>
        </MenuBar>
    }
}

#[component]
fn ToolItem(
    project: Project,
    name: &'static str,
    keys: &'static str,
) -> impl IntoView {
    let is_shown = move || !project.layout.read().is_hidden(name);
    let toggle = move |_| project.layout.write().toggle(name);
    view! {
        <button {..Menu::checked(is_shown)} {..Menu::close_on_click()}
            {..Shortcut::key(keys)} on:click=toggle>
            {name}
        </button>
    }
}

#[component]
fn StatusBar(project: Project) -> impl IntoView {
    let summary = move || {
        let file = project
            .files()
            .find(|it| project.active_file.get() == it.id)?;
        Some(format!(
            "{}, {} lines",
            file.name.get(),
            file.text.read().lines().count()
        ))
    };
    view! {
        <StackPanel orientation=Orientation::Horizontal gap=16 attr:class="status">
            <span><Icon path=icons::BRANCH/> "main"</span>
            <button on:click=move |_| project.layout.write().focus("Tasks")>
                <Icon path=icons::WARNING/>
                {move || format!("{} to do", project.lines_with("TODO").len())}
            </button>
            <span {..StackPanel::grow(1.0)}/>
            <span>{summary}</span>
        </StackPanel>
    }
}
