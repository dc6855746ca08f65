//! A splitter by keyboard. `tests/input` drags it.

use crate::support::*;

async fn press(page: &Page, keys: &[&str]) {
    page.get("[role=separator]").focus().unwrap();
    for key in keys {
        page.press(key).await;
    }
    page.next_frame().await;
}

fn split(knobs: Knobs, columns: &'static str) -> impl IntoView {
    let report = move |tracks: GridTracks| {
        assert_eq!(tracks.to_string().parse().as_ref(), Ok(&tracks));
        knobs.text.set(tracks.to_string());
    };
    let columns = move || if knobs.on.get() { columns } else { "50, 10, *" };
    view! {
        <Grid rows="100" columns=columns attr:style="width:410px" attr:dir=move || knobs.off.get().then_some("rtl")>
            <Tile id="a"/><GridSplitter on_resize=report/><Tile id="b"/>
        </Grid>
    }
}

scenario!(two_stars_keep_their_sum, |knobs| split(knobs, "*, 10, 3*"), async |page| {
    press(&page, &["ArrowRight"; 2]).await;
    page.assert_rect("#a", [0, 0, 120, 100]);
    assert_eq!(page.text.get_untracked(), "1.2*, 10, 2.8*");
    assert_eq!(page.attribute("[role=separator]", "aria-valuenow").unwrap(), "30");
    page.set(page.off, true).await;
    press(&page, &["ArrowRight"]).await;
    page.assert_rect("#a", [300, 0, 110, 100]);
});

scenario!(
    bounds_hold_and_a_new_prop_takes_over,
    |knobs| split(knobs, "100(80..), 10, *(150..)"),
    async |page| {
        press(&page, &["ArrowLeft"; 3]).await;
        page.assert_rect("#a", [0, 0, 80, 100]);
        press(&page, &["End"]).await;
        page.assert_rect("#b", [260, 0, 150, 100]);
        assert_eq!(page.text.get_untracked(), "250(80..), 10, *(150..)");
        page.set(page.on, false).await;
        page.assert_rect("#a", [0, 0, 50, 100]);
    }
);

scenario!(
    a_wide_splitter_resizes_rows,
    |_| view! {
        <Grid rows="*, Auto, 40" attr:style="height:206px"><Tile id="a"/><GridSplitter/><Tile id="b"/></Grid>
    },
    async |page| {
        press(&page, &["ArrowUp", "ArrowLeft"]).await;
        page.assert_rect("#b", [0, 156, 800, 50]);
        assert_eq!(page.attribute("[role=separator]", "aria-orientation").unwrap(), "horizontal");
    }
);

scenario!(
    the_step_is_a_prop_and_a_bad_one_falls_back,
    |knobs| view! {
        <Grid rows="100" columns="100, Auto, *">
            <Tile id="a"/><GridSplitter step=move || if knobs.on.get() { 25.0 } else { f64::NAN }/>
        </Grid>
    },
    async |page| {
        press(&page, &["ArrowRight"]).await;
        page.set(page.on, false).await;
        press(&page, &["ArrowRight"; 2]).await;
        page.assert_rect("#a", [0, 0, 145, 100]);
        page.assert_warned(&["NaN"]);
    }
);

fn field(id: &'static str) -> impl IntoView {
    view! { <div id=id style="padding-block:4px"><input/></div> }
}

#[track_caller]
fn assert_hidden(page: &Page, expected: &[&str]) {
    let mut hidden = Vec::new();
    for input in page.all("input") {
        input.focus().unwrap();
        let pane = input.parent_element().unwrap();
        let is_hidden = Page::style_of(&pane, "visibility") == "hidden";
        assert_eq!(document().active_element().as_ref() != Some(&input), is_hidden);
        hidden.extend(is_hidden.then(|| pane.id()));
    }
    assert_eq!(hidden, expected);
}

fn sidebar(knobs: Knobs) -> impl Fn() -> [GridTrack; 3] + Copy {
    move || {
        let side = GridTrack::pixels(200.0).with_min(100.0).collapsible(0.0);
        [side.collapsed(knobs.on.get()), GridTrack::auto(), GridTrack::star(1.0)]
    }
}

