use crate::support::*;

scenario!(
    indexed_parts_follow_index_and_state_and_merge_with_the_containers_own,
    |knobs| {
        let parts = Parts::new()
            .with(TabsPart::List, view! { <{..} class="list" style="height:50px"/> })
            .with(TabsPart::Tab, view! { <{..} class="tab" on:click=move |_| knobs.log("mine")/> })
            .with_at(TabsPart::Tab, 0, view! { <{..} class="first" title="First"/> })
            .with_fn(TabsPart::Tab, |index, state: Signal<TabState>| {
                view! { <{..} data-index=index class:chosen=move || state.get().selected/> }
            });
        view! { <Tabs parts=parts>{knobs.rows(|n| view! { <p {..Tabs::header(n.to_string())}/> })}</Tabs> }
    },
    async |page| {
        page.assert_rect(".list[role=tablist]", [0, 0, 800, 50]);
        assert_eq!(page.texts(".tab.first.chosen[title]"), ["1"]);
        page.click("[data-index='2']").await;
        assert_eq!(page.texts(".tab.chosen[aria-selected=true]"), ["3"]);
        assert_eq!(page.text.get_untracked(), "mine;");
        page.set(page.list, [2, 3, 1]).await;
        assert_eq!(page.texts(".first, [title]"), ["2"]);
        assert_eq!(page.texts(".tab.chosen[data-index='1']"), ["3"]);
        assert_eq!(page.all(".tab").len(), 3);
    }
);

scenario!(
    an_attribute_that_the_container_needs_stays_its_own,
    |_| {
        let parts = Parts::new()
            .with(DropdownPart::Panel, view! { <{..} id="mine" class="panel"/> })
            .with_fn(DropdownPart::Button, |_, state: Signal<DropdownState>| {
                view! { <{..} class:is-open=move || state.get().open/> }
            });
        view! { <DropdownButton label="Open" parts=parts>"Content"</DropdownButton> }
    },
    async |page| {
        page.assert_warned(&["its own `id`"]);
        page.click("button").await;
        assert_eq!(page.all(".is-open[aria-expanded=true] + .panel:popover-open").len(), 1);
    }
);
