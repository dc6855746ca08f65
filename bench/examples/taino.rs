//! The plain app, and one item that taino-dnd-leptos moves by pointer and key, animates and announces.

mod app;

use leptos::prelude::*;
use taino_dnd_core::{DraggableId, DroppableId};
use taino_dnd_leptos::*;

#[component]
fn List() -> impl IntoView {
    let context = provide_dnd_context();
    let (item, place) = (use_draggable(DraggableId(1)), use_droppable(DroppableId(1)));
    use_flip(place.node_ref);
    Effect::new(move || _ = context.take_last_drop());
    view! {
        <DndAnnouncer/>
        <div node_ref=place.node_ref style=move || place.drop_preview_style()>
            <div
                node_ref=item.node_ref
                tabindex="0"
                style=move || item.style()
                on:pointerdown=move |event| item.on_pointer_down(&event)
                on:pointermove=move |event| item.on_pointer_move(&event)
                on:pointerup=move |event| item.on_pointer_up(&event)
                on:pointercancel=move |event| item.on_pointer_cancel(&event)
                on:keydown=move |event| item.on_key_down(&event)
            />
        </div>
    }
}

fn main() {
    app::start(|_| (view! { <div><p>"One"</p><p>"Two"</p></div> }, List()));
}
