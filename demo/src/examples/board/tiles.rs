use leptos::prelude::*;
use leptos_attached::prelude::*;

use super::data::Board;

/// A row that wraps, with the number of cards that have each label.
#[component]
pub fn Tiles(board: RwSignal<Board>) -> impl IntoView {
    let apply = move |moved: SortableMove| {
        moved.apply_to(&mut board.write().tiles);
    };
    view! {
        <WrapPanel gap=8 attr:class="counts">
            <Sortable on_move=apply>
                <For each=move || board.read().tiles.clone() key=String::clone let:label>
                    <Tile {..Sortable::item(label.clone())} board label=label.clone()/>
                </For>
            </Sortable>
        </WrapPanel>
    }
}

#[component]
fn Tile(board: RwSignal<Board>, label: String) -> impl IntoView {
    let label = StoredValue::new(label);
    let count = move || {
        let label = label.get_value();
        board.read().cards().filter(|card| card.label == label).count()
    };
    let to_front = move |_| {
        board.write().tiles.sort_by_key(|it| *it != label.get_value());
    };
    let menu = ContextMenu::items(move || {
        view! { <button on:click=to_front>"Move to the front"</button> }
    });
    view! {
        <div {..menu} data-label=label.get_value()>
            <b>{count}</b> " " {label.get_value()}
        </div>
    }
}
