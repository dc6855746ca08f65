//! Containers among each other, and among Leptos's own components.

use leptos::portal::Portal;

use crate::support::*;

const BOX: &str = "width:300px;height:200px";

scenario!(
    every_container_passes_setters_and_attributes_to_its_root,
    |knobs| {
        let mine = move |row: usize| {
            let own = view! { <{..} class:mine=knobs.on style:order="7" on:click=move |_| knobs.log(row)/> };
            (own, Grid::cell(row, 2))
        };
        view! {
            <Grid rows="repeat(7, 30)" columns="100 100">
                <Grid {..mine(1)}/>
                <DockPanel {..mine(2)}/>
                <Canvas {..mine(3)}/>
                <Viewbox3D {..mine(4)}/>
                <Tabs {..mine(5)}/>
                <DropdownButton label="Menu" {..mine(6)}/>
                <Highlighter {..mine(7)}><div/></Highlighter>
            </Grid>
        }
    },
    async |page| {
        for (root, row) in page.all(".mine").iter().zip(0..) {
            assert_eq!(Page::rect_of(root), [100.0, f64::from(row * 30), 100.0, 30.0]);
            assert_eq!(Page::style_of(root, "order"), "7");
            root.click();
        }
        assert_eq!(page.text.get_untracked(), "1;2;3;4;5;6;7;");
    }
);

scenario!(
    one_child_serves_several_containers,
    |knobs| view! {
        <Highlighter>
            <Grid columns=2 attr:style=BOX>
                <Tabs {..Grid::column(2)}>
                    <DockPanel attr:id="page" {..Tabs::header("a")} {..Highlighter::highlight("red").when(knobs.on)}>
                        <Tile id="bar" {..DockPanel::right()}/><p/>
                    </DockPanel>
                    <Grid attr:id="second" {..Tabs::header("b")}/>
                </Tabs>
            </Grid>
        </Highlighter>
    },
    async |page| {
        assert_eq!(page.style("#page", "outline-width"), "4px");
        assert_eq!([page.rect("#bar")[0], page.rect("#second")[2]], [296.0, 0.0]);
        page.set(page.on, false).await;
        assert_eq!(page.style("#page", "outline-style"), "none");
        page.click("[aria-controls=second]").await;
        assert_eq!([page.rect("#page")[2], page.rect("#second")[2]], [0.0, 150.0]);
    }
);

#[component]
fn Pair() -> impl IntoView {
    view! { <Tile id="a"/> "and" <svg id="b" width="4" height="4"/> }
}

scenario!(
    a_setter_reaches_every_root_of_a_component,
    |knobs| view! { <Canvas><Pair {..Canvas::left(move || knobs.number.get() as f64)}/></Canvas> },
    async |page| {
        page.set(page.number, 9_usize).await;
        assert_eq!([page.rect("#a")[0], page.rect("#b")[0]], [9.0; 2]);
    }
);

scenario!(
    rows_of_components_keep_their_own_values_through_seeded_changes,
    |knobs| view! {
        <Canvas>
            {knobs.rows(move |n| match n % 3 {
                0 => view! { <Swapper id="" is_div=knobs.on attr:title=n/> }.into_any(),
                _ => view! { <Swapper id="" is_div=knobs.on {..Canvas::left(n as f64)}/> }.into_any(),
            })}
        </Canvas>
    },
    async |page| {
        let mut random = fastrand::Rng::with_seed(9);
        for _ in 0..40 {
            let mut list: Vec<usize> = (1..8).filter(|_| random.bool()).collect();
            random.shuffle(&mut list);
            let steps = [random.bool(), random.bool()];
            if steps[0] {
                page.on.update(|on| *on = !*on);
            }
            page.list.set(list.clone());
            if steps[1] {
                page.on.update(|on| *on = !*on);
            }
            settle().await;
            let found: Vec<_> =
                page.all(".probe").iter().map(|probe| Page::rect_of(probe)[0] as usize).collect();
            let expected: Vec<_> = list.iter().map(|n| if n % 3 == 0 { 0 } else { *n }).collect();
            assert_eq!(found, expected, "{list:?} {steps:?}");
        }
    }
);

