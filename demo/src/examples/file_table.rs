use leptos::prelude::*;
use leptos_attached::prelude::*;

#[derive(Clone)]
struct File {
    id: usize,
    name: String,
    kilobytes: usize,
}

#[component]
pub fn Example() -> impl IntoView {
    let last_id = StoredValue::new(0);
    let file = move |name: String, kilobytes: usize| {
        *last_id.write_value() += 1;
        File { id: last_id.get_value(), name, kilobytes }
    };
    let files = RwSignal::new(vec![
        file("notes.txt".into(), 4),
        file("budget.csv".into(), 120),
    ]);
    let row = move |File { id, name, kilobytes }: File| {
        let copy = StoredValue::new(format!("Copy of {name}"));
        let duplicate = move |_| {
            files.write().push(file(copy.get_value(), kilobytes))
        };
        let delete = move |_| files.write().retain(|it| it.id != id);
        let menu = ContextMenu::items(move || {
            view! {
                <button on:click=duplicate>"Duplicate"</button>
                <hr/>
                <button on:click=delete>"Delete"</button>
            }
        });
        view! {
            <tr tabindex="0" {..menu}>
                <td>{name}</td> <td>{kilobytes} " KB"</td>
            </tr>
        }
    };
    view! {
        <table>
            <thead><tr><th>"Name"</th> <th>"Size"</th></tr></thead>
            <tbody>
                <For each=move || files.get() key=|it| it.id children=row/>
            </tbody>
        </table>
    }
}
