use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    view! {
        <Layers>
            <div class="cell" style:height="180px"/>
            <b class="tile" {..Align::center()}>"Centre"</b>
            <b
                class="tile"
                {..Align::horizontal(Align::End)}
                {..Align::vertical(Align::Start)}
            >
                "Corner"
            </b>
            <b class="tile" {..Align::vertical(Align::End)}>"Caption"</b>
        </Layers>
    }
}
