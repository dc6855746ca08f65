//! The browser's half of a scenario.

use std::{cell::Cell, pin::Pin, rc::Rc, sync::Once};

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, js_sys};

use super::{Knobs, Page, server, settle};

#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

#[wasm_bindgen(js_namespace = stage)]
extern "C" {
    fn open(html: &str) -> HtmlElement;
    #[wasm_bindgen(js_name = layoutChanges)]
    fn layout_changes() -> Vec<String>;
    #[wasm_bindgen(js_name = servedById)]
    pub(super) fn served_by_id() -> Vec<String>;
    #[wasm_bindgen(js_name = visibleById)]
    pub(super) fn visible_by_id() -> Vec<String>;
    #[wasm_bindgen(js_name = takeProblems)]
    pub(super) fn take_problems() -> Vec<String>;
    #[wasm_bindgen(js_name = forgetListeners)]
    pub(super) fn forget_listeners();
    fn leftovers() -> Vec<String>;
    #[wasm_bindgen(js_name = fetch)]
    async fn fetch_text(path: &str) -> JsValue;
    pub(super) async fn pause();
    pub(super) async fn frame();
    pub(super) fn press(key: &str);
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Client,
    InOrder,
    OutOfOrder,
}

pub type Check<'a> = &'a dyn Fn(Page) -> Pin<Box<dyn Future<Output = ()>>>;

/// A file under the crate's root, which the test runner serves.
pub async fn fetch(path: &str) -> Option<String> {
    static STAGE: Once = Once::new();
    STAGE.call_once(|| _ = js_sys::eval(include_str!("stage.js")).unwrap());
    fetch_text(path).await.as_string()
}

pub async fn run(name: &str, view: &dyn Fn(Knobs) -> AnyView, check: Check<'_>) {
    run_in(&[Mode::Client, Mode::InOrder, Mode::OutOfOrder], name, view, check).await;
}

pub async fn run_in(modes: &[Mode], name: &str, view: &dyn Fn(Knobs) -> AnyView, check: Check<'_>) {
    if cfg!(not(target_arch = "wasm32")) {
        return server::save(name, view).await;
    }
    // A failed check cannot unwind, so its view is still mounted.
    drop(MOUNTED.take());
    for &mode in modes {
        let saved = server::saved_at(name, mode);
        let html = match mode {
            Mode::Client => fetch("Cargo.toml").await.map(|_| String::new()),
            _ => fetch(&saved).await,
        };
        let host = open(&html.expect("the native run of this suite saves the server's HTML"));
        leptos::logging::log!("{mode:?}");
        let (knobs, app) = mount(host.clone(), mode, view);
        MOUNTED.set(Some(app));
        settle().await;

        let changes = if mode == Mode::Client { Vec::new() } else { layout_changes() };
        let changes = Rc::new(Cell::new(changes));
        let hydration_changes = changes.clone();
        check(Page { host, mode, knobs, hydration_changes }).await;
        assert_eq!(changes.take(), [""; 0], "hydration changed the layout");

        drop(MOUNTED.take());
        settle().await;
        assert_eq!(take_problems(), [""; 0], "the console has warnings");
        assert_eq!(leftovers(), [""; 0], "unmounting left these behind");
    }
}

thread_local! {
    static MOUNTED: Cell<Option<App>> = const { Cell::new(None) };
}

struct App {
    state: leptos::tachys::view::any_view::AnyViewState,
    owner: Owner,
}

impl Drop for App {
    fn drop(&mut self) {
        self.state.unmount();
        self.owner.clone().unset();
    }
}

/// What `mount_to` and `hydrate_from` do. Each warns unless its own feature is on, and one build
/// cannot have both.
fn mount(host: HtmlElement, mode: Mode, view: &dyn Fn(Knobs) -> AnyView) -> (Knobs, App) {
    _ = any_spawner::Executor::init_wasm_bindgen();
    let is_hydrating = mode != Mode::Client;
    let owner = Owner::new_root(is_hydrating.then(shared_context).flatten());
    let (knobs, state) = owner.with(|| {
        let knobs = Knobs::new(is_hydrating);
        if is_hydrating {
            return (knobs, view(knobs).hydrate_from::<true>(&host));
        }
        let mut state = view(knobs).build();
        state.mount(&host, None);
        (knobs, state)
    });
    owner.shared_context().inspect(|context| context.hydration_complete());
    (knobs, App { state, owner })
}

fn shared_context() -> Option<std::sync::Arc<dyn hydration_context::SharedContext + Send + Sync>> {
    #[cfg(target_arch = "wasm32")]
    return Some(std::sync::Arc::new(hydration_context::HydrateSharedContext::new()));
    #[cfg(not(target_arch = "wasm32"))]
    None
}
