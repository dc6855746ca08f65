use leptos::reactive::wrappers::write::SignalSetter;

use crate::support::*;

fn numbered(knobs: Knobs) -> impl IntoView {
    let page = move |n: usize| {
        let disabled = Tabs::disabled().when(move || n == 3 && knobs.off.get());
        view! { <p {..Tabs::header(n.to_string())} {..disabled}>"page " {n}<input/></p> }
    };
    let direction = move || (!knobs.on.get()).then_some("rtl");
    view! { <Tabs selected=knobs.number label="Numbers" attr:dir=direction>{knobs.rows(page)}</Tabs> }
}

#[track_caller]
fn assert_selects(page: &Page, n: usize, index: usize) {
    let mut pages = page.all("[role=tabpanel]");
    pages.retain(|shown| Page::rect_of(shown)[3] > 0.0);
    let texts: Vec<_> = pages.iter().filter_map(|shown| shown.text_content()).collect();
    assert_eq!(texts, [format!("page {n}")]);
    assert_eq!(page.texts("[role=tab][aria-selected=true]"), [n.to_string()]);
    let tab = page.get("[role=tablist] > [role=tab][tabindex='0']");
    assert_eq!(tab.get_attribute("aria-controls"), Some(pages[0].id()));
    assert_eq!(pages[0].get_attribute("aria-labelledby"), Some(tab.id()));
    assert_eq!(page.number.get_untracked(), index);
}

scenario!(pages_keep_their_state, |knobs| numbered(knobs), async |page| {
    assert_eq!(page.texts("[role=tab]"), ["1", "2", "3"]);
    assert_selects(&page, 2, 1);
    let assert_untouched = page.type_into("[data-attached-page=shown] input");
    page.click("[role=tab]").await;
    assert_selects(&page, 1, 0);
    page.set(page.number, 1_usize).await;
    page.get("[data-attached-page=shown] input").focus().unwrap();
    assert_untouched();
});

scenario!(
    the_selection_follows_its_page_and_then_a_neighbour,
    |knobs| numbered(knobs),
    async |page| {
        page.set(page.list, [4, 3, 1, 2, 5]).await;
        assert_eq!(page.texts("[role=tab]"), ["4", "3", "1", "2", "5"]);
        assert_selects(&page, 2, 3);
        page.set(page.list, [3, 1, 5]).await;
        assert_selects(&page, 5, 2);
        page.set(page.list, [3, 1]).await;
        assert_selects(&page, 1, 1);
    }
);

scenario!(an_app_can_add_a_page_and_select_it_at_once, |knobs| numbered(knobs), async |page| {
    page.number.set(3);
    page.set(page.list, [1, 2, 3, 4]).await;
    assert_selects(&page, 4, 3);
});

scenario!(keys_move_among_the_enabled_tabs, |knobs| numbered(knobs), async |page| {
    page.off.set(true);
    page.set(page.list, [1, 2, 3, 4]).await;
    page.get("[aria-selected=true]").focus().unwrap();
    let (right, left) = ("ArrowRight", "ArrowLeft");
    for (key, n) in [(right, 4), (right, 1), (left, 4), ("Home", 1), ("End", 4), (left, 2)] {
        page.press(key).await;
        assert_selects(&page, n, n - 1);
        assert!(page.has_focus("[aria-selected=true]"));
    }
    page.set(page.on, false).await;
    page.press(right).await;
    assert_selects(&page, 1, 0);
});

scenario!(
    nested_tabs_keep_their_own_headers_and_a_header_may_be_a_view,
    |knobs| view! {
        <Tabs>
            <Tabs {..Tabs::header(view! { <b>"outer " {knobs.number}</b> })}>
                <p {..Tabs::header(move || format!("inner {}", knobs.number.get()))}/>
            </Tabs>
            <p id="own" {..Tabs::header("last")}/>
        </Tabs>
    },
    async |page| {
        page.set(page.number, 2_usize).await;
        assert_eq!(page.texts(":scope > * > * > [role=tab]"), ["outer 2", "last"]);
        assert_eq!(page.texts("[role=tabpanel] [role=tab]"), ["inner 2"]);
        assert_eq!(page.texts("[aria-controls=own]"), ["last"]);
    }
);

