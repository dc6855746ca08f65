//! The server's half of a scenario.

use super::Mode;

/// Where the browser finds a scenario's HTML, from the crate's root.
pub fn saved_at(name: &str, mode: Mode) -> String {
    let build = if cfg!(erase_components) { "erased" } else { "plain" };
    format!("target/pages/{build}/{}.{mode:?}.html", name.replace("::", "."))
}

/// Streams a page as `leptos_axum` does.
#[cfg(not(target_arch = "wasm32"))]
pub async fn render(mode: Mode, view: impl FnOnce(super::Knobs) -> super::AnyView) -> String {
    use futures::StreamExt;
    use leptos::prelude::*;

    _ = any_spawner::Executor::init_tokio();
    let context = std::sync::Arc::new(hydration_context::SsrSharedContext::new());
    let owner = Owner::new_root(Some(context));
    let stream = owner.with(|| {
        let view = view(super::Knobs::new(false));
        match mode {
            Mode::OutOfOrder => view.to_html_stream_out_of_order(),
            _ => view.to_html_stream_in_order(),
        }
    });
    let html = owner.with(|| ScopedFuture::new(stream.collect::<String>())).await;
    owner.unset();
    html
}

#[cfg(not(target_arch = "wasm32"))]
pub async fn save(name: &str, view: &dyn Fn(super::Knobs) -> super::AnyView) {
    for mode in [Mode::InOrder, Mode::OutOfOrder] {
        let html = render(mode, view).await;
        assert!(!html.contains('\0'), "a marker was left in {html:?}");
        let path = std::path::PathBuf::from(saved_at(name, mode));
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, html).unwrap();
    }
}

#[cfg(target_arch = "wasm32")]
pub async fn save(_: &str, _: &dyn Fn(super::Knobs) -> super::AnyView) {}
