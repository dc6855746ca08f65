use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let parts = Parts::new()
        .with(TabsPart::List, view! { <{..} class="pills"/> })
        .with_at(TabsPart::Tab, 0, view! { <{..} title="The default"/> })
        .with_fn(TabsPart::Tab, |_, tab: Signal<TabState>| {
            view! { <{..} class:primary=move || tab.get().selected/> }
        });
    view! {
        <Tabs parts label="Period">
            <p {..Tabs::header("Day")}>"24 hours"</p>
            <p {..Tabs::header("Week")}>"168 hours"</p>
            <p {..Tabs::header(view! { <i>"Year"</i> })}>"8,760 hours"</p>
        </Tabs>
    }
}
