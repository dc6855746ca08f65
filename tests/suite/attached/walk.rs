use crate::support::*;

static RANK: AttachedProperty<usize> = AttachedProperty::new("rank");

/// Sorts by rank, and leaves out rank 0.
#[component]
fn Ranked(children: ChildrenFragment) -> impl IntoView {
    walk_children(children, |mut children: Vec<Child>| {
        children.retain(|child| RANK.from(child) != Some(0));
        children.sort_by_key(|child| RANK.from(child));
        let items = children.into_iter().map(|child| {
            let rank = RANK.from(&child);
            view! { <li data-rank=rank>{child}</li> }
        });
        view! { <ol>{items.collect_view()}</ol> }
    })
}

scenario!(
    children_move_with_their_values_and_keep_their_state,
    |knobs| view! {
        <Ranked>
            <p {..RANK.set(2)}>"two"</p>
            <p {..RANK.set(knobs.number)}>"live"<input/></p>
            "text"
        </Ranked>
    },
    async |page| {
        assert_eq!(page.texts("li"), ["text", "live", "two"]);
        let assert_untouched = page.type_into("input");
        page.set(page.number, 3_usize).await;
        assert_eq!(page.texts("li"), ["text", "two", "live"]);
        assert_untouched();
    }
);

scenario!(
    a_child_that_is_left_out_stays_live_and_comes_back,
    |knobs| {
        knobs.number.set(0);
        view! {
            <Ranked>
                <p {..RANK.set(2)}>"two"</p>
                <p {..RANK.set(knobs.number)}>"back" {move || knobs.off.get().then_some(" again")}</p>
            </Ranked>
        }
    },
    async |page| {
        assert_eq!(page.texts("li"), ["two"]);
        page.set(page.off, true).await;
        page.set(page.number, 1_usize).await;
        assert_eq!(page.texts("li"), ["back again", "two"]);
    }
);

scenario!(
    a_value_from_a_suspense_rearranges,
    |knobs| view! {
        <Ranked>
            {knobs.late(|| view! { <p {..RANK.set(3)}>"late"</p> })}
            <p {..RANK.set(2)}>"two"</p>
        </Ranked>
    },
    async |page| {
        page.allow_late_layout();
        assert_eq!(page.texts("li"), ["two", "late"]);
    }
);

scenario!(
    only_a_childs_root_counts_and_it_may_swap,
    |knobs| view! {
        <Ranked>
            <Swapper id="swaps" is_div=knobs.on {..RANK.set(5)}/>
            <div id="deep"><p {..RANK.set(9)}/></div>
        </Ranked>
    },
    async |page| {
        for is_div in [true, false, true] {
            page.set(page.on, is_div).await;
            assert_eq!(page.all("li:not([data-rank]) > #deep").len(), 1);
            assert_eq!(page.all("li[data-rank='5'] > #swaps").len(), 1);
        }
    }
);

scenario!(
    a_for_with_different_values_is_one_child_and_warns,
    |knobs| view! {
        <Ranked>{knobs.rows(|n| view! { <p {..RANK.set(n)}>{n}</p> })} <p {..RANK.set(7)}>7</p></Ranked>
    },
    async |page| {
        page.allow_redraw();
        assert_eq!(page.texts("li"), ["123", "7"]);
        page.assert_warned(&["several different values of `rank`"]);
    }
);

scenario!(
    a_vec_is_a_child_for_each_view,
    |_| {
        let views = (1..=40).rev().map(|n| view! { <p {..RANK.set(n)}>{n}</p> });
        let views: Vec<_> = views.collect();
        view! { <Ranked>{views}</Ranked> }
    },
    async |page| assert_eq!(page.texts("li"), Vec::from_iter((1..=40).map(|n| n.to_string())))
);

scenario!(
    a_nested_walk_keeps_its_own_values,
    |_| view! {
        <Ranked>
            <Ranked {..RANK.set(2)}><p {..RANK.set(9)}>"c"</p><p {..RANK.set(8)}>"b"</p></Ranked>
            <p {..RANK.set(1)}>"a"</p>
        </Ranked>
    },
    async |page| assert_eq!(page.texts(":scope > ol > li"), ["a", "bc"])
);
