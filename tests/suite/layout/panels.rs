//! StackPanel, WrapPanel, Layers, Align and subgrid.

use crate::support::*;

const BOX: &str = "width:300px;height:200px";
const ROW: Orientation = Orientation::Horizontal;

fn sized(id: &'static str, width: u32, height: u32) -> impl IntoView {
    view! { <div id=id><div style=format!("width:{width}px;height:{height}px")/></div> }
}

scenario!(
    weights_share_the_spare_room_however_small,
    |knobs| view! {
        <StackPanel gap=10 orientation=move || if knobs.on.get() { ROW } else { Orientation::Vertical } attr:style=BOX>
            {sized("a", 40, 20)}
            {sized("b", 20, 20).add_any_attr(StackPanel::grow(0.1))}
            {sized("c", 20, 20).add_any_attr(StackPanel::grow(move || knobs.number.get() as f64 * 0.3))}
        </StackPanel>
    },
    async |page| {
        page.assert_rect("#b", [50, 0, 70, 200]);
        page.assert_rect("#c", [130, 0, 170, 200]);
        page.set(page.on, false).await;
        page.assert_rect("#b", [0, 30, 300, 50]);
        page.set(page.number, 0_usize).await;
        page.assert_rect("#c", [0, 180, 300, 20]);
    }
);

scenario!(
    layers_are_as_large_as_the_largest_and_the_later_is_on_top,
    |knobs| view! {
        <Layers attr:id="all" attr:style="width:fit-content">
            <div id="wide" style="width:120px;height:30px;position:relative" style:z-index=move || knobs.off.get().then_some("1")/>
            <div id="tall" style="width:30px;height:80px"/>
            {sized("dot", 10, 10).add_any_attr(Align::center())}
        </Layers>
    },
    async |page| {
        page.assert_rect("#all", [0, 0, 120, 80]);
        page.assert_rect("#dot", [55, 35, 10, 10]);
        assert_eq!(page.id_at(5.0, 5.0), "tall");
        page.set(page.off, true).await;
        assert_eq!(page.id_at(5.0, 5.0), "wide");
    }
);

/// Each panel, with the room that it gives its first child, from the panel's own corner.
const ROOMS: [(&str, Rect); 10] = [
    ("grid", [0.0, 0.0, 300.0, 200.0]),
    ("layers", [0.0, 0.0, 300.0, 200.0]),
    ("fill", [0.0, 0.0, 300.0, 200.0]),
    ("top", [0.0, 0.0, 300.0, 10.0]),
    ("right", [280.0, 0.0, 20.0, 200.0]),
    ("bottom", [0.0, 190.0, 300.0, 10.0]),
    ("column", [0.0, 0.0, 300.0, 10.0]),
    ("row", [0.0, 0.0, 20.0, 200.0]),
    ("wrapped-row", [0.0, 0.0, 20.0, 60.0]),
    ("wrapped-column", [0.0, 0.0, 60.0, 10.0]),
];
const ALIGNS: [Align; 4] = [Align::Start, Align::Center, Align::End, Align::Stretch];

/// The child is itself a panel, in turn of each kind, whose own child must stay where it is.
fn aligned_everywhere(knobs: Knobs) -> impl IntoView {
    let child = move |id: &'static str, side: Dock| {
        let own = Align::horizontal(move || ALIGNS[knobs.number.get() % 4])
            .and(Align::vertical(move || ALIGNS[knobs.number.get() / 4]))
            .and(DockPanel::dock(side));
        let inner =
            view! { <div style="min-width:20px;min-height:10px" {..Align::center().when(false)}/> };
        match id.len() % 3 {
            0 => view! { <StackPanel attr:id={id} {..own}>{inner}</StackPanel> }.into_any(),
            1 => view! { <Layers attr:id={id} {..own}>{inner}</Layers> }.into_any(),
            _ => view! { <WrapPanel attr:id={id} {..own}>{inner}</WrapPanel> }.into_any(),
        }
    };
    let docked = move |id, side| view! { <DockPanel last_child_fill=false attr:style=BOX>{child(id, side)}</DockPanel> };
    view! {
        <Grid attr:style=BOX>{child("grid", Dock::Left)}</Grid>
        <Layers attr:style=BOX>{child("layers", Dock::Left)}</Layers>
        {docked("fill", Dock::Fill)} {docked("top", Dock::Top)} {docked("right", Dock::Right)} {docked("bottom", Dock::Bottom)}
        <StackPanel attr:style=BOX>{child("column", Dock::Left)}</StackPanel>
        <StackPanel orientation=ROW attr:style=BOX>{child("row", Dock::Left)}</StackPanel>
        <WrapPanel attr:style=BOX>{child("wrapped-row", Dock::Left)}{sized("", 60, 60)}</WrapPanel>
        <WrapPanel orientation=Orientation::Vertical attr:style=BOX>{child("wrapped-column", Dock::Left)}{sized("", 60, 60)}</WrapPanel>
    }
}