scenario!(
    a_shut_pane_is_hidden_however_it_is_placed,
    |knobs| view! {
        <Grid columns=sidebar(knobs)>
            {field("a")}<i/>{field("b")}
            {field("c")}<i/><Grid columns="*, 50:collapsed">{field("d")}{field("e")}</Grid>
        </Grid>
        <Grid rows=sidebar(knobs)>{field("f")}<i/>{field("g")}</Grid>
        <Grid columns=sidebar(knobs) areas="side . main">
            {field("h").add_any_attr(Grid::area("main"))}
            {field("i").add_any_attr(Grid::area("side"))}
            {field("j").add_any_attr(Grid::cell(2, 1).and(Grid::column_span(3)))}
        </Grid>
        <Grid columns="200:collapsible=48:collapsed, *">{field("k")}</Grid>
    },
    async |page| {
        assert_hidden(&page, &["a", "c", "e", "f", "i"]);
        assert_eq!([page.rect("#b")[0], page.rect("#k")[2]], [0.0, 48.0]);
        page.set(page.on, false).await;
        assert_hidden(&page, &["e"]);
        assert_eq!(page.rect("#b")[0], 200.0);
    }
);

scenario!(
    a_splitter_finds_the_shut_panes_among_placed_and_flowing_children,
    |knobs| view! {
        <Grid columns=sidebar(knobs) rows="30, 30, 30, 30">
            {field("bar").add_any_attr(Grid::column_span(3))}
            {field("a").add_any_attr(Grid::row_span(2))}
            <GridSplitter {..Grid::row_span(2)}/>
            {field("b")}{field("c")}
            <Show when=move || knobs.off.get()>{field("d")}</Show>
        </Grid>
    },
    async |page| {
        page.allow_redraw();
        page.next_frame().await;
        assert_hidden(&page, &["a"]);
        page.set(page.off, true).await;
        assert_hidden(&page, &["a", "d"]);
        press(&page, &["Enter"]).await;
        assert_hidden(&page, &[]);
        page.assert_rect("#a", [0, 30, 200, 60]);
    }
);

scenario!(
    with_no_star_the_second_is_pushed_if_the_grid_can_grow_and_else_gives_way,
    |knobs| view! {
        <Grid rows="100, Auto, 50" style:height=move || if knobs.on.get() { "auto" } else { "166px" }>
            <Tile id="a"/><GridSplitter/><Tile id="b"/>
        </Grid>
    },
    async |page| {
        press(&page, &["ArrowDown"]).await;
        page.assert_rect("#b", [0, 116, 800, 50]);
        page.set(page.on, false).await;
        press(&page, &["ArrowDown"]).await;
        page.assert_rect("#b", [0, 126, 800, 40]);
    }
);

scenario!(
    a_modal_in_a_shut_pane_blocks_nothing,
    |knobs| view! {
        <Grid columns=sidebar(knobs)><div><Modal open=knobs.off label="Inside">"Text"</Modal></div></Grid>
    },
    async |page| {
        page.off.set(true);
        for is_shut in [true, false, true] {
            page.set(page.on, is_shut).await;
            for _ in 0..3 {
                page.next_frame().await;
                settle().await;
            }
            assert_eq!(page.all(":modal").is_empty(), is_shut);
        }
    }
);

scenario!(
    a_shut_pane_with_no_setter_is_hidden_with_no_splitter_too,
    |knobs| view! {
        <Grid columns=sidebar(knobs)>
            {field("bar").add_any_attr(Grid::column_span(3))}
            {(0..15).map(|_| view! { <i/> }).collect_view()}
            <Show when=move || knobs.off.get()><i/></Show>
            {field("a")}{field("b")}{field("c")}
        </Grid>
    },
    async |page| {
        if page.mode != Mode::Client {
            let name = concat!(
                module_path!(),
                "::a_shut_pane_with_no_setter_is_hidden_with_no_splitter_too"
            );
            let html = fetch(&server::saved_at(name, page.mode)).await.unwrap();
            let state = |id| {
                html.split(id)
                    .nth(1)
                    .unwrap()
                    .split('>')
                    .next()
                    .unwrap()
                    .contains("pane=\"collapsed")
            };
            assert_eq!(["id=\"a\"", "id=\"b\""].map(state), [true, false]);
        }
        assert_hidden(&page, &["a"]);
        page.set(page.off, true).await;
        assert_hidden(&page, &["c"]);
        page.set(page.on, false).await;
        assert_hidden(&page, &[]);
    }
);
