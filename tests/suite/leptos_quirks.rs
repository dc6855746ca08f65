//! What we know of Leptos, shown in plain Leptos. This file does not use the crate.
//!
//! If a test of a quirk fails, Leptos has fixed it, and the file that the test names can go. If a test of a
//! detail fails, that file is broken. `docs/architecture.md` lists both kinds.

#[cfg(target_arch = "wasm32")]
mod in_the_browser {
    use std::{
        cell::Cell,
        rc::Rc,
        sync::atomic::{AtomicUsize, Ordering::Relaxed},
    };

    use leptos::{
        attr::{AttributeValue, any_attribute::IntoAnyAttribute, custom::custom_attribute},
        prelude::*,
        web_sys::{HtmlElement, js_sys::eval},
    };
    use wasm_bindgen::JsCast;
    use wasm_bindgen_test::wasm_bindgen_test;

    use crate::support::settle;

    /// Leptos 0.9 passes attributes into an erased view in this build.
    const FORWARDS_ATTRIBUTES: bool = cfg!(all(leptos_0_9, erase_components));

    struct Mounted {
        host: HtmlElement,
        _state: leptos::tachys::view::any_view::AnyViewState,
        _owner: Owner,
    }

    async fn mount(view: impl FnOnce() -> AnyView) -> Mounted {
        crate::support::fetch("Cargo.toml").await;
        _ = any_spawner::Executor::init_wasm_bindgen();
        let (host, owner) = (document().create_element("div").unwrap(), Owner::new());
        let mut state = owner.with(|| view().build());
        state.mount(&host, None);
        settle().await;
        Mounted { host: host.unchecked_into(), _state: state, _owner: owner }
    }

    impl Mounted {
        fn has(&self, selector: &str) -> bool {
            self.host.query_selector(selector).unwrap().is_some()
        }
    }

    fn spread_on(view: impl IntoView + 'static) -> AnyView {
        view.into_any().add_any_attr(custom_attribute("data-spread", "")).into_any()
    }

    /// A quirk, for `workarounds/root_swaps.rs`.
    #[wasm_bindgen_test]
    async fn an_erased_view_that_swaps_its_root_loses_its_attributes() {
        let is_first = ArcRwSignal::new(true);
        let read = is_first.clone();
        let root =
            move || if read.get() { view! { <b/> }.into_any() } else { view! { <i/> }.into_any() };
        let page = mount(|| spread_on(root)).await;
        assert!(page.has("b[data-spread]"));
        is_first.set(false);
        settle().await;
        assert_eq!((page.has("i"), page.has("[data-spread]")), (true, FORWARDS_ATTRIBUTES));
    }

    /// A quirk, for `workarounds/empty_root.rs`.
    #[wasm_bindgen_test]
    async fn an_erased_view_that_starts_empty_never_gets_its_attributes() {
        let shows = ArcRwSignal::new(false);
        let read = shows.clone();
        let page = mount(|| spread_on(move || read.get().then(|| view! { <b/> }))).await;
        shows.set(true);
        settle().await;
        assert_eq!((page.has("b"), page.has("[data-spread]")), (true, FORWARDS_ATTRIBUTES));
    }

    /// A quirk, for `workarounds/rebuilt_views.rs`.
    #[wasm_bindgen_test]
    async fn a_rebuilt_erased_view_drops_the_state_of_its_new_attributes() {
        let (round, number) = (ArcRwSignal::new(1), ArcRwSignal::new(0));
        let (read_round, read_number) = (round.clone(), number.clone());
        let view = move || {
            let (round, number) = (read_round.get(), read_number.clone());
            let live = custom_attribute("title", move || format!("{round} {}", number.get()));
            view! { <b/> }.into_any().add_any_attr(live)
        };
        let page = mount(|| view.into_any()).await;
        for signal in [round, number] {
            signal.set(2);
            settle().await;
        }
        assert_eq!((page.has("b[title]"), page.has("[title='2 2']")), (true, FORWARDS_ATTRIBUTES));
    }

    /// A quirk that is not reported, for `dom/keyed_list.rs`.
    #[wasm_bindgen_test]
    async fn a_for_can_draw_its_rows_in_the_wrong_order() {
        let rows = ArcRwSignal::new(vec![2, 4, 1]);
        let read = rows.clone();
        let page = mount(|| {
            view! { <For each=move || read.get() key=|n| *n let:n><b>{n}</b></For> }.into_any()
        })
        .await;
        rows.set(vec![5, 3, 1, 4, 2]);
        settle().await;
        assert_eq!(page.host.text_content().unwrap(), "45312");
    }

