use leptos::prelude::*;
use leptos_attached::prelude::*;

use super::{
    App,
    columns::Destinations,
    data::{Card, LABELS},
};

/// The drawer, which edits the selected card.
#[component]
pub fn Details(app: App) -> impl IntoView {
    let App { board, selected, is_drawer_open, confirm } = app;
    let card = Memo::new(move |_| board.read().card(selected.get()));
    let column = move || Some(board.read().place_of(selected.get())?.0);
    let edit = move |field: fn(&mut Card) -> &mut String,
                     text: String| {
        board.write().edit(selected.get(), |card| *field(card) = text);
    };
    let delete = move |_| {
        let question = format!("Delete “{}”?", card.get().title);
        confirm.before(question, move || {
            board.write().remove(selected.get_untracked())
        });
    };
    // The card may also be deleted in another tab.
    Effect::new(move || {
        if column().is_none() {
            is_drawer_open.set(false);
        }
    });
    view! {
        <Modal open=is_drawer_open side=Dock::Right>
            <h2 {..Modal::is_header()}>"A card in " {column}</h2>
            <StackPanel gap=6>
                <label for="card-title">"Title"</label>
                <input id="card-title" prop:value=move || card.get().title
                    on:input:target=move |it| edit(|card| &mut card.title, it.target().value())/>
                <label for="card-label">"Label"</label>
                <select id="card-label" prop:value=move || card.get().label
                    on:change:target=move |it| edit(|card| &mut card.label, it.target().value())>
                    {LABELS.map(|label| view! { <option>{label}</option> })}
                </select>
                <label for="card-notes">"Notes"</label>
                <textarea id="card-notes" rows="6" prop:value=move || card.get().notes
                    on:input:target=move |it| edit(|card| &mut card.notes, it.target().value())/>
            </StackPanel>
            <button {..Modal::is_footer()} on:click=delete>"Delete"</button>
            <Menu {..Modal::is_footer()} label="Move to">
                <Destinations board id=selected/>
            </Menu>
            <button {..Modal::is_footer()} {..Modal::close_on_click()} class="primary">
                "Close"
            </button>
        </Modal>
    }
}
