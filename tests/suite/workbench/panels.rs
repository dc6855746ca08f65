//! Where a Workbench puts its children. It is 800 by 400 pixels, with rows of tabs that are 20 high.

use crate::support::*;

const SIZE: &str = "width:800px;height:400px;--attached-tab-height:20px";
const SELECTED: &str = "[aria-selected=true]";

fn panel(key: &'static str, side: Dock) -> impl IntoView {
    view! { <div id={key} {..Workbench::panel(key)} {..Workbench::dock(side)}/> }
}

fn numbered(number: usize) -> impl IntoView {
    view! { <div id={format!("p{number}")} {..Workbench::panel(number.to_string())}/> }
}

scenario!(
    the_setters_alone_give_a_layout,
    |knobs| view! {
        <Workbench attr:style=SIZE>
            {panel("left", Dock::Left)}
            {panel("right", Dock::Right)}
            {knobs.rows(numbered)}
            {panel("search", Dock::Left)}
            <Show when=move || knobs.off.get()>{panel("top", Dock::Top)}{panel("more", Dock::Right)}</Show>
            {panel("bottom", Dock::Bottom)}
        </Workbench>
    },
    async |page| {
        assert_eq!(page.texts(SELECTED), ["left", "1", "bottom", "right"]);
        page.assert_rect("#left", [0, 20, 200, 380]);
        page.assert_rect("#p1", [200, 20, 400, 280]);
        page.assert_rect("#bottom", [200, 320, 400, 80]);
        page.assert_rect("#right", [600, 20, 200, 380]);
        page.assert_rect("[aria-orientation=horizontal]", [200, 297, 400, 6]);
        assert_eq!([page.id_at(100.0, 100.0), page.id_at(400.0, 100.0)], ["left", "p1"]);

        page.set(page.list, vec![1, 2, 3, 4]).await;
        page.set(page.off, true).await;
        assert_eq!(page.texts(SELECTED), ["top", "left", "4", "bottom", "more"]);
        page.assert_rect("#top", [0, 20, 800, 80]);
    }
);

scenario!(
    sizes_actions_hidden_panels_and_the_placeholder_are_in_the_servers_html,
    |knobs| {
        let mut layout = WorkbenchLayout::row([
            (1.0, WorkbenchLayout::group(["left"]).with_size(260.0)),
            (3.0, WorkbenchLayout::group(["doc"])),
            (1.0, WorkbenchLayout::group(["right"])),
        ]);
        layout.hide("right");
        let actions = Workbench::actions(
            move || view! { <b id="count" style="width:30px;height:10px">{knobs.number}</b> },
        );
        view! {
            <Workbench layout attr:style="width:800px;height:400px;font-size:16px;--attached-tab-height:20px">
                <div id="left" {..Workbench::panel("left")} {..Workbench::dock(Dock::Left)} {..actions}/>
                {panel("right", Dock::Right)}
                <Show when=move || knobs.off.get()>{panel("doc", Dock::Fill)}</Show>
                <p id="empty" {..Workbench::placeholder()}/>
            </Workbench>
        }
    },
    async |page| {
        assert_eq!(page.texts("[role=tab]"), ["left"]);
        page.assert_rect("#left", [0, 20, 260, 380]);
        page.assert_rect("#empty", [260, 0, 540, 400]);
        page.assert_rect("#count", [226, 5, 30, 10]);
        page.assert_looks_as_served();
        page.set(page.number, 7_usize).await;
        page.set(page.off, true).await;
        assert_eq!(
            (page.texts("#count"), page.id_at(500.0, 200.0)),
            (vec!["7".into()], "doc".into())
        );
    }
);

scenario!(
    an_active_panel_that_loads_late_is_shown_when_it_arrives,
    |knobs| {
        let active = RwSignal::new(String::from("late"));
        view! {
            <Workbench layout=three_groups() active attr:style=SIZE>
                {knobs.rows(numbered)}
                {knobs.late(|| panel("late", Dock::Bottom))}
            </Workbench>
        }
    },
    async |page| {
        page.allow_late_layout();
        assert_eq!(page.texts("[data-active] > [aria-selected=true]"), ["late"]);
    }
);