    /// An attribute's value that counts the calls of its `html_len`.
    #[derive(Clone)]
    struct Measured(&'static AtomicUsize);

    impl AttributeValue for Measured {
        type State = ();
        type AsyncOutput = Self;
        type Cloneable = Self;
        type CloneableOwned = Self;

        fn html_len(&self) -> usize {
            self.0.fetch_add(1, Relaxed)
        }
        fn to_html(self, _: &str, _: &mut String) {}
        fn to_template(_: &str, _: &mut String) {}
        fn hydrate<const FROM_SERVER: bool>(self, _: &str, _: &web_sys::Element) {}
        fn build(self, _: &web_sys::Element, _: &str) {}
        fn rebuild(self, _: &str, (): &mut ()) {}
        fn into_cloneable(self) -> Self {
            self
        }
        fn into_cloneable_owned(self) -> Self {
            self
        }
        fn dry_resolve(&mut self) {}
        async fn resolve(self) -> Self {
            self
        }
    }

    /// A detail, for `workarounds/copies.rs`. In the browser nothing else would have measured it.
    #[wasm_bindgen_test]
    fn erasing_an_attribute_asks_for_its_length() {
        static TIMES_ASKED: AtomicUsize = AtomicUsize::new(0);
        let value = Measured(&TIMES_ASKED);
        let attribute = custom_attribute("title", value);
        assert_eq!(TIMES_ASKED.load(Relaxed), 0);
        drop(attribute.into_any_attr());
        assert_eq!(TIMES_ASKED.load(Relaxed), 1);
    }

    /// Counts the calls of `object[key]` while `job` runs.
    fn count_calls(object: &str, key: &str, job: impl FnOnce()) -> u32 {
        let spy = format!(
            "window.calls = 0; Object.defineProperty({object}, {key}, {{ configurable: true, \
             value: new Proxy({object}[{key}], {{ apply: (...all) => (window.calls++, Reflect.apply(...all)) }}) }})"
        );
        eval(&spy).unwrap();
        job();
        eval(&format!("delete {object}[{key}]; window.calls")).unwrap().as_f64().unwrap() as u32
    }

    /// Two details, for `workarounds/dom_proxies.rs`.
    #[wasm_bindgen_test]
    fn a_placeholder_is_a_cloned_comment_and_is_hydrated_with_instanceof() {
        assert_eq!(count_calls("Comment.prototype", "'cloneNode'", || drop(Render::build(()))), 1);
        let host = document().create_element("div").unwrap();
        host.set_inner_html("<!>");
        let hydrate = || drop(().hydrate_from::<true>(&host));
        assert_ne!(count_calls("Comment", "Symbol.hasInstance", hydrate), 0);
    }

    /// A detail, for `changes/cleanup_timing.rs`.
    #[wasm_bindgen_test]
    async fn a_removed_view_is_dropped_within_32_ticks() {
        fn nested(depth: usize, held: send_wrapper::SendWrapper<Rc<Cell<()>>>) -> AnyView {
            (move || if depth == 0 { ().into_any() } else { nested(depth - 1, held.clone()) })
                .into_any()
        }
        let (shows, held) = (ArcRwSignal::new(true), Rc::new(Cell::new(())));
        let (read, weak) = (shows.clone(), send_wrapper::SendWrapper::new(Rc::downgrade(&held)));
        let view = move || {
            read.get().then(|| nested(20, send_wrapper::SendWrapper::new(weak.upgrade().unwrap())))
        };
        let _page = mount(|| view.into_any()).await;
        assert!(Rc::strong_count(&held) > 20);
        shows.set(false);
        for _ in 0..32 {
            leptos::task::tick().await;
        }
        assert_eq!(Rc::strong_count(&held), 1);
    }
}

#[cfg(not(target_arch = "wasm32"))]
mod on_the_server {
    use futures::StreamExt;
    use leptos::prelude::*;

    async fn stream(view: impl FnOnce() -> AnyView, is_in_order: bool) -> String {
        _ = any_spawner::Executor::init_tokio();
        let root =
            Owner::new_root(Some(std::sync::Arc::new(hydration_context::SsrSharedContext::new())));
        let chunks = root.with(|| match is_in_order {
            true => view().to_html_stream_in_order(),
            false => view().to_html_stream_out_of_order(),
        });
        chunks.collect().await
    }

    fn late<View: IntoView + 'static>(
        view: impl FnOnce() -> View + Send + 'static,
    ) -> impl IntoView {
        Suspend::new(async {
            tokio::time::sleep(std::time::Duration::from_millis(1)).await;
            view()
        })
    }

    /// A quirk that is not reported, for `server/bare_suspend.rs`.
    #[tokio::test]
    async fn a_bare_suspends_output_is_written_without_its_context() {
        let view = || {
            let inner = || late(|| move || format!("context: {:?}", use_context::<u8>()));
            view! { <leptos::context::Provider value=7_u8>{inner()}</leptos::context::Provider> }
                .into_any()
        };
        assert!(stream(view, true).await.contains("context: None"));
    }

    /// A detail, for `server/notes.rs`.
    #[tokio::test]
    async fn a_fallback_is_streamed_between_two_comments() {
        let view =
            || view! { <Suspense fallback=|| "wait">{late(|| "done")}</Suspense> }.into_any();
        let html = stream(view, false).await;
        let (before, after) = html.split_once("wait").unwrap();
        assert!(before.contains("<!--s-") && before.ends_with("o-->"), "{html}");
        assert!(after.starts_with("<!--s-") && after.contains("c-->"), "{html}");
    }

    /// A detail, for `server/start_tag.rs` and `server/open_tag.rs`.
    #[test]
    fn a_start_tag_has_escaped_values_and_ends_with_class_and_style() {
        let html = view! { <p style:order="1" class:a=true title={"<\">"} hidden=true/> }.to_html();
        assert_eq!(html, r#"<p title="&lt;&quot;&gt;" hidden class="a" style="order:1;"></p>"#);
    }
}