scenario!(
    selected_takes_a_plain_value_or_a_closure_too,
    |knobs| view! {
        <Tabs selected=1>{["a", "b"].map(|name| view! { <p {..Tabs::header(name)}/> })}</Tabs>
        <Tabs selected=move || knobs.number.get()>{["c", "d"].map(|name| view! { <p {..Tabs::header(name)}/> })}</Tabs>
    },
    async |page| {
        assert_eq!(page.texts("[aria-selected=true]"), ["b", "d"]);
        page.click("[role=tab]").await;
        page.set(page.number, 0_usize).await;
        assert_eq!(page.texts("[aria-selected=true]"), ["a", "c"]);
    }
);

scenario!(
    a_page_that_swaps_its_root_stays_selected,
    |knobs| view! {
        <Tabs selected=knobs.number>
            <p {..Tabs::header("first")}/>
            <Swapper id="plain" is_div={knobs.on} {..Tabs::header("plain")}/>
            <BoxedSwapper id="boxed" is_div={knobs.on} {..Tabs::header(view! { <b>"boxed"</b> })}/>
            <Show when=move || knobs.on.get() fallback=|| view! { <p id="inner" {..Tabs::header("inner")}/> }>
                <div id="inner" {..Tabs::header("inner")}/>
            </Show>
            <p {..Tabs::header("last")}/>
        </Tabs>
    },
    async |page| {
        for (index, name) in [(1_usize, "plain"), (2, "boxed"), (3, "inner")] {
            page.set(page.number, index).await;
            let tab = page.get("[aria-selected=true]");
            for is_div in [false, true, false, true] {
                page.set(page.on, is_div).await;
                assert_eq!(page.texts("[role=tab]"), ["first", "plain", "boxed", "inner", "last"]);
                assert_eq!(page.get("[aria-selected=true]"), tab);
                assert_eq!(page.get("[data-attached-page=shown]").id(), name);
                assert_eq!(page.number.get_untracked(), index);
            }
        }
    }
);

scenario!(
    the_selection_outlasts_an_error,
    |knobs| view! {
        <Tabs selected=knobs.number>
            <ErrorBoundary fallback=|_| view! { <p>"failed"</p> }>
                <Boxed id="a" {..Tabs::header("a")}/>
                <Show when=|| true><Boxed id="b" {..Tabs::header(move || format!("b{}", knobs.text.get()))}/></Show>
                {failing(knobs.busy)}
            </ErrorBoundary>
        </Tabs>
    },
    async |page| {
        page.set(page.busy, true).await;
        assert_eq!(page.host.inner_text().trim(), "failed");
        page.set(page.busy, false).await;
        page.set(page.text, "!").await;
        assert_eq!(page.texts("[role=tab]"), ["a", "b!"]);
        assert_eq!(page.get("[data-attached-page=shown]").id(), "b");
    }
);

fn named(knobs: Knobs, first: &'static str) -> impl IntoView {
    knobs.text.set(first.into());
    let page = move |n: usize| {
        let close = Tabs::on_close(move || knobs.list.write().retain(|other| *other != n));
        view! { <p {..Tabs::header(n.to_string())} {..Tabs::key(format!("p{}", n % 10))} {..close}>"page " {n}</p> }
    };
    let can_select = move |index: usize| !knobs.off.get() || index != 0;
    view! { <Tabs selected=knobs.number selected_key=knobs.text can_select>{knobs.rows(page)}</Tabs> }
}

