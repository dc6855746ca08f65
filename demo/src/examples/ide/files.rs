//! The panel that shows the files as a tree.

use leptos::prelude::*;
use leptos_attached::prelude::*;

use super::{
    super::icons::{self, Icon},
    folders::Entry,
    project::Project,
};

#[component]
pub fn Files(project: Project) -> impl IntoView {
    let Project { folders, selected, renaming, .. } = project;
    // The Tree opens the folders around a row that the app selects.
    Effect::new(move || selected.set(vec![project.active_file.get()]));
    view! {
        <Tree
            {..Shortcut::scope()}
            {..Shortcut::on("Delete Mod+Backspace", move || project.delete_selected())}
            label="Files"
            multiple=true
            selected
            renaming
            on_open=move |id: String| project.open(&id)
            on_rename=move |id: String, name: String| folders.write().rename(&id, &name)
            on_move=move |moved: TreeMove| folders.write().apply(&moved)
        >
            <For each=move || folders.read().rows() key=Clone::clone let:((entry, level))>
                <Row {..Tree::level(level)} project entry/>
            </For>
        </Tree>
    }
}

#[component]
fn Row(project: Project, entry: Entry) -> impl IntoView {
    let (id, is_folder) = (StoredValue::new(entry.id), entry.is_folder);
    // A right click selects first, so the menu acts on the selection.
    let menu = ContextMenu::items(move || {
        view! {
            <button {..Shortcut::key("F2")} on:click=move |_| project.renaming.set(id.get_value())>
                "Rename"
            </button>
            <Menu label="Move to"><Destinations project/></Menu>
            <hr/>
            <button {..Shortcut::key("Delete")} on:click=move |_| project.delete_selected()>
                "Delete"
            </button>
        }
    });
    view! {
        <div {..Tree::item(id.get_value())} {..Tree::folder().when(is_folder)} {..menu}>
            <FileName name=entry.name is_folder/>
        </div>
    }
}

/// The items of a "Move to" menu, which needs no drag.
#[component]
fn Destinations(project: Project) -> impl IntoView {
    let (folders, selected) = (
        project.folders.get_untracked(),
        project.selected.get_untracked(),
    );
    let mut items = selected.clone();
    items.retain(|id| {
        let parent = folders.find(id).and_then(|it| it.parent.as_ref());
        !parent.is_some_and(|it| folders.is_within(it, &selected))
    });
    let item = |name: &str, parent: Option<String>| {
        let moved = TreeMove::new(items.clone(), parent, None);
        view! {
            <button on:click=move |_| project.folders.write().apply(&moved)>{name.to_owned()}</button>
        }
    };
    let places = folders.0.iter().filter(|it| {
        it.is_folder && !folders.is_within(&it.id, &selected)
    });
    (
        item("The top level", None),
        places
            .map(|it| item(&it.name, Some(it.id.clone())))
            .collect_view(),
    )
}

#[component]
pub fn FileName(
    name: String,
    #[prop(optional)] is_folder: bool,
) -> impl IntoView {
    let is_code = !is_folder && name.ends_with(".rs");
    let path = match (is_folder, is_code) {
        (true, _) => icons::FOLDER,
        (_, true) => icons::CODE,
        _ => icons::FILE,
    };
    view! { <Icon path class:rust=is_code/> {name} }
}
