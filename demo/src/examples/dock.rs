use leptos::prelude::*;
use leptos_attached::prelude::*;

const SIDES: [Dock; 4] =
    [Dock::Top, Dock::Right, Dock::Bottom, Dock::Left];

#[component]
pub fn Example() -> impl IntoView {
    let bar = |n: usize| {
        let turns = RwSignal::new(n);
        let side = move || SIDES[turns.get() % 4];
        view! {
            <button
                class="tile"
                style:padding="0.7rem 0.4rem"
                on:click=move |_| *turns.write() += 1
                {..DockPanel::dock(side)}
            >
                {move || format!("{:?}", side())}
            </button>
        }
    };
    view! {
        <DockPanel gap=4 style:height="320px">
            <For each=|| 0..4 key=|n| *n children=bar/>
            <b class="cell" style:padding="0" style:overflow="hidden">"Fill"</b>
        </DockPanel>
    }
}