scenario!(a_key_selects_and_outlasts_a_reorder, |knobs| named(knobs, "p3"), async |page| {
    let assert_named = |n: usize, index| {
        assert_selects(&page, n, index);
        assert_eq!(page.text.get_untracked(), format!("p{n}"));
    };
    assert_named(3, 2);
    page.set(page.list, [3, 1, 2]).await;
    assert_named(3, 0);
    page.set(page.text, "p2").await;
    assert_named(2, 2);
    page.set(page.number, 1_usize).await;
    assert_named(1, 1);
    page.click("[role=tab]").await;
    assert_named(3, 0);
    page.text.set("p4".into());
    page.set(page.list, [3, 1, 4, 2]).await;
    assert_named(4, 2);
    page.click("[data-attached-part=close]").await;
    assert_named(4, 1);
    page.click("[aria-selected=true] > [data-attached-part=close]").await;
    assert_named(2, 1);
});

scenario!(an_empty_unknown_or_repeated_key_falls_back, |knobs| named(knobs, ""), async |page| {
    assert_selects(&page, 2, 1);
    assert_eq!(page.text.get_untracked(), "");
    page.set(page.text, "p4").await;
    assert_selects(&page, 2, 1);
    page.assert_warned(&["\"p4\""]);
    page.set(page.list, [1, 2, 3, 4, 14]).await;
    assert_selects(&page, 4, 3);
    page.click("[role=tab]:last-of-type").await;
    assert_selects(&page, 14, 4);
    page.assert_warned(&["two pages"]);
});

scenario!(can_select_refuses_a_click_and_an_arrow, |knobs| named(knobs, "p2"), async |page| {
    page.off.set(true);
    page.click("[role=tab]").await;
    page.get("[aria-selected=true]").focus().unwrap();
    page.press("ArrowLeft").await;
    assert_selects(&page, 2, 1);
    page.press("ArrowLeft").await;
    assert_selects(&page, 3, 2);
});

scenario!(
    an_app_that_refuses_a_write_is_not_asked_again,
    |knobs| {
        let refuse = SignalSetter::<usize>::map(move |index: usize| knobs.log(index));
        let page = |n: usize| view! { <p {..Tabs::header(n.to_string())}/> };
        view! { <Tabs selected=(knobs.number, refuse)>{knobs.rows(page)}</Tabs> }
    },
    async |page| {
        page.set(page.list, [2, 1, 3]).await;
        assert_eq!(page.texts("[aria-selected=true]"), ["2"]);
        assert_eq!(page.text.get_untracked(), "0;");
    }
);

scenario!(
    the_focus_passes_to_the_tab_that_is_now_selected,
    |knobs| numbered(knobs),
    async |page| {
        page.get("[aria-selected=true]").focus().unwrap();
        for list in [vec![2, 3, 1], vec![3, 1, 2], vec![3, 1]] {
            page.set(page.list, list).await;
            assert!(page.has_focus("[aria-selected=true]"));
        }
    }
);

scenario!(
    a_hidden_tab_is_passed,
    |_| view! {
        <Tabs parts=Parts::new().with_at(TabsPart::Tab, 1, view! { <{..} hidden=true/> })>
            {["a", "b", "c"].map(|name| view! { <p {..Tabs::header(name)}/> })}
        </Tabs>
    },
    async |page| {
        assert_eq!(page.rect("[role=tab][hidden]")[2], 0.0);
        page.get("[role=tab]").focus().unwrap();
        page.press("ArrowRight").await;
        assert_eq!(page.texts("[aria-selected=true]"), ["c"]);
    }
);

scenario!(
    a_selected_tab_scrolls_into_sight_and_nothing_else_moves,
    |knobs| view! {
        <div id="outer" style="height:50px;overflow:hidden"><div style="margin-top:200px;width:200px">{numbered(knobs)}</div></div>
    },
    async |page| {
        page.set(page.list, Vec::from_iter(4..40)).await;
        for (is_ltr, index) in [(true, 30_usize), (true, 5), (false, 20), (false, 2)] {
            page.on.set(is_ltr);
            page.set(page.number, index).await;
            page.next_frame().await;
            let [left, _, width, _] = page.rect("[aria-selected=true]");
            assert!(left > -1.0 && left + width < 201.0, "{index} is at {left}");
            assert_eq!(page.get("#outer").scroll_top(), 0);
        }
    }
);

