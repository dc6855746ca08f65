use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let files = RwSignal::new(vec![
        (String::from("notes.txt"), 4),
        (String::from("budget.csv"), 120),
        (String::from("map.png"), 860),
    ]);
    view! {
        <table class="files">
            <thead><tr><th>"Name"</th> <th>"Size"</th></tr></thead>
            <tbody>
                <For each=move || files.get() key=Clone::clone let:file>
                    <Row file files/>
                </For>
            </tbody>
        </table>
    }
}

/// A name, and a size in kilobytes.
type File = (String, u32);

#[component]
fn Row(file: File, files: RwSignal<Vec<File>>) -> impl IntoView {
    let (name, size) = (StoredValue::new(file.0), file.1);
    let duplicate = move |_| {
        let mut copy = name.get_value();
        while files.read().iter().any(|other| other.0 == copy) {
            copy = format!("Copy of {copy}");
        }
        files.write().push((copy, size));
    };
    let delete = move |_| {
        files.write().retain(|other| other.0 != name.get_value());
    };
    let menu = ContextMenu::items(move || {
        view! {
            <button on:click=duplicate>"Duplicate"</button>
            <hr/>
            <button on:click=delete>"Delete"</button>
        }
    });
    view! {
        <tr tabindex="0" {..menu}>
            <td>{name.get_value()}</td> <td>{size} " KB"</td>
        </tr>
    }
}
