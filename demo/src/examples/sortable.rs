use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let steps = RwSignal::new(vec!["Dry", "Wash", "Put away", "Rinse"]);
    let apply = move |moved: SortableMove| {
        moved.apply_to(&mut steps.write());
    };
    view! {
        <StackPanel gap=8>
            <Sortable on_move=apply>
                <For each=move || steps.get() key=|step| *step let:step>
                    <div {..Sortable::item(step)} class="cell">{step}</div>
                </For>
            </Sortable>
        </StackPanel>
        <output>{move || steps.get().join(", ")}</output>
    }
}