scenario!(
    mark_again_marks_one_item,
    |knobs| {
        static ROW: AttachedProperty<()> = AttachedProperty::new("row");
        let mut rows = Collection::new(&[&ROW]);
        let (items, mark_again) = (rows.items(), rows.mark_again());
        let rows = rows.marks(move |_, marks| {
            _ = marks.attribute("title", knobs.number.get_untracked().to_string())
        });
        let children: Children =
            Box::new(move || knobs.rows(|_| view! { <p {..ROW.set(())}/> }).into_any());
        rows.collect(children, move |content| {
            view! { <button on:click=move |_| mark_again(items.get()[1].key())/> {content} }
        })
    },
    async |page| {
        page.number.set(2);
        page.click("button").await;
        assert_eq!(
            page.all("p").iter().map(|element| element.title()).collect::<Vec<_>>(),
            ["1", "2", "1"]
        );
    }
);

scenario!(
    an_empty_key_is_written_once_the_selected_tab_has_moved,
    |knobs| view! {
        <Tabs selected_key=knobs.text>
            {knobs.rows(|n| view! { <p {..Tabs::header(n.to_string())} {..Tabs::key(n.to_string())}/> })}
        </Tabs>
    },
    async |page| {
        page.set(page.list, vec![1, 3, 2]).await;
        assert_eq!(page.text.get_untracked(), "");
        page.set(page.list, vec![3, 1, 2]).await;
        assert_eq!(page.text.get_untracked(), "1");
    }
);

scenario!(
    on_reorder_takes_every_form_of_a_callback,
    |knobs| {
        let add = move |from: usize, to: usize| *knobs.number.write() += to - from;
        let callback = Callback::new(move |(from, to)| add(from, to));
        let pages = || ["a", "b"].map(|name| view! { <p {..Tabs::header(name)}/> });
        view! {
            <Tabs on_reorder=callback>{pages()}</Tabs>
            <Tabs on_reorder=move |(from, to): (usize, usize)| add(from, to)>{pages()}</Tabs>
            <Tabs label="Tuple" on_reorder=move |(from, to)| add(from, to) manual=true>{pages()}</Tabs>
            <Tabs nostrip:on_reorder=Some(callback)>{pages()}</Tabs>
            <Tabs nostrip:on_reorder=Some(move |(from, to)| add(from, to))>{pages()}</Tabs>
            <Tabs nostrip:on_reorder={None::<Callback<(usize, usize)>>}>{pages()}</Tabs>
        }
    },
    async |page| {
        let script = "tab.dispatchEvent(new KeyboardEvent('keydown', \
                      { key: 'ArrowRight', shiftKey: true, bubbles: true, cancelable: true }))";
        let press = web_sys::js_sys::Function::new_with_args("tab", script);
        let mut counts = Vec::new();
        for tab in page.all("[role=tab]:first-of-type") {
            page.set(page.number, 0_usize).await;
            press.call1(&tab, &tab).unwrap();
            counts.push(page.number.get_untracked());
        }
        assert_eq!(counts, [1, 1, 1, 1, 1, 0]);
    }
);

scenario!(
    a_tall_page_scrolls_in_the_room_that_it_has,
    |_| [false, true].map(|has_toolbar| view! {
        <DockPanel attr:style="height:200px">
            <Tabs>
                {has_toolbar.then(|| view! { <i {..Tabs::toolbar()}/> })}
                <div class="page" {..Tabs::header("Tall")}><div style="height:900px"/></div>
            </Tabs>
        </DockPanel>
    }),
    async |page| {
        for (element, bottom) in page.all(".page").iter().zip([200.0, 400.0]) {
            let [_, y, _, height] = Page::rect_of(element);
            element.set_scroll_top(50);
            assert_eq!(((y + height).round(), element.scroll_top()), (bottom, 50));
        }
    }
);