scenario!(
    a_transition_and_a_suspense_reload_in_place,
    |knobs| {
        let loaded = move |id: &'static str| {
            move || {
                let number = knobs.number.get();
                Suspend::new(async move {
                    knobs.load().await;
                    view! { <Tile id {..Canvas::left(number as f64)}/> }
                })
            }
        };
        view! {
            <Canvas>
                <Transition>{loaded("a")}</Transition>
                <Suspense fallback=|| view! { <Tile id="wait" {..Canvas::left(9)}/> }>{loaded("b")}</Suspense>
            </Canvas>
        }
    },
    async |page| {
        for number in [1_usize, 2, 3] {
            page.set(page.number, number).await;
            assert_eq!(page.all(".probe").len(), 2);
            page.assert_rect("#a", [number as u32, 0, 4, 4]);
            page.assert_rect("#b", [number as u32, 0, 4, 4]);
        }
    }
);

scenario!(
    a_child_is_in_its_place_again_after_an_error,
    |knobs| {
        let fallible = move || if knobs.on.get() { "1" } else { "x" }.parse::<u8>();
        view! {
            <Canvas>
                <ErrorBoundary fallback=|_| view! { <Tile id="error" {..Canvas::left(2)} {..Canvas::top(9)}/> }>
                    <Tile id="a" {..Canvas::left(5)}/> {fallible}
                </ErrorBoundary>
            </Canvas>
        }
    },
    async |page| {
        for _ in 0..2 {
            page.set(page.on, false).await;
            page.assert_rect("#error", [2, 9, 4, 4]);
            page.set(page.on, true).await;
            page.assert_rect("#a", [5, 0, 4, 4]);
        }
    }
);

scenario!(
    a_value_may_rest_on_the_show_that_guards_it,
    |knobs| view! {
        <Canvas>
            <Show when=move || !knobs.list.read().is_empty()>
                <Tile id="a" {..Canvas::left(move || knobs.list.read()[0] as f64)}/>
            </Show>
        </Canvas>
    },
    async |page| {
        for list in [vec![5], vec![], vec![7], vec![8], vec![]] {
            page.set(page.list, list.clone()).await;
            let found: Vec<_> =
                page.all("#a").iter().map(|probe| Page::rect_of(probe)[0] as usize).collect();
            assert_eq!(found, list);
        }
    }
);

scenario!(
    a_portal_stays_under_its_container,
    |knobs| {
        let style = move || format!("order:{}", knobs.number.get());
        view! { <Highlighter><Portal><p id="far" {..Highlighter::highlight("red")} style=style/></Portal></Highlighter> }
    },
    async |page| {
        page.set(page.number, 2_usize).await;
        let far = document().get_element_by_id("far").unwrap();
        assert_eq!(Page::style_of(&far, "outline"), "rgb(255, 0, 0) solid 4px");
    }
);

scenario!(
    tabs_with_view_headers_are_rebuilt_and_refilled,
    |knobs| move || {
        let prefix = knobs.text.get();
        let page = move |n: usize| view! { <Tile id="" {..Tabs::header(view! { <i>{n}</i> })}/> };
        view! { <Tabs><Tile id="first" {..Tabs::header(move || format!("{prefix}0"))}/>{knobs.rows(page)}</Tabs> }
    },
    async |page| {
        page.set(page.text, "x").await;
        assert_eq!(page.texts("[role=tab]"), ["x0", "1", "2", "3"]);
        page.set(page.list, [3, 4, 1]).await;
        assert_eq!(page.texts("[role=tab]"), ["x0", "3", "4", "1"]);
        assert_eq!(page.all("[role=tabpanel]").len(), 4);
    }
);

scenario!(
    props_take_values_signals_and_closures,
    |knobs| {
        let (name, half) = (String::from("main"), Memo::new(|_| 8.5));
        let rows = RwSignal::new("*");
        view! {
            <Grid rows columns=knobs.number areas=&name row_gap=half column_gap="1em" gap=8.5 attr:style=BOX>
                <Viewbox3D attr:id="a" perspective="50rem" rotate_x=half rotate_y=|| 1.0 {..Grid::area(&name)}/>
            </Grid>
            <Modal open=knobs.off label=knobs.text close_on_escape=knobs.on on_close=Callback::new(|_| ())/>
            <DropdownButton label=view! { <b>"Bold"</b> } disabled=knobs.on placement=|| Placement::Top/>
        }
    },
    async |page| {
        page.set(page.number, 2_usize).await;
        page.assert_rect("#a", [0, 0, 142, 200]);
        assert_eq!(page.texts("button:disabled > b"), ["Bold"]);
    }
);
