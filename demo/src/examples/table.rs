use leptos::prelude::*;
use leptos_attached::prelude::*;

type Cell = fn(u32) -> u32;
static COLUMN: AttachedProperty<(&str, Cell)> =
    AttachedProperty::new("column");

#[component]
fn Column(title: &'static str, cell: Cell) -> impl IntoView {
    COLUMN.set((title, cell)).into_child()
}

#[component]
fn Table(rows: [u32; 4], children: Children) -> impl IntoView {
    COLUMN.collect(children, move |columns, content| {
        let columns = move || columns.get().into_iter();
        let head = move || columns().map(|it| view! { <th>{it.0}</th> });
        let row = move |n| {
            columns().map(move |it| view! { <td>{it.1(n)}</td> })
        };
        view! {
            <table>
                <thead><tr>{move || head().collect_view()}</tr></thead>
                <tbody>{rows.map(|n| view! {
                    <tr>{move || row(n).collect_view()}</tr>
                })}</tbody>
            </table>
            {content}
        }
    })
}

#[component]
pub fn Example() -> impl IntoView {
    let all = RwSignal::new(true);
    view! {
        <label><input type="checkbox" bind:checked=all/>"Squares"</label>
        <Table rows=[2, 3, 5, 7]>
            <Column title="Prime" cell=|n| n/>
            <Show when=move || all.get()>
                <Column title="Square" cell=|n| n * n/>
            </Show>
            <Column title="Cube" cell=|n| n * n * n/>
        </Table>
    }
}
