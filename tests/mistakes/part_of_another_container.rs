//~ expected `Parts<TabsPart, TabState>`

use leptos::prelude::*;
use leptos_attached::prelude::*;

pub fn app() -> impl IntoView {
    let parts = Parts::new().with(DropdownPart::Panel, ());
    view! { <Tabs parts/> }
}
