mod browser;
mod knobs;
mod page;
pub mod server;

pub use browser::{Check, Mode, fetch, run, run_in};
pub use knobs::Knobs;
pub use leptos::prelude::*;
pub use leptos_attached::prelude::*;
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

/// A component that is erased in every build.
#[component]
pub fn Boxed(id: &'static str) -> impl IntoView {
    view! { <Tile id/> }.into_any()
}

/// A [`Swapper`] that is erased in every build.
#[component]
pub fn BoxedSwapper(id: &'static str, is_div: RwSignal<bool>) -> impl IntoView {
    view! { <Swapper id is_div/> }.into_any()
}

/// Keeps the `Suspense` above it waiting while `is_loading`.
pub fn loading(is_loading: RwSignal<bool>) -> impl IntoView {
    move || {
        let is_loading = is_loading.get();
        Suspend::new(async move {
            if is_loading {
                std::future::pending::<()>().await;
            }
            view! { <i class="loaded" hidden></i> }
        })
    }
}

/// Has the `ErrorBoundary` above it show its fallback while `fails`.
pub fn failing(fails: RwSignal<bool>) -> impl IntoView {
    move || if fails.get() { "x" } else { "1" }.parse::<u8>().map(|_| view! { <i hidden></i> })
}