scenario!(align_means_the_same_in_every_panel, |knobs| aligned_everywhere(knobs), async |page| {
    let place = |align: usize, start: f64, room: f64, size: f64| match ALIGNS[align] {
        Align::Stretch => (start, room),
        _ => (start + (room - size) * align as f64 / 2.0, size),
    };
    for (direction, both) in
        ["ltr", "rtl"].into_iter().flat_map(|direction| (0..16).map(move |n| (direction, n)))
    {
        page.host.set_dir(direction);
        page.set::<usize>(page.number, both).await;
        for ((id, room), index) in ROOMS.into_iter().zip(0..) {
            let (x, width) = place(both % 4, room[0], room[2], 20.0);
            let (y, height) = place(both / 4, room[1], room[3], 10.0);
            let x = if direction == "rtl" { 800.0 - x - width } else { x };
            page.assert_rect(&format!("#{id}"), [x, y + f64::from(index) * 200.0, width, height]);
        }
    }
});

scenario!(
    an_aligned_panel_keeps_its_alignment_from_its_children,
    |_| view! {
        <Layers attr:style=BOX>
            <Grid attr:style="width:100px;height:100px" {..Align::center()}>
                <Tile id="plain" {..Grid::cell(1, 1)}/>
                <Tile id="low" {..Grid::cell(1, 1)} {..Align::vertical(Align::End)}/>
            </Grid>
        </Layers>
    },
    async |page| {
        page.assert_rect("#plain", [100, 50, 100, 100]);
        page.assert_rect("#low", [100, 146, 100, 4]);
    }
);

scenario!(
    a_users_panel_takes_part_as_the_docs_say,
    |_| view! {
        <style>{".my-grid > [data-attached-align] { --attached-horizontal: initial; --attached-vertical: initial;
            place-self: var(--attached-vertical, auto) var(--attached-horizontal, auto) }"}</style>
        <div class="my-grid" style="display:grid;width:100px;height:100px"><Tile id="a" {..Align::horizontal(Align::End)}/></div>
    },
    async |page| page.assert_rect("#a", [96, 0, 4, 100])
);

scenario!(
    item_sizes_stop_at_the_direct_children,
    |_| view! {
        <WrapPanel item_width=100 item_height=50 attr:style=BOX>
            <div id="own" style="width:10px;padding:3px"/>
            <WrapPanel attr:id="inner" item_width=30><Tile id="a"/></WrapPanel>
            <StackPanel attr:id="stack"><WrapPanel><Tile id="b"/></WrapPanel></StackPanel>
        </WrapPanel>
    },
    async |page| {
        page.assert_rect("#own", [0, 0, 100, 50]);
        page.assert_rect("#inner", [100, 0, 100, 50]);
        page.assert_rect("#a", [100, 0, 30, 4]);
        page.assert_rect("#stack", [200, 0, 100, 50]);
        page.assert_rect("#b", [200, 0, 4, 4]);
    }
);

#[component]
fn Field(width: u32, id: &'static str) -> impl IntoView {
    view! { <Grid columns="subgrid">{sized("", width, 10)}<Tile id/></Grid> }
}

