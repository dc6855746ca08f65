//! Values by width, in a window of 1200. `tests/input` resizes it.

use crate::support::*;

const BOX: &str = "width:300px;height:200px";

scenario!(
    setters_hold_upwards_property_by_property_in_any_order,
    |knobs| view! {
        <Grid rows=2 columns=Responsive::new(9).at_width(5000, 1).at_width(640, 3).at_width(320, 2) attr:style=BOX>
            <Tile id="a" {..Grid::column(3).at_width(800).when(knobs.on)} {..Grid::cell(2, 2).at_width(400)}
                {..Grid::cell(1, 1)} {..Grid::row(1).at_width(5000)}/>
            <Tile id="clamped" {..Grid::cell(1, 7)}/>
            <Tile id="flows" {..Grid::cell(2, 2).at_width(5000)}/>
        </Grid>
    },
    async |page| {
        page.assert_rect("#a", [200, 100, 100, 100]);
        page.assert_rect("#clamped", [200, 0, 100, 100]);
        page.assert_rect("#flows", [0, 0, 100, 100]);
        page.set(page.on, false).await;
        page.assert_rect("#a", [100, 100, 100, 100]);
    }
);

scenario!(
    stacks_wraps_and_alignment,
    |_| view! {
        <StackPanel orientation=Responsive::new(Orientation::Vertical).at_width(640, Orientation::Horizontal)
            gap=Responsive::new(1).at_width(700, 10).at_width(5000, 99) attr:style=BOX>
            <Tile id="a" {..Align::vertical(Align::End).at_width(640)} {..Align::center()} {..StackPanel::grow(1.0).at_width(5000)}/>
            <StackPanel attr:id="b" {..StackPanel::grow(1.0).at_width(640)} {..Align::vertical(Align::Start).at_width(5000)}/>
        </StackPanel>
        <WrapPanel item_width=Responsive::new(10).at_width(640, 50)><Tile id="c"/></WrapPanel>
    },
    async |page| {
        page.assert_rect("#a", [0, 196, 4, 4]);
        page.assert_rect("#b", [14, 0, 286, 200]);
        page.assert_rect("#c", [0, 200, 50, 4]);
    }
);

scenario!(
    docking,
    |_| view! {
        <DockPanel gap=10 attr:style=BOX>
            <Tile id="a" {..DockPanel::bottom()} {..DockPanel::right().at_width(640)}/>
            <Tile id="b" {..DockPanel::top().at_width(5000)}/>
            <Tile id="c" {..DockPanel::bottom().at_width(640)}/>
            <DockPanel attr:id="d" last_child_fill=Responsive::new(true).at_width(640, false).at_width(5000, true)>
                <Tile id="e" {..DockPanel::top()}/>
            </DockPanel>
        </DockPanel>
    },
    async |page| {
        page.assert_rect("#a", [296, 0, 4, 200]);
        page.assert_rect("#b", [0, 0, 4, 200]);
        page.assert_rect("#c", [14, 196, 272, 4]);
        page.assert_rect("#d", [14, 0, 272, 186]);
        page.assert_rect("#e", [14, 0, 272, 4]);
    }
);

scenario!(
    any_other_container_follows_the_window_after_hydration,
    |_| view! {
        <Canvas attr:style=BOX>
            <Tile id="a" {..Canvas::left(20.0).at_width(640)} {..Canvas::left(10.0)} {..Canvas::left(30.0).at_width(5000)}/>
        </Canvas>
        <Tabs><p {..Tabs::header("wide").at_width(640)} {..Tabs::header("narrow")}/></Tabs>
    },
    async |page| {
        page.allow_redraw();
        page.assert_rect("#a", [20, 0, 4, 4]);
        assert_eq!(page.texts("[role=tab]"), ["wide"]);
    }
);

scenario!(
    a_width_first_named_in_a_late_chunk,
    |knobs| view! {
        <Grid columns="100, 100">
            {knobs.late(|| view! { <Tile id="a" {..Grid::column(2).at_width(777)}/> "text" })}
        </Grid>
    },
    async |page| assert_eq!(page.rect("#a")[0], 100.0)
);
