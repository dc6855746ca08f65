//! A `For` or a `Suspense` that is created outside its container, as in a `let` or a prop.

use crate::support::*;

fn lefts(page: &Page) -> Vec<f64> {
    page.all(".probe").iter().map(|probe| Page::rect_of(probe)[0]).collect()
}

fn rows(knobs: Knobs) -> impl IntoView {
    knobs.rows(|n| view! { <p class="probe" {..Grid::column(n)}/> })
}

/// An app's own layout component.
#[component]
fn Shell(content: AnyView) -> impl IntoView {
    view! { <Grid columns="repeat(5, 10)">{content}</Grid> }
}

async fn check_rows(page: Page) {
    assert_eq!(lefts(&page), [0.0, 10.0, 20.0]);
    page.set(page.list, [5, 2, 4]).await;
    assert_eq!(lefts(&page), [40.0, 10.0, 30.0]);
    page.set(page.list, []).await;
    page.set(page.list, [3]).await;
    assert_eq!(lefts(&page), [20.0]);
}

scenario!(
    rows_in_a_prop_are_placed,
    |knobs| view! { <Shell content=rows(knobs).into_any()/> },
    async |page| check_rows(page).await
);

scenario!(
    they_are_placed_by_that_grid_and_not_by_one_further_out,
    |knobs| view! { <Grid columns="*"><Shell content=rows(knobs).into_any()/></Grid> },
    async |page| check_rows(page).await
);

scenario!(
    they_are_placed_when_they_come_behind_a_fallback,
    |knobs| {
        let rows = rows(knobs);
        view! { <Grid columns="repeat(5, 10)"><Suspense fallback=|| "Wait">{rows}{loading(knobs.busy)}</Suspense></Grid> }
    },
    async |page| {
        page.set(page.busy, true).await;
        page.set(page.list, [1, 2, 3, 5]).await;
        page.allow_failed_inserts();
        page.set(page.busy, false).await;
        assert_eq!(lefts(&page), [0.0, 10.0, 20.0, 40.0]);
    }
);

scenario!(
    pages_get_their_tabs,
    |knobs| {
        let pages = knobs.rows(|n| view! { <p {..Tabs::header(n.to_string())}/> });
        view! { <Tabs>{pages}</Tabs> }
    },
    async |page| {
        assert_eq!(page.texts("[role=tab]"), ["1", "2", "3"]);
        page.set(page.list, [4, 1, 3]).await;
        assert_eq!(page.texts("[role=tab]"), ["4", "1", "3"]);
    }
);

#[component]
fn Loads(knobs: Knobs) -> impl IntoView {
    knobs.late(|| view! { <Tile id="pane"/> })
}

scenario!(
    a_component_whose_root_is_a_suspense_is_placed,
    |knobs| {
        let pane = view! { <Loads knobs {..Grid::cell(2, 2)}/> };
        view! { <Grid rows="10, 10" columns="10, 10">{pane}</Grid> }
    },
    async |page| page.assert_rect("#pane", [10, 10, 10, 10])
);

scenario!(
    and_so_it_is_inside_another_suspense,
    |knobs| knobs.late(
        move || view! { <Shell content=view! { <Loads knobs {..Grid::column(3)}/> }.into_any()/> }
    ),
    async |page| page.assert_rect("#pane", [20, 0, 10, 4])
);

scenario!(
    a_container_with_no_element_takes_its_descendants_and_not_its_siblings,
    |knobs| {
        let row =
            |name| move |_| view! { <p><b class={name} {..Highlighter::highlight("red")}/></p> };
        let (inside, beside) = (knobs.rows(row("inside")), knobs.rows(row("beside")));
        view! { <div><Highlighter>{inside}</Highlighter>{beside}</div> }
    },
    async |page| {
        page.set(page.list, [1, 4, 5, 6]).await;
        let count = |selector| page.all(selector).len();
        assert_eq!(
            [".inside[data-attached-highlight]", ".beside[data-attached-highlight]"].map(count),
            [4, 0]
        );
    }
);

scenario!(
    a_setter_on_such_a_container_is_for_one_further_out,
    |knobs| view! {
        <Show when=move || knobs.off.get()>
            <Highlighter {..Highlighter::highlight("red")}><Tile id="a"/></Highlighter>
        </Show>
    },
    async |page| {
        page.set(page.off, true).await;
        assert_eq!(page.attribute("#a", "data-attached-highlight"), None);
    }
);