scenario!(
    subgrids_line_up_and_span_all_unless_told,
    |knobs| view! {
        <Grid columns="Auto, *, 50" gap=5 attr:style="width:300px">
            <Field width=40 id="a"/>
            {knobs.rows(|n| view! { <Field width={n as u32 * 30} id="row"/> })}
            <Grid columns="subgrid" {..Grid::column(2)} {..Grid::column_span(1)}><Tile id="b" {..Grid::column(9)}/></Grid>
            <Grid columns="subgrid" {..Grid::column(2)}><Tile id="c" {..Grid::column(2)}/></Grid>
        </Grid>
        <Grid rows="20, 30" attr:style="width:300px">
            <Grid rows="subgrid"><Tile id="d"/><Tile id="e"/></Grid>
        </Grid>
    },
    async |page| {
        page.assert_rect("#a", [95, 0, 150, 10]);
        page.assert_rect("#row", [95, 15, 150, 10]);
        page.assert_rect("#b", [95, 60, 150, 4]);
        page.assert_rect("#c", [250, 69, 50, 4]);
        page.assert_rect("#e", [0, 93, 300, 30]);
        page.set(page.list, [1]).await;
        page.assert_rect("#row", [45, 15, 200, 10]);
    }
);

scenario!(
    a_child_that_grows_also_shrinks_and_long_text_wraps,
    |_| view! {
        <StackPanel attr:style="width:300px;height:300px">
            <div style="height:20px"/>
            <div id="list" style="overflow:auto" {..StackPanel::grow(1.0)}><div style="height:2000px"/></div>
            <div id="footer" style="height:20px"/>
        </StackPanel>
        <WrapPanel attr:style="width:300px"><span id="long">{"word ".repeat(40)}</span></WrapPanel>
    },
    async |page| {
        page.assert_rect("#list", [0, 20, 300, 260]);
        page.assert_rect("#footer", [0, 280, 300, 20]);
        assert_eq!(page.rect("#long")[2], 300.0);
    }
);

scenario!(
    a_control_with_all_unset_keeps_its_place,
    |_| view! {
        <style>".reset { all: unset; width: 10px; height: 10px } .moved { grid-column: 1 }"</style>
        <Grid rows="20, 20" columns="100, 100">
            <button id="class" class="reset" {..Grid::cell(1, 2)}/>
            <i id="inline" style="all:unset" {..Grid::cell(2, 2)}/>
            <i id="moved" class="moved" {..Grid::cell(2, 2)}/>
        </Grid>
        <DockPanel attr:style="height:20px"><button id="docked" class="reset" {..DockPanel::right()}/><i/></DockPanel>
        <Canvas><button id="drawn" class="reset" {..Canvas::left(30)}/></Canvas>
        <Layers><i style="height:20px"/><button id="layer" class="reset" {..Align::center()}/></Layers>
    },
    async |page| {
        page.assert_rect("#class", [100, 0, 10, 10]);
        page.assert_rect("#inline", [100, 20, 100, 20]);
        page.assert_rect("#moved", [0, 20, 100, 20]);
        page.assert_rect("#docked", [790, 40, 10, 10]);
        page.assert_rect("#drawn", [30, 60, 10, 10]);
        page.assert_rect("#layer", [395, 65, 10, 10]);
    }
);

scenario!(
    the_last_child_fills_at_the_widths_at_which_no_sibling_does,
    |_| {
        let panel = |id, setter: Setter| {
            view! {
                <DockPanel gap=10><i style="min-width:50px;min-height:4px" {..setter}/><Tile id/></DockPanel>
            }
        };
        view! {
            {panel("wider", DockPanel::fill().at_width(9000))}
            {panel("now", DockPanel::fill().at_width(100))}
            {panel("narrower", DockPanel::fill().and(DockPanel::left().at_width(200)))}
            {panel("between", DockPanel::fill().at_width(100).and(DockPanel::left().at_width(200)))}
        }
    },
    async |page| {
        page.assert_rect("#wider", [60, 0, 740, 4]);
        page.assert_rect("#now", [0, 4, 4, 4]);
        page.assert_rect("#narrower", [60, 8, 740, 4]);
        page.assert_rect("#between", [60, 12, 740, 4]);
    }
);

scenario!(
    any_length_that_a_browser_takes_is_a_gap,
    |_| view! { <Grid columns=2 gap="round(up, 1.3rem, 1px)"><i/><Tile id="a"/></Grid> },
    async |page| assert_eq!(page.rect("#a")[0], 410.5)
);
