use leptos::prelude::*;
use leptos_attached::prelude::*;

const INVOICES: [(u32, &str, u32); 4] = [
    (101, "Bakery", 84),
    (102, "Dairy", 210),
    (103, "Print Shop", 135),
    (104, "Roastery", 460),
];

#[component]
pub fn Example() -> impl IntoView {
    let opened = RwSignal::new(String::new());
    let row = |(number, from, amount): (u32, &'static str, u32)| {
        view! {
            <tr {..Selectable::item(number)} {..Selectable::text(from)}>
                <td>{number}</td> <td>{from}</td> <td>{amount} " €"</td>
            </tr>
        }
    };
    view! {
        <Selectable multiple=true on_open=move |key: String| opened.set(format!("Opened {key}"))>
            <table {..Selectable::table()} class="files" aria-label="Invoices">
                <thead><tr><th>"Number"</th> <th>"From"</th> <th>"Amount"</th></tr></thead>
                <tbody>{INVOICES.map(row)}</tbody>
            </table>
        </Selectable>
        <output>{opened}</output>
    }
}
