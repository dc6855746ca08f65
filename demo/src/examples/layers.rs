use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let corner =
        Align::horizontal(Align::End).and(Align::vertical(Align::Start));
    view! {
        <Layers>
            <div class="cell" style:height="180px"/>
            <b class="tile" {..Align::center()}>"Centre"</b>
            <b class="tile" {..corner}>"Corner"</b>
            <b class="tile" {..Align::vertical(Align::End)}>"Caption"</b>
        </Layers>
    }
}
