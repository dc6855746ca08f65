use leptos::prelude::*;
use leptos_attached::prelude::*;

static KEY: AttachedProperty<u8> = AttachedProperty::new("key");
static SHARE: AttachedProperty<u8> = AttachedProperty::new("barWidth");

#[component]
fn List(selected: RwSignal<u8>, children: Children) -> impl IntoView {
    Visitor::new()
        .css_variable(&SHARE) // --bar-width
        .state_class_with(&KEY, move |key| {
            (*key == selected.get()).then_some("selected")
        })
        .attribute(&KEY, move |key| view! {
            <{..} on:click=move |_| selected.set(key.get_untracked())/>
        })
        .visit(children)
}

#[component]
fn Row(name: &'static str) -> impl IntoView {
    view! { <button class="bar">{name}</button> }
}

#[component]
pub fn Example() -> impl IntoView {
    view! {
        <List selected=RwSignal::new(2)>
            <Row name="Rust" {..KEY.set(1)} {..SHARE.set(80)}/>
            <Row name="CSS" {..KEY.set(2)} {..SHARE.set(45)}/>
            <Row name="Shell" {..KEY.set(3)} {..SHARE.set(20)}/>
        </List>
    }
}
