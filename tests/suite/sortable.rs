//! What a Sortable does with its setters. `tests/input/sortable/` has the drags and the keys.

use crate::support::*;

fn ignore(_: SortableMove) {}

fn rows(keys: &'static [&'static str]) -> impl IntoView {
    let row =
        |key: &&'static str| view! { <li {..Sortable::item(*key)} style="height:20px">{*key}</li> };
    view! { <ul style="margin:0;padding:0">{keys.iter().map(row).collect_view()}</ul> }
}

scenario!(
    adds_no_element_and_moves_nothing,
    |_| view! { <Sortable on_move=ignore>{rows(&["a", "b \"<"])}</Sortable> },
    async |page| {
        assert_eq!(page.all("*").len(), 3);
        page.assert_rect("li + li", [0, 20, 800, 20]);
        assert_eq!(page.texts("[tabindex='0'][data-attached-draggable]"), ["a", "b \"<"]);
    }
);

scenario!(
    a_repeated_key_warns_once_and_loses_no_item,
    |_| view! { <Sortable on_move=ignore>{rows(&["twin", "twin", "twin", "b"])}</Sortable> },
    async |page| {
        assert_eq!(page.all("[data-attached-draggable]").len(), 4);
        page.assert_warned(&["\"twin\""]);
    }
);

scenario!(an_item_outside_any_sortable_warns_once, |_| rows(&["a", "b"]), async |page| {
    assert_eq!(page.texts("li:not([tabindex])"), ["a", "b"]);
    page.assert_warned(&["`Sortable::item`"]);
});

scenario!(
    a_handle_outside_any_item_warns_once,
    |_| view! { <Sortable on_move=ignore><b {..Sortable::handle()}>"Grip"</b></Sortable> },
    async |page| {
        assert_eq!(page.texts("b:not([tabindex], [data-attached-draggable])"), ["Grip"]);
        page.assert_warned(&["`Sortable::handle`"]);
    }
);

scenario!(
    an_item_is_its_own_grip_while_it_has_no_handle,
    |knobs| view! {
        <Sortable on_move=ignore>
            <p {..Sortable::item(1)}>
                "Text" <Show when=move || knobs.on.get()><i {..Sortable::handle()}/></Show>
            </p>
        </Sortable>
    },
    async |page| {
        let grips = || page.all("[tabindex]").iter().map(|it| it.tag_name()).collect::<Vec<_>>();
        for (has_handle, expected) in [(true, "I"), (false, "P"), (true, "I")] {
            page.set(page.on, has_handle).await;
            assert_eq!(grips(), [expected]);
        }
    }
);

scenario!(
    a_grip_keeps_its_own_attributes_and_follows_the_props,
    |knobs| {
        let translate = move |label| match label {
            SortableLabel::Handle => format!("Flytta {}", knobs.number.get()),
            other => other.to_string(),
        };
        view! {
            <Sortable on_move=ignore translate disabled=move || !knobs.on.get()>
                <p {..Sortable::item(1)} role="note" tabindex="3"/>
                <p {..Sortable::item(2)}><i {..Sortable::handle()}>"::"</i></p>
                <p {..Sortable::item(3)}><button {..Sortable::handle()}>"Drag"</button></p>
            </Sortable>
        }
    },
    async |page| {
        page.set(page.number, 7_usize).await;
        assert_eq!(page.attribute("i", "aria-label").as_deref(), Some("Flytta 7"));
        assert_eq!(page.all("button:not([role], [aria-label], [tabindex])").len(), 1);
        assert_eq!(page.all("[data-attached-draggable][aria-description]").len(), 3);
        page.set(page.on, false).await;
        assert_eq!(page.all("[data-attached-draggable], [aria-description]").len(), 0);
        assert_eq!(page.all("[role=note][tabindex='3']").len(), 1);
    }
);
