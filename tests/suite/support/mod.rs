mod browser;
mod knobs;
mod page;
pub mod server;

pub use leptos::prelude::*;
pub use leptos_attached::prelude::*;

pub use browser::{Check, Mode, fetch, run};
pub use knobs::Knobs;
pub use page::{Page, Rect, settle};

/// A view, and a check that runs on it in every [`Mode`].
///
/// Each run also fails on an unexpected warning, on a layout that hydration changes, and on a
/// listener or observer that outlives the view.
macro_rules! scenario {
    ($name:ident, |$knobs:pat_param| $view:expr, async |$page:ident| $check:expr $(,)?) => {
        #[cfg_attr(not(target_arch = "wasm32"), tokio::test)]
        #[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
        async fn $name() {
            let name = concat!(module_path!(), "::", stringify!($name));
            let check: Check = &|$page| Box::pin(async move { $check });
            run(name, &|$knobs: Knobs| $view.into_any(), check).await;
        }
    };
}

#[component]
pub fn Tile(id: &'static str) -> impl IntoView {
    view! { <div id=id class="probe"></div> }
}

/// A component whose root is a `<div>` while `is_div`, and otherwise a `<section>`.
#[component]
pub fn Swapper(id: &'static str, is_div: RwSignal<bool>) -> impl IntoView {
    view! {
        <Show when=move || is_div.get() fallback=move || view! { <section id=id class="probe"/> }>
            <div id=id class="probe"></div>
        </Show>
    }
}
