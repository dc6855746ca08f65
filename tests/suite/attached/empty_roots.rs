//! Setters on erased components that start with no element. See also `conformance/empty.rs`.

use crate::support::*;

#[component]
fn Maybe(id: &'static str, when: RwSignal<bool>) -> impl IntoView {
    view! { <Show when=move || when.get()><Tile id/></Show> }.into_any()
}

#[component]
fn Loading(id: &'static str, until: RwSignal<bool>) -> impl IntoView {
    let content = move || {
        let is_ready = until.get();
        Suspend::new(async move {
            if !is_ready {
                std::future::pending::<()>().await;
            }
            view! { <Tile id/> }
        })
    };
    view! { <Suspense fallback=|| view! { <Tile id="fallback"/> }>{content}</Suspense> }.into_any()
}

/// On Leptos 0.9, the build flag has an `AnyView` pass attributes to the view inside it.
const LEPTOS_DROPS_SETTERS: bool = !cfg!(all(leptos_0_9, erase_components));

fn left(page: &Page, selector: &str) -> f64 {
    page.rect(selector)[0]
}

scenario!(
    a_deep_descendant_keeps_its_setter,
    |knobs| view! {
        <Highlighter>
            <ul><li><Maybe id="deep" when={knobs.off} {..Highlighter::highlight("red")}/></li></ul>
        </Highlighter>
    },
    async |page| {
        page.set(page.off, true).await;
        assert_eq!(page.style("#deep", "outline-width"), "4px");
    }
);

scenario!(
    the_later_of_two_setters_wins_also_through_two_components,
    |knobs| {
        let inner =
            move || view! { <Maybe id="b" when={knobs.off} {..Canvas::left(3)}/> }.into_any();
        view! {
            <Canvas>
                <Maybe id="a" when={knobs.off} {..Canvas::left(1)} {..Canvas::left(2)}/>
                {inner().add_any_attr(Canvas::left(4).when(knobs.on))}
            </Canvas>
        }
    },
    async |page| {
        page.set(page.off, true).await;
        assert_eq!([left(&page, "#a"), left(&page, "#b")], [2.0, 4.0]);
        page.set(page.on, false).await;
        assert_eq!(left(&page, "#b"), 3.0);
    }
);

scenario!(
    a_component_that_is_rebuilt_while_empty_takes_the_new_setter,
    |knobs| view! {
        <Canvas>
            {move || view! { <Maybe id="a" when={knobs.off} {..Canvas::left(knobs.number.get() as f64)}/> }}
        </Canvas>
    },
    async |page| {
        for number in [2_usize, 3] {
            page.set(page.off, false).await;
            page.set(page.number, number).await;
            page.set(page.off, true).await;
            assert_eq!(left(&page, "#a"), number as f64);
        }
    }
);

scenario!(
    a_container_with_no_element_passes_a_setter_to_a_child_that_comes_later,
    |knobs| view! {
        <Canvas>
            <Highlighter {..Canvas::left(5)}><Maybe id="a" when=knobs.off/></Highlighter>
        </Canvas>
    },
    async |page| {
        page.set(page.off, true).await;
        assert_eq!(left(&page, "#a"), 5.0);
    }
);

scenario!(
    a_suspense_whose_content_is_empty_keeps_its_setter,
    |knobs| {
        let card = move || {
            view! { <Suspense fallback=|| "Loading"><Maybe id="a" when=knobs.off/></Suspense> }
                .into_any()
        };
        view! { <Canvas><Suspense>{card().add_any_attr(Canvas::left(5))}</Suspense></Canvas> }
    },
    async |page| {
        page.set(page.off, true).await;
        assert_eq!(left(&page, "#a"), 5.0);
    }
);

scenario!(
    the_components_own_fallback_takes_no_value_as_in_a_build_that_erases_nothing,
    |knobs| view! {
        <Canvas>
            <Show when=move || knobs.busy.get()>
                <Loading id="a" until={knobs.off} {..Canvas::left(5)}/>
            </Show>
        </Canvas>
    },
    async |page| {
        page.set(page.busy, true).await;
        assert_eq!(left(&page, "#fallback"), 0.0);
        page.set(page.off, true).await;
        assert_eq!(left(&page, "#a"), 5.0);
    }
);

const FIRST_DROPPED_LINE: u32 = line!() + 6;

scenario!(
    a_view_that_is_dropped_gives_its_value_to_no_sibling_and_says_where_it_was_written,
    |knobs| {
        let children = move || {
            let one = view! { <Maybe id="one" when={knobs.off} {..Canvas::left(1)}/> };
            let two = view! { <Maybe id="two" when={knobs.off} {..Canvas::left(2)}/> };
            let three = view! { <Maybe id="three" when={knobs.off} {..Canvas::left(3)}/> };
            let two = StoredValue::new(std::sync::Mutex::new(Some(two)));
            let siblings = view! {
                <Maybe id="a" when=knobs.off/>
                {move || drop(two.read_value().lock().unwrap().take())}
                <Maybe id="b" when=knobs.off/>
                {Suspend::new(async move { drop(three) })}
            };
            drop(one);
            siblings
        };
        view! { <Canvas>{children()}</Canvas> }
    },
    async |page| {
        page.set(page.off, true).await;
        assert_eq!([left(&page, "#a"), left(&page, "#b")], [0.0; 2]);
        let places = [0, 1, 2].map(|line| format!("empty_roots.rs:{}:", FIRST_DROPPED_LINE + line));
        if LEPTOS_DROPS_SETTERS {
            page.assert_warned(&places.each_ref().map(String::as_str));
        }
    }
);

scenario!(
    the_dom_is_left_as_it_was_found,
    |knobs| view! { <Maybe id="a" when={knobs.off} {..Tooltip::text("Tip")}/> },
    async |page| {
        page.set(page.off, true).await;
        assert_eq!(page.attribute("#a", "data-attached-tooltip").unwrap(), "Tip");
        let script = "[document, Comment.prototype, Comment, Text].flatMap(Reflect.ownKeys)
            .map(String).filter((key) => /create|clone|hasInstance/.test(key)).join()";
        assert_eq!(web_sys::js_sys::eval(script).unwrap(), "");
    }
);
