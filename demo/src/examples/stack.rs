use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    view! {
        <StackPanel gap=12>
            <StackPanel orientation=Orientation::Horizontal gap=8>
                <input aria-label="Search" {..StackPanel::grow(1.0)}/>
                <button>"Search"</button>
            </StackPanel>
            <b class="tile">"Stretched"</b>
            <b class="tile" {..Align::horizontal(Align::End)}>"End"</b>
        </StackPanel>
    }
}