fn three_groups() -> WorkbenchLayout {
    let groups = [vec!["1", "late"], vec!["2"], vec!["3", "never"]];
    WorkbenchLayout::row(groups.map(|keys| (keys.len() as f64, WorkbenchLayout::group(keys))))
}

scenario!(
    an_absent_panel_takes_no_room_and_keeps_its_place,
    |knobs| view! {
        <Workbench layout=three_groups() attr:style=SIZE>
            {knobs.rows(numbered)}
            {knobs.late(|| panel("late", Dock::Bottom))}
        </Workbench>
    },
    async |page| {
        page.allow_late_layout();
        assert_eq!(page.texts("[role=tablist]"), ["1late", "2", "3"]);
        assert_eq!(page.texts(SELECTED), ["1", "2", "3"]);
        page.set(page.list, vec![3]).await;
        page.assert_rect("#p3", [400, 20, 400, 380]);
        page.click("#p3-tab").await;
        page.set(page.list, vec![3, 2, 1, 5]).await;
        page.assert_rect("#p2", [320, 20, 160, 380]);
        assert_eq!(page.texts("[role=tablist]"), ["1late", "2", "35"]);
        assert_eq!(page.texts(SELECTED), ["1", "2", "5"]);
    }
);

scenario!(
    the_layout_prop_is_read_and_written,
    |knobs| {
        let layout = RwSignal::new(WorkbenchLayout::default());
        view! {
            <Workbench layout attr:style=SIZE>{knobs.rows(numbered)}</Workbench>
            <button id="split" on:click=move |_| layout.write().split("2", "1", Dock::Bottom)/>
            <button id="print" on:click=move |_| knobs.text.set(layout.get().to_string())/>
        }
    },
    async |page| {
        page.click("#split").await;
        page.assert_rect("#p2", [0, 220, 800, 180]);
        page.click("#p3-tab").await;
        page.click("#print").await;
        assert_eq!(page.text.get_untracked(), r#"workbench 1 column(1 ["1" *"3"] 1 ["2"])"#);

        // Only the newest absent panels are remembered.
        for list in [Vec::from_iter(10..300), vec![1], vec![1, 4]] {
            page.set(page.list, list).await;
        }
        page.click("#print").await;
        let layout: WorkbenchLayout = page.text.get_untracked().parse().unwrap();
        assert_eq!(
            layout.groups().iter().map(|group| group.panels().len()).sum::<usize>(),
            2 + 256
        );
    }
);

scenario!(
    no_child_is_lost,
    |knobs| view! {
        <Workbench attr:style=SIZE>
            <p id="empty" style="margin:0;width:100px;height:40px"/>
            <Show when=move || knobs.off.get()>
                <div id="first" {..Workbench::panel("same")}/>
                <div {..Workbench::panel("same")}/>
                <div {..Workbench::title("Keyless")}/>
            </Show>
        </Workbench>
    },
    async |page| {
        page.assert_rect("#empty", [350, 180, 100, 40]);
        page.set(page.off, true).await;
        page.next_frame().await;
        page.next_frame().await;
        assert_eq!(page.texts("[role=tab]"), ["same", "same (2)", "Keyless"]);
        page.assert_rect("#first", [0, 20, 800, 340]);
        page.assert_rect("#empty", [0, 360, 100, 40]);
        page.assert_warned(&["\"same\"", "\"Keyless\"", "<p>"]);
    }
);

scenario!(
    the_tabs_are_in_the_order_of_any_new_layout,
    |knobs| view! {
        <Workbench layout=move || knobs.text.get().parse().unwrap_or_default() attr:style=SIZE>
            {(1..=8).map(numbered).collect_view()}
        </Workbench>
    },
    async |page| {
        // Leptos's `For` draws the second of these in the wrong order.
        let mut cases = vec![
            vec![vec![6, 7, 8, 3, 5], vec![2, 4, 1]],
            vec![vec![6, 7, 8], vec![5, 3, 1, 4, 2]],
        ];
        let mut random = fastrand::Rng::with_seed(19);
        for _ in 0..60 {
            let mut groups = vec![Vec::new(); random.usize(1..5)];
            for number in 1..=8 {
                let group = random.choice(&mut groups).unwrap();
                group.insert(random.usize(..=group.len()), number);
            }
            cases.push(groups);
        }
        for groups in cases {
            let member =
                |group: &Vec<u8>| (1.0, WorkbenchLayout::group(group.iter().map(u8::to_string)));
            let layout = WorkbenchLayout::row(groups.iter().map(member));
            page.set(page.text, layout.to_string()).await;

            let expected: Vec<_> =
                layout.groups().iter().map(|group| group.panels().concat()).collect();
            assert_eq!(page.texts("[role=tablist]"), expected, "{layout}");
        }
    }
);

fn compact_below_600(
    name: &'static str,
    width: u32,
    direction: &'static str,
    maximizes: bool,
) -> impl IntoView {
    let id = move |key: &str| format!("{name}-{key}");
    let mut layout = WorkbenchLayout::row([
        (1.0, WorkbenchLayout::group(["a", "b"])),
        (
            3.0,
            WorkbenchLayout::column([
                (3.0, WorkbenchLayout::group(["c", "d"])),
                (1.0, WorkbenchLayout::group(["e"])),
            ]),
        ),
    ]);
    if maximizes {
        layout.maximize("b");
    }
    let size = format!("width:{width}px;height:100px;--attached-tab-height:20px");
    view! {
        <Workbench layout compact_below=600 attr:style=size attr:dir=direction>
            {["a", "b", "c", "d", "e"].map(|key| view! { <div id={id(key)} {..Workbench::panel(key)}/> })}
        </Workbench>
    }
}

scenario!(
    the_servers_html_is_compact_where_the_workbench_is_narrow,
    |_| (
        compact_below_600("narrow", 599, "ltr", false),
        compact_below_600("wide", 600, "ltr", false),
        compact_below_600("maximized", 400, "ltr", true),
        compact_below_600("1 \"</style>{é", 400, "rtl", false),
    ),
    async |page| {
        page.next_frame().await;
        page.next_frame().await;
        page.assert_rect("#narrow-c", [0, 20, 599, 80]);
        page.assert_rect("#wide-c", [150, 120, 450, 55]);
        assert_eq!(page.texts(SELECTED), ["c", "a", "c", "e", "b", "c"]);
        page.assert_looks_as_served();
    }
);

scenario!(
    the_servers_html_has_the_bottom_bar,
    |_| {
        ["a", "log"].map(|active| {
        let id = move |key: &str| format!("{active}-{key}");
        let layout = WorkbenchLayout::row([(1.0, WorkbenchLayout::group(["files", "b"])), (1.0, WorkbenchLayout::group(["a", "log"]))]);
        let panel = move |(key, side)| {
            let actions = Workbench::actions(move || view! { <b id=id(key) + "-action">"+"</b> });
            view! { <div id={id(key)} {..Workbench::panel(key)} {..Workbench::dock(side)} {..actions}/> }
        };
        view! {
            <Workbench layout active compact_below=600 attr:style="width:390px;height:100px;--attached-tab-height:20px">
                {[("files", Dock::Left), ("a", Dock::Fill), ("b", Dock::Fill), ("log", Dock::Bottom)].map(panel)}
            </Workbench>
        }
    })
    },
    async |page| {
        page.next_frame().await;
        page.next_frame().await;
        page.assert_rect("#a-a", [0, 20, 390, 60]);
        page.assert_rect("#a-log-tab", [195, 80, 195, 20]);
        page.assert_rect("#log-log", [0, 120, 390, 60]);
        page.assert_looks_as_served();
    }
);
