use leptos::prelude::*;
use leptos_attached::prelude::*;

#[derive(Clone)]
struct ColumnInfo {
    title: &'static str,
    cell: fn(u32) -> u32,
}

static COLUMN: AttachedProperty<ColumnInfo> =
    AttachedProperty::new("column");

#[component]
fn Column(title: &'static str, cell: fn(u32) -> u32) -> impl IntoView {
    COLUMN.set(ColumnInfo { title, cell }).into_child()
}

#[component]
fn Table(rows: [u32; 4], children: Children) -> impl IntoView {
    COLUMN.collect(children, move |columns, content| {
        let row = move |n: u32| view! {
            <tr>
                <For each=move || columns.get() key=|c| c.title let:column>
                    <td>{(column.cell)(n)}</td>
                </For>
            </tr>
        };
        view! {
            <table class="files">
                <thead><tr>
                    <For each=move || columns.get() key=|c| c.title let:column>
                        <th>{column.title}</th>
                    </For>
                </tr></thead>
                <tbody>{rows.map(row)}</tbody>
            </table>
            {content}
        }
    })
}

#[component]
pub fn Example() -> impl IntoView {
    let squares = RwSignal::new(true);
    view! {
        <label><input type="checkbox" bind:checked=squares/>"Squares"</label>
        <Table rows=[2, 3, 5, 7]>
            <Column title="Prime" cell=|n| n/>
            <Show when=move || squares.get()>
                <Column title="Square" cell=|n| n * n/>
            </Show>
            <Column title="Cube" cell=|n| n * n * n/>
        </Table>
    }
}
