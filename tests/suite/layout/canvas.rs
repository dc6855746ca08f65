use crate::support::*;

scenario!(
    left_beats_right_top_beats_bottom_and_nothing_stretches,
    |knobs| view! {
        <Canvas attr:style="width:300px;height:200px">
            <Tile id="a"
                {..Canvas::left(10.0).when(knobs.on)} {..Canvas::right(20.0)}
                {..Canvas::bottom(30.0)} {..Canvas::top(-2.5).when(knobs.on)}/>
            <Tile id="unset"/>
        </Canvas>
    },
    async |page| {
        page.assert_rect("#a", [10.0, -2.5, 4.0, 4.0]);
        page.assert_rect("#unset", [0, 0, 4, 4]);
        page.set(page.on, false).await;
        page.assert_rect("#a", [276, 166, 4, 4]);
    }
);

scenario!(
    z_index_orders_siblings_and_of_equals_the_later_is_in_front,
    |knobs| view! {
        <Canvas><Tile id="a" {..Canvas::z_index(1).when(knobs.on)}/><Tile id="b"/></Canvas>
    },
    async |page| {
        assert_eq!(page.id_at(2.0, 2.0), "a");
        page.set(page.on, false).await;
        assert_eq!(page.id_at(2.0, 2.0), "b");
    }
);
