use leptos::prelude::*;
use leptos_attached::prelude::*;

static TONE: AttachedProperty<String> = AttachedProperty::new("tone");

#[component]
fn Toned(children: Children) -> impl IntoView {
    TONE.visit(children, |tone: Signal<String>| {
        custom_attribute("data-tone", move || tone.get())
    })
}

#[component]
pub fn Example() -> impl IntoView {
    let late = RwSignal::new(false);
    view! {
        <label><input type="checkbox" bind:checked=late/>"Late"</label>
        <Toned>
            <p class="cell" {..TONE.set("good")}>"Tests pass"</p>
            <p class="cell" {..TONE.set("bad").when(late)}>"Release"</p>
        </Toned>
    }
}
