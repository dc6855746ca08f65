use crate::support::*;

const BOX: &str = "width:300px;height:200px";

scenario!(
    places_by_cell_and_span_in_both_directions,
    |knobs| view! {
        <Grid rows="Auto, *" columns="100, *" gap=10 attr:style=BOX
            attr:dir=move || knobs.off.get().then_some("rtl")>
            <div id="bar" style="height:30px" {..Grid::column_span(2)}/>
            <Tile id="main" {..Grid::cell(2, 2)}/>
            <Tile id="free"/>
        </Grid>
    },
    async |page| {
        page.assert_rect("#bar", [0, 0, 300, 30]);
        page.assert_rect("#main", [110, 40, 190, 160]);
        page.assert_rect("#free", [0, 40, 100, 160]);
        page.set(page.off, true).await;
        page.assert_rect("#main", [0, 40, 190, 160]);
        page.assert_rect("#free", [200, 40, 100, 160]);
    }
);

scenario!(
    an_index_past_the_end_is_clamped_until_tracks_are_added,
    |knobs| view! {
        <Grid rows=2 columns=move || knobs.number.get() + 1 attr:style=BOX>
            <Tile id="far" {..Grid::cell(1, 3)}/>
            <Tile id="wide" {..Grid::cell(2, 2)} {..Grid::column_span(5)} {..Grid::row_span(2)}/>
        </Grid>
    },
    async |page| {
        page.assert_rect("#far", [150, 0, 150, 100]);
        page.assert_rect("#wide", [150, 100, 150, 100]);
        page.set(page.number, 3_usize).await;
        page.assert_rect("#far", [150, 0, 75, 100]);
        page.assert_rect("#wide", [75, 100, 225, 100]);
    }
);

scenario!(
    an_axis_with_no_tracks_grows,
    |_| view! {
        <Grid columns=2 row_gap="1rem" attr:style="width:300px">
            {["a", "b", "c"].map(|id| view! { <div id=id style="height:20px"/> })}
        </Grid>
        <Grid attr:style="width:300px"><Tile id="third" {..Grid::column(3)}/></Grid>
    },
    async |page| {
        page.assert_rect("#b", [150, 0, 150, 20]);
        page.assert_rect("#c", [0, 36, 150, 20]);
        page.assert_rect("#third", [200, 56, 100, 4]);
    }
);

scenario!(
    named_areas_follow_their_prop,
    |knobs| view! {
        <Grid rows="50 *" columns="100 *" attr:style=BOX
            areas=move || if knobs.on.get() { "'top top' 'side main'" } else { "side top\nside main" }>
            <Tile id="side" {..Grid::area("side")}/>
            <Tile id="top" {..Grid::area("top")}/>
        </Grid>
    },
    async |page| {
        page.assert_rect("#top", [0, 0, 300, 50]);
        page.assert_rect("#side", [0, 50, 100, 150]);
        page.set(page.on, false).await;
        page.assert_rect("#top", [100, 0, 200, 50]);
        page.assert_rect("#side", [0, 0, 100, 200]);
    }
);

scenario!(
    css_spellings_mix_with_xaml_and_wide_content_stretches_no_star,
    |_| view! {
        <Grid rows="10" columns="2rem minmax(10px, 1fr) 20% *" attr:style="width:300px">
            <Tile id="a"/><Tile id="b"/><Tile id="c"/>
            <div id="d"><div style="width:900px"/></div>
        </Grid>
    },
    async |page| {
        page.assert_rect("#b", [32, 0, 104, 10]);
        page.assert_rect("#d", [196, 0, 104, 10]);
    }
);

scenario!(
    only_direct_children_are_placed_and_a_nested_grid_starts_afresh,
    |_| view! {
        <Grid rows=2 columns=3 gap=0 attr:style=BOX>
            <Grid columns=2 attr:id="inner" {..Grid::cell(2, 3)}><Tile id="first"/></Grid>
            <div style="display:grid;grid:1fr/1fr 1fr"><Tile id="deep" {..Grid::column(2)}/></div>
        </Grid>
    },
    async |page| {
        page.assert_rect("#inner", [200, 100, 100, 100]);
        page.assert_rect("#first", [200, 100, 50, 100]);
        page.assert_rect("#deep", [0, 0, 50, 100]);
    }
);

