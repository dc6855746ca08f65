use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    view! {
        <WrapPanel gap=8>
            <DropdownButton label="Top" placement=Placement::Top>
                <label>"Rename" <input/></label>
            </DropdownButton>
            <DropdownButton label="Bottom" placement=Placement::Bottom>
                <label>"Rename" <input/></label>
            </DropdownButton>
            <DropdownButton label="End" placement=Placement::End>
                <label>"Rename" <input/></label>
            </DropdownButton>
        </WrapPanel>
    }
}
