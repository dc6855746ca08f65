use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let songs =
        RwSignal::new(vec!["Ebb", "Flood", "Neap", "Slack", "Spring"]);
    let apply =
        move |moved: SortableMove| moved.apply_to(&mut songs.write());
    view! {
        <Sortable on_move=apply>
            <Selectable multiple=true>
                <StackPanel {..Selectable::list()} gap=8 attr:aria-label="Songs">
                    <For each=move || songs.get() key=|song| *song let:song>
                        <div {..Selectable::item(song)} {..Sortable::item(song)} class="cell">
                            {song}
                        </div>
                    </For>
                </StackPanel>
            </Selectable>
        </Sortable>
        <output>{move || songs.get().join(", ")}</output>
    }
}
