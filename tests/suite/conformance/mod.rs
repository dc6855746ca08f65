//! What every container must do. Add a new one to `subjects` and to the list at the end.

mod empty;
mod focus;
mod gone;
mod kept;
mod places;
mod subjects;

use subjects::Subject;

use crate::support::*;

impl Subject {
    fn around<View: IntoView + 'static>(
        self,
        knobs: Knobs,
        children: impl FnOnce(Setter) -> View + Send + 'static,
    ) -> AnyView {
        // Made outside the container, as a hoisted setter is.
        let setter = (self.set)(knobs.number.into());
        (self.contain)(knobs, Box::new(move || children(setter).into_any()))
    }

    /// Opens it if need be, and checks that there are `count` probes, which all show `number`.
    async fn assert_shows(self, page: &Page, count: usize) {
        if self.is_closed && !page.off.get_untracked() {
            assert!(page.all(".probe").iter().all(|probe| Page::rect_of(probe)[3] == 0.0));
            page.set(page.off, true).await;
        }
        let shown: Vec<usize> = page.all(".probe").iter().map(|probe| (self.read)(probe)).collect();
        let expected = vec![page.number.get_untracked(); count];
        assert_eq!(shown, expected);
    }

    async fn assert_follows(self, page: &Page, count: usize) {
        self.assert_shows(page, count).await;
        for number in [2_usize, 1] {
            page.set(page.number, number).await;
            self.assert_shows(page, count).await;
        }
    }
}

fn probe(setter: Setter) -> impl IntoView {
    view! { <div class="probe" {..setter}></div> }
}

fn every_kind(subject: Subject, knobs: Knobs) -> AnyView {
    subject.around(knobs, move |setter| {
        let setter = StoredValue::new(setter);
        let next = move || probe(setter.get_value());
        view! {
            <div class="probe" {..setter.get_value()}></div>
            <Tile id="component" {..setter.get_value()}/>
            {knobs.rows(move |_| next())}
            <Show when=move || knobs.on.get()>{next()}</Show>
            {move || knobs.on.get().then(next)}
            {vec![next(), next()]}
            "text"
        }
    })
}

async fn check_every_kind(subject: Subject, page: Page) {
    subject.assert_follows(&page, 9).await;
    assert!(page.host.inner_text().contains("text"));
    page.set(page.on, false).await;
    subject.assert_shows(&page, 7).await;
    page.set(page.on, true).await;
    subject.assert_follows(&page, 9).await;
}

fn suspended(subject: Subject, knobs: Knobs) -> AnyView {
    subject.around(knobs, move |setter| {
        let setter = StoredValue::new(setter);
        view! {
            {probe(setter.get_value())}
            {knobs.late(move || probe(setter.get_value()))}
            {knobs.late(|| view! { <Tile id="late"/> }).add_any_attr(setter.get_value())}
        }
    })
}

async fn check_suspended(subject: Subject, page: Page) {
    if subject.waits_for_hydration {
        page.allow_late_layout();
    }
    subject.assert_follows(&page, 3).await;
}

fn inside_suspense(subject: Subject, knobs: Knobs) -> AnyView {
    knobs.late(move || subject.around(knobs, probe)).into_any()
}

fn list(subject: Subject, knobs: Knobs, count: usize) -> AnyView {
    knobs.list.set((0..count).collect());
    subject.around(knobs, move |setter| {
        let setter = StoredValue::new(setter);
        knobs.rows(move |_| probe(setter.get_value()))
    })
}

async fn check_list(subject: Subject, page: Page, first_count: usize) {
    subject.assert_follows(&page, first_count).await;
    for count in [0, 3, 1, 40] {
        page.set(page.list, Vec::from_iter((0..count).rev())).await;
        subject.assert_follows(&page, count).await;
    }
}

fn typing(subject: Subject, knobs: Knobs) -> AnyView {
    subject.around(knobs, |setter| view! { <div class="probe" {..setter}><input/></div> })
}

async fn check_typing(subject: Subject, page: Page) {
    subject.assert_shows(&page, 1).await;
    let assert_untouched = page.type_into("input");
    subject.assert_follows(&page, 1).await;
    assert_untouched();
}

fn restyled(subject: Subject, knobs: Knobs) -> AnyView {
    let style = move || format!("order:{}", knobs.text.get().len());
    let class = move || format!("probe mine {}", knobs.text.get());
    subject.around(knobs, move |setter| {
        view! {
            <div style=style class={class} {..setter.clone()}></div>
            <div {..setter} style=style class=class></div>
        }
    })
}

async fn check_restyled(subject: Subject, page: Page) {
    for text in ["", "wide", "tall"] {
        page.set(page.text, text).await;
        subject.assert_follows(&page, 2).await;
        for element in page.all(".probe").into_iter().chain(subject.root.map(|root| page.get(root)))
        {
            assert_eq!(Page::style_of(&element, "order"), text.len().to_string());
            assert!(element.class_name().contains(format!("mine {text}").trim()));
        }
    }
}

fn swapping(subject: Subject, knobs: Knobs) -> AnyView {
    subject.around(knobs, move |setter| view! { <Swapper id="root" is_div=knobs.on {..setter}/> })
}

async fn check_swapping(subject: Subject, page: Page) {
    for (is_div, tag) in [(true, "DIV"), (false, "SECTION"), (true, "DIV")] {
        page.set(page.on, is_div).await;
        assert_eq!(page.get("#root").tag_name(), tag);
        subject.assert_follows(&page, 1).await;
    }
}

fn remounted(subject: Subject, knobs: Knobs) -> AnyView {
    let container = move || {
        knobs.text.track();
        knobs.on.get().then(|| subject.around(knobs, probe))
    };
    container.into_any()
}

