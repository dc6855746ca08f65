//! The switch between light and dark.

use leptos::prelude::*;
use leptos_attached::prelude::*;

use crate::examples::icons::Icon;

const KEY: &str = "theme";
const MOON: &str = "M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z";

/// The page follows the system until the reader uses the switch. A script
/// in `index.html` applies the stored choice before the first paint.
pub fn follow_choice() -> RwSignal<Option<String>> {
    let storage = || window().local_storage().ok().flatten();
    let choice = RwSignal::new(
        storage().and_then(|store| store.get_item(KEY).ok()?),
    );
    Effect::new(move |_| {
        let (theme, root) =
            (choice.get()?, document().document_element()?);
        root.set_attribute("data-theme", &theme).ok()?;
        storage()?.set_item(KEY, &theme).ok()
    });
    choice
}

#[component]
pub fn ThemeSwitch(choice: RwSignal<Option<String>>) -> impl IntoView {
    let is_dark = move || match choice.get() {
        Some(theme) => theme == "dark",
        None => {
            (window().match_media("(prefers-color-scheme: dark)").ok())
                .flatten()
                .is_some_and(|query| query.matches())
        }
    };
    let toggle = move |_| {
        choice.set(Some(if is_dark() { "light" } else { "dark" }.into()))
    };
    view! {
        <button
            {..Tooltip::text("Light or dark")}
            aria-label="Dark theme"
            aria-pressed=move || is_dark().to_string()
            on:click=toggle
        >
            <Icon path=MOON/>
        </button>
    }
}
