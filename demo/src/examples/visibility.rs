use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    view! {
        <StackPanel orientation=Orientation::Horizontal gap=8>
            <button>"Save"</button>
            <button {..Visibility::from_width(768)}>"Share"</button>
            <button {..Visibility::from_width(768)}>"Print"</button>
            <Menu
                {..Visibility::below_width(768)}
                label="⋯"
                aria_label="More"
                chevron=false
            >
                <button>"Share"</button>
                <button>"Print"</button>
            </Menu>
        </StackPanel>
    }
}