async fn check_remounted(subject: Subject, page: Page) {
    subject.assert_follows(&page, 1).await;
    // The closure runs again, and Leptos rebuilds the container in place.
    page.set(page.text, "again").await;
    subject.assert_follows(&page, 1).await;
    page.set(page.on, false).await;
    assert!(page.all("*:not(script, template)").is_empty());
    page.set(page.on, true).await;
    subject.assert_follows(&page, 1).await;
}

macro_rules! nothing_runs_after_its_view_is_gone {
    () => {
        scenario!(props_rest_on_a_show, |knobs| gone::guarded(IT, knobs), async |page| {
            gone::check_guarded(page).await
        });
        scenario!(
            props_read_a_signal_made_under_a_show,
            |knobs| gone::with_own_signal(IT, knobs),
            async |page| gone::check_guarded(page).await
        );
        scenario!(is_a_row_of_a_shrinking_list, |knobs| gone::as_rows(IT, knobs), async |page| {
            gone::check_shrinking(page, 1).await
        });
        scenario!(holds_a_shrinking_list, |knobs| gone::with_rows(IT, knobs), async |page| {
            gone::check_shrinking(page, 3).await
        });
        scenario!(
            holds_a_closure_that_runs_again,
            |knobs| gone::rebuilt(IT, knobs),
            async |page| gone::check_rebuilt(page).await
        );
    };
}

macro_rules! conformance {
    ($($module:ident: $subject:ident),* $(,)?) => {$(
        mod $module {
            use super::{subjects::$subject as IT, *};

            scenario!(takes_every_kind_of_child, |knobs| every_kind(IT, knobs),
                async |page| check_every_kind(IT, page).await);
            scenario!(takes_suspended_children, |knobs| suspended(IT, knobs),
                async |page| check_suspended(IT, page).await);
            scenario!(works_inside_a_suspense, |knobs| inside_suspense(IT, knobs),
                async |page| IT.assert_follows(&page, 1).await);
            scenario!(starts_with_no_child, |knobs| list(IT, knobs, 0),
                async |page| check_list(IT, page, 0).await);
            scenario!(starts_with_forty_children, |knobs| list(IT, knobs, 40),
                async |page| check_list(IT, page, 40).await);
            scenario!(keeps_focus_and_typed_text, |knobs| typing(IT, knobs),
                async |page| check_typing(IT, page).await);
            scenario!(shares_style_and_class, |knobs| restyled(IT, knobs),
                async |page| check_restyled(IT, page).await);
            scenario!(follows_a_swapped_root, |knobs| swapping(IT, knobs),
                async |page| check_swapping(IT, page).await);
            scenario!(is_rebuilt_and_remounted, |knobs| remounted(IT, knobs),
                async |page| check_remounted(IT, page).await);

            scenario!(takes_children_that_start_empty, |knobs| empty::among_others(IT, knobs),
                async |page| empty::check_among_others(IT, page).await);
            scenario!(takes_rows_that_start_empty, |knobs| empty::as_rows(IT, knobs),
                async |page| empty::check_as_rows(IT, page).await);

            nothing_runs_after_its_view_is_gone!();

            scenario!(recovers_from_an_error, |knobs| kept::in_boundary(IT, knobs),
                async |page| kept::check_away_and_back(IT, page).await);
            scenario!(recovers_from_an_error_around_it, |knobs| kept::boundary_around(IT, knobs),
                async |page| kept::check_away_and_back(IT, page).await);
            scenario!(is_reloaded, |knobs| kept::in_suspense(IT, knobs),
                async |page| kept::check_away_and_back(IT, page).await);
            scenario!(is_reloaded_in_nested_boundaries, |knobs| kept::nested(IT, knobs),
                async |page| kept::check_away_and_back(IT, page).await);
            scenario!(swaps_under_a_loading_transition, |knobs| kept::under_transition(IT, knobs),
                async |page| kept::check_away_and_back(IT, page).await);
            scenario!(takes_what_was_built_before_it, |knobs| kept::hoisted(IT, knobs),
                async |page| kept::check_hoisted(IT, page).await);
            scenario!(works_in_a_shadow_root, |knobs| places::in_shadow(IT, knobs),
                async |page| places::check_in_shadow(IT, page).await);
        }
    )*};
}

conformance! {
    grid: GRID,
    dock_panel: DOCK_PANEL,
    stack_panel: STACK_PANEL,
    wrap_panel: WRAP_PANEL,
    layers: LAYERS,
    by_width: BY_WIDTH,
    highlighter: HIGHLIGHTER,
    canvas: CANVAS,
    viewbox3d: VIEWBOX3D,
    open_modal: OPEN_MODAL,
    closed_modal: CLOSED_MODAL,
    open_dropdown: OPEN_DROPDOWN,
    closed_dropdown: CLOSED_DROPDOWN,
    menu: MENU,
    tooltip: TOOLTIP,
    shortcut: SHORTCUT,
    sortable: SORTABLE,
    selectable: SELECTABLE,
    tree: TREE,
    command: COMMAND,
    tabs: TABS,
    visit: VISIT,
    workbench: WORKBENCH,
    menu_bar: MENU_BAR,
    drawer: DRAWER,
    visibility: VISIBILITY,
    by_container_width: BY_CONTAINER_WIDTH,
}

mod view_tabs {
    use super::{subjects::VIEW_TABS as IT, *};
    nothing_runs_after_its_view_is_gone!();
}

mod collect {
    use super::{subjects::COLLECT as IT, *};
    scenario!(props_rest_on_a_show, |knobs| gone::guarded(IT, knobs), async |page| {
        gone::check_guarded(page).await
    });
    scenario!(holds_a_shrinking_list, |knobs| gone::with_plain_rows(IT, knobs), async |page| {
        gone::check_shrinking(page, 1).await
    });
}