scenario!(
    the_apps_css_wins_without_important,
    |_| view! {
        <style>".mine { grid-template-columns: 40px 1fr } .first { grid-column: 1 }"</style>
        <Grid rows="10" columns=2 attr:class="mine"><div class="first" {..Grid::column(2)}/></Grid>
    },
    async |page| page.assert_rect(".first", [0, 0, 40, 10])
);

scenario!(
    a_fixed_place_survives_a_rewritten_style,
    |knobs| {
        let style = move || format!("height:{}0px", knobs.number.get());
        view! { <Grid columns=2 attr:style=BOX><div id="a" {..Grid::cell(1, 2)} style=style/></Grid> }
    },
    async |page| {
        page.set(page.number, 2_usize).await;
        page.assert_rect("#a", [150, 0, 150, 20]);
    }
);

scenario!(
    a_prop_that_differs_from_the_servers_wins_on_hydration,
    |_| {
        let areas = || if cfg!(target_arch = "wasm32") { ". main" } else { "main ." };
        view! { <Grid columns=2 areas attr:style=BOX><Tile id="a" {..Grid::area("main")}/></Grid> }
    },
    async |page| {
        page.allow_redraw();
        page.assert_rect("#a", [150, 0, 150, 200]);
    }
);

/// Star sizes by bisection: one unit for all, at which they fill `free`.
fn share_out(stars: &[[f64; 3]], free: f64) -> Vec<f64> {
    let at =
        |unit: f64| stars.iter().map(move |[weight, min, max]| (weight * unit).min(*max).max(*min));
    let (mut low, mut high) = (0.0, 1e5);
    for _ in 0..60 {
        let middle = (low + high) / 2.0;
        *(if at(middle).sum::<f64>() < free { &mut low } else { &mut high }) = middle;
    }
    at(low).collect()
}

scenario!(
    seeded_stars_with_bounds_agree_with_a_reference,
    |knobs| view! { <Grid rows="10" columns=knobs.text gap=4 attr:style="width:600px">{[(); 6].map(|()| view! { <div/> })}</Grid> },
    async |page| {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..40 {
            let mut star = || {
                let min = if random.bool() { f64::from(random.u8(..150)) } else { 0.0 };
                let max = if random.bool() { f64::from(random.u8(10..)) } else { f64::INFINITY };
                [f64::from(random.u8(1..12)) / 4.0, min, max]
            };
            let stars = [(); 5].map(|()| star());
            let typed =
                stars.map(|[weight, min, max]| GridTrack::star(weight).with_min(min).with_max(max));
            let text = format!("{}, 30", GridTracks::from(typed));
            page.set(page.text, &text).await;
            let children = page.all("[data-attached=grid] > div");
            for (child, expected) in children.iter().zip(share_out(&stars, 550.0)) {
                let width = Page::rect_of(child)[2];
                assert!((width - expected).abs() < 0.1, "{text}: {width} is not {expected}");
            }
        }
    }
);

scenario!(
    what_parses_is_drawn,
    |_| view! {
        <Grid rows="10" columns="*(..200), repeat(96, 2)" attr:style="width:600px"><i id="capped"/><i id="next"/></Grid>
        <Grid rows="10" columns="var(--side, 1fr), 100" attr:style="width:600px"><i id="fallback"/></Grid>
        <Grid rows="10" columns="100, 100" areas="a\u{a0}b"><i id="named" {..Grid::area("b")}/></Grid>
    },
    async |page| {
        page.assert_rect("#capped", [0, 0, 200, 10]);
        page.assert_rect("#next", [200, 0, 2, 10]);
        page.assert_rect("#fallback", [0, 10, 500, 10]);
        page.assert_rect("#named", [100, 20, 100, 10]);
    }
);
