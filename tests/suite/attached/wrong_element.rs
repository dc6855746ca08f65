//! A setter on an erased component never reaches an element that is not that component's.

use crate::support::*;

fn erased<View: IntoView + 'static>(view: View, setter: Setter) -> AnyView {
    view.into_any().add_any_attr(setter).into_any()
}

fn save(knobs: Knobs) -> impl IntoView {
    view! { <button id="save" on:click=move |_| knobs.log("save")>"Save"</button> }
}

fn discard(knobs: Knobs) -> impl IntoView {
    view! { <button id="discard" on:click=move |_| knobs.log("discard")>"Discard"</button> }
}

fn key() -> Setter {
    Shortcut::key("F2").and(Canvas::left(5))
}

/// `busy` brings up the fallback.
async fn check_fallback(page: Page) {
    page.allow_redraw();
    for _ in 0..2 {
        page.set(page.busy, true).await;
        page.press("F2").await;
        assert_eq!(page.get("#discard").get_attribute_names().length(), 1);
        page.set(page.busy, false).await;
        page.press("F2").await;
        assert_eq!(page.rect("#save")[0], 5.0);
    }
    assert_eq!(page.text.get_untracked(), "save;save;");
}

scenario!(
    an_error_fallback_gets_no_key_and_no_place,
    |knobs| view! {
        <Canvas><ErrorBoundary fallback=move |_| discard(knobs)>{erased(save(knobs), key())}{failing(knobs.busy)}</ErrorBoundary></Canvas>
    },
    async |page| check_fallback(page).await
);

scenario!(
    nor_does_it_when_the_component_itself_fails,
    |knobs| {
        let fallible =
            move || if knobs.busy.get() { "x" } else { "1" }.parse::<u8>().map(|_| save(knobs));
        view! { <Canvas><ErrorBoundary fallback=move |_| discard(knobs)>{erased(fallible, key())}</ErrorBoundary></Canvas> }
    },
    async |page| check_fallback(page).await
);

scenario!(
    nor_does_the_fallback_of_the_components_own_boundary,
    |knobs| {
        let own = move || view! { <ErrorBoundary fallback=move |_| discard(knobs)>{save(knobs)}{move || failing(knobs.busy).into_any()}</ErrorBoundary> };
        view! { <Canvas>{erased(own(), Shortcut::key("F2").when(true).and(Canvas::left(5)))}</Canvas> }
    },
    async |page| {
        page.set(page.busy, true).await;
        page.press("F2").await;
        assert_eq!(page.get("#discard").get_attribute_names().length(), 1);
        assert_eq!(page.text.get_untracked(), "");
    }
);

scenario!(
    a_loading_fallback_gets_no_key_and_no_place,
    |knobs| view! {
        <Canvas><Suspense fallback=move || discard(knobs)>{erased(save(knobs), key())}{loading(knobs.busy)}</Suspense></Canvas>
    },
    async |page| check_fallback(page).await
);

scenario!(
    nor_does_it_for_a_row_of_a_for_that_was_created_elsewhere,
    |knobs| {
        knobs.list.set(vec![1]);
        let rows = knobs.rows(move |_| erased(save(knobs), key()));
        view! { <Canvas><Suspense fallback=move || discard(knobs)>{rows}{loading(knobs.busy)}</Suspense></Canvas> }
    },
    async |page| check_fallback(page).await
);

scenario!(
    a_fallbacks_setter_does_not_go_to_the_content,
    |knobs| view! {
        <Canvas><Suspense fallback=move || erased(discard(knobs), key())>{save(knobs)}{loading(knobs.busy)}</Suspense></Canvas>
    },
    async |page| {
        for _ in 0..2 {
            page.set(page.busy, true).await;
            assert_eq!(page.rect("#discard")[0], 5.0);
            page.set(page.busy, false).await;
            assert_eq!(page.get("#save").get_attribute_names().length(), 1);
        }
    }
);

scenario!(
    a_closure_directly_in_the_components_own_boundary_keeps_the_setter,
    |knobs| {
        let own = move || view! { <ErrorBoundary fallback=move |_| discard(knobs)><Swapper id="a" is_div=knobs.on/></ErrorBoundary> };
        view! { <Canvas>{erased(own(), Canvas::left(5))}</Canvas> }
    },
    async |page| {
        for is_div in [false, true] {
            page.set(page.on, is_div).await;
            assert_eq!(page.rect("#a")[0], 5.0);
        }
    }
);

scenario!(
    a_new_row_does_not_take_the_value_of_a_row_that_swaps_in_the_same_update,
    |knobs| {
        let row = move |n| match n {
            0 => view! { <Tile id="new"/> }.into_any(),
            _ => {
                view! { <BoxedSwapper id="old" is_div={knobs.on} {..Canvas::left(5)}/> }.into_any()
            }
        };
        knobs.list.set(vec![1]);
        view! { <Canvas>{knobs.rows(row)}</Canvas> }
    },
    async |page| {
        for is_div in [false, true] {
            page.set(page.list, [1]).await;
            page.list.set(vec![0, 1]);
            page.set(page.on, is_div).await;
            assert_eq!([page.rect("#new")[0], page.rect("#old")[0]], [0.0, 5.0]);
        }
    }
);

scenario!(
    the_outer_setter_wins_on_a_new_root_that_has_its_own,
    |knobs| {
        let status = move || {
            view! {
                <Show when=move || knobs.busy.get() fallback=|| view! { <Tile id="a"/> }><b id="a" {..Canvas::left(1)}/></Show>
            }
        };
        view! { <Canvas>{erased(status(), Canvas::left(2))}</Canvas> }
    },
    async |page| {
        for has_failed in [true, false, true] {
            page.set(page.busy, has_failed).await;
            assert_eq!(page.rect("#a")[0], 2.0);
        }
    }
);
