//! Each bad value gets a fallback and one warning, and every child still shows.

use crate::support::*;

const BOX: &str = "width:300px;height:200px";

scenario!(
    absurd_indexes_and_spans,
    |_| view! {
        <Grid rows=2 columns=2 attr:style=BOX>
            <Tile id="zero" {..Grid::row(0)} {..Grid::column_span(0)}/>
            <Tile id="again" {..Grid::row(0)}/>
            <Tile id="max" {..Grid::cell(2, usize::MAX)} {..Grid::row_span(usize::MAX)}/>
        </Grid>
        <Grid><Tile id="unbounded" {..Grid::column(usize::MAX)}/></Grid>
    },
    async |page| {
        page.assert_rect("#zero", [0, 0, 150, 100]);
        page.assert_rect("#again", [150, 0, 150, 100]);
        page.assert_rect("#max", [150, 100, 150, 100]);
        page.assert_rect("#unbounded", [0, 200, 800, 4]);
        page.assert_warned(&[
            "row(0)",
            "column_span(0)",
            "column(4294967295)",
            "row_span(4294967295)",
        ]);
    }
);

scenario!(
    bad_tracks_and_gaps,
    |_| view! {
        <Grid rows=[GridTrack::star(f64::NAN), GridTrack::star(1.0).with_max(-7.0)]
            columns="100, -5, 1fr;color:red, *" gap="1px;color:red" attr:style=BOX>
            <Tile id="a" {..Grid::cell(2, 4)}/>
        </Grid>
    },
    async |page| {
        page.assert_rect("#a", [100, 100, 200, 100]);
        assert_eq!(page.style("#a", "color"), "rgb(0, 0, 0)");
        page.assert_warned(&["NaN", "-7", "\"-5\" (track 2", "\"1px;color:red\""]);
    }
);

scenario!(
    too_many_tracks,
    |_| view! { <Grid rows=usize::MAX columns="repeat(20000, 1)"><Tile id="a" {..Grid::cell(1, 3)}/></Grid> },
    async |page| {
        page.assert_rect("#a", [2, 0, 4, 4]);
        page.assert_warned(&["4294967295 tracks", "past the limit"]);
    }
);

scenario!(
    unknown_and_crooked_areas,
    |_| view! {
        <Grid rows=2 columns=3 areas="bent bent ., bent . ." attr:style=BOX>
            <Tile id="bent" {..Grid::area("bent")}/>
            <Tile id="lost" {..Grid::area("nowhere")}/>
        </Grid>
    },
    async |page| {
        page.assert_rect("#bent", [0, 0, 200, 200]);
        page.assert_rect("#lost", [200, 0, 100, 100]);
        page.assert_warned(&["\"bent\"", "\"nowhere\""]);
    }
);

scenario!(
    a_color_that_is_more_than_a_color,
    |_| view! { <Highlighter><Tile id="a" {..Highlighter::highlight("red;position:fixed")}/></Highlighter> },
    async |page| {
        page.assert_rect("#a", [0, 0, 800, 4]);
        assert_eq!(page.style("#a", "outline"), "rgb(0, 0, 0) solid 4px");
        page.assert_warned(&["red;position:fixed"]);
    }
);

scenario!(
    coordinates_that_are_not_finite,
    |_| view! {
        <Canvas attr:style=BOX><Tile id="a" {..Canvas::left(f64::NAN)} {..Canvas::right(6.0)}/></Canvas>
        <Viewbox3D rotate_x=f64::NAN attr:style=BOX><Tile id="b" {..Viewbox3D::coordinates(10.0, f64::INFINITY, 0.0)}/></Viewbox3D>
    },
    async |page| {
        page.assert_rect("#a", [290, 0, 4, 4]);
        page.assert_rect("#b", [158, 298, 4, 4]);
        page.assert_warned(&["Canvas::left", "inf is not", "NaN is not a rotation"]);
    }
);

scenario!(
    a_selection_that_does_not_exist,
    |_| view! { <Tabs selected=RwSignal::new(9)><p {..Tabs::header("a")}/><p {..Tabs::header("b")}/></Tabs> },
    async |page| {
        assert_eq!(page.texts("[aria-selected=true]"), ["b"]);
        page.assert_warned(&["no page 9"]);
    }
);

scenario!(
    splitters_with_nothing_to_resize,
    |_| view! { <Grid rows="50" columns="6, *"><GridSplitter/><Tile id="a"/></Grid> <GridSplitter/> },
    async |page| {
        for splitter in page.all("[role=separator]") {
            splitter.focus().unwrap();
            page.press("ArrowRight").await;
        }
        page.assert_rect("#a", [6, 0, 794, 50]);
        page.assert_warned(&["no neighbour", "outside a Grid"]);
    }
);

scenario!(
    a_track_that_does_not_add_up_falls_back_alone,
    |_| view! {
        <Grid columns="200, calc(50% -8px), *"><Tile id="a" {..Grid::column(3)}/></Grid>
        <Grid columns="200, clamp(100, 20%, 300), *"><Tile id="b" {..Grid::column(3)}/></Grid>
        <Grid columns="200, minmax(max(0, 1px), 9px), *(calc(2)..), *" gap="calc(1px+1px)"><Tile id="c" {..Grid::column(4)}/></Grid>
        <Grid columns="200, var(--not-set), *"><Tile id="d" {..Grid::column(3)}/></Grid>
        <Grid columns="200, var(--a 2px), *"><Tile id="e" {..Grid::column(3)}/></Grid>
    },
    async |page| {
        for (id, row) in ["#a", "#b", "#c", "#d", "#e"].into_iter().zip(0..) {
            page.assert_rect(id, [200, row * 4, 600, 4]);
        }
        page.assert_warned(&[
            "50% -8px",
            "clamp(100,",
            "max(0, 1px)",
            "calc(2)",
            "1px+1px",
            "--a 2px",
        ]);
    }
);

scenario!(
    a_variable_with_several_tracks_works_alone_and_else_warns,
    |_| view! {
        <div style="--all: 100px 200px 1fr; --one: calc(10px + 20px)">
            <Grid columns="var(--all)"><Tile id="a" {..Grid::column(3)}/></Grid>
            <Grid columns="var(--one), *"><Tile id="b" {..Grid::column(9)}/></Grid>
            <Grid columns="10, var(--all)"><Tile id="c"/></Grid>
        </div>
    },
    async |page| {
        page.assert_rect("#a", [300, 0, 500, 4]);
        page.assert_rect("#b", [30, 4, 770, 4]);
        page.assert_warned(&["var(--all) holds several tracks"]);
    }
);

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen_test::wasm_bindgen_test]
fn the_browser_takes_every_seeded_length_that_we_do() {
    fn sum(random: &mut fastrand::Rng, depth: u8) -> String {
        let mut inner = || sum(random, depth.saturating_sub(1));
        let parts = if depth == 0 { Default::default() } else { [inner(), inner(), inner()] };
        let [a, b, c] = &parts;
        let sign = [" + ", " - ", " -", "+", "*", " / ", " "][random.usize(..7)];
        match if depth == 0 { 0 } else { random.u8(..7) } {
            0 | 1 => ["1px", "2", "5%", "-3rem", "0"][random.usize(..5)].to_owned(),
            2 | 3 => format!("{a}{sign}{b}"),
            4 => format!("({a})"),
            5 => format!("min({a}, {b})"),
            _ => format!("clamp({a},{b},{c})"),
        }
    }
    let (mut random, mut taken) = (fastrand::Rng::with_seed(5), 0);
    let agent = web_sys::js_sys::eval("navigator.userAgent").unwrap().as_string().unwrap();
    for _ in 0..3000 {
        let text = format!("calc({})", sum(&mut random, 2));
        let is_ours = leptos_attached::attached::css::Length::parse(&text).is_some();
        let is_theirs = web_sys::css::supports_with_value("grid-template-columns", &text).unwrap();
        // Only some browsers divide a length by a length, and Firefox lets some bare numbers pass.
        let is_firefox = agent.contains("Firefox");
        let may_differ =
            if is_theirs { text.contains('/') || is_firefox } else { text.contains('/') };
        assert!(is_ours == is_theirs || may_differ, "{text}: {is_ours}");
        taken += usize::from(is_ours);
    }
    assert!(taken > 500);
}

scenario!(
    weights_and_sizes_that_are_negative_or_not_finite,
    |_| view! {
        <StackPanel gap=-3 attr:style=BOX>
            <Tile id="a" {..StackPanel::grow(-1.0)}/>
            <Tile id="b" {..StackPanel::grow(f64::NAN)}/>
            <Tile id="c" {..StackPanel::grow(f64::INFINITY)}/>
        </StackPanel>
        <WrapPanel item_width=-7 item_height="tall"><Tile id="d"/><Tile id="e"/></WrapPanel>
    },
    async |page| {
        page.assert_rect("#c", [0, 8, 300, 4]);
        page.assert_rect("#e", [4, 200, 4, 4]);
        page.assert_warned(&["-3 is", "-1.0 is", "NaN is", "inf is", "-7 is", "\"tall\""]);
    }
);

scenario!(
    a_width_given_twice,
    |_| view! {
        <Grid columns=Responsive::new("*").at_width(300, "10, *").at_width(300, "20, *")>
            <Tile id="a" {..Grid::column(2).at_width(400).at_width(200)}/>
        </Grid>
    },
    async |page| {
        page.assert_rect("#a", [20, 0, 780, 4]);
        page.assert_warned(&["300 is given twice", "at_width(400) and at_width(200)"]);
    }
);

scenario!(
    a_subgrid_with_no_grid_and_a_splitter_in_one,
    |_| view! {
        <Grid columns="subgrid"><Tile id="a"/><Tile id="b"/></Grid>
        <Grid columns="100, 6, *">
            <Grid rows="50" columns="subgrid"><Tile id="c"/><GridSplitter/><Tile id="d"/></Grid>
        </Grid>
    },
    async |page| {
        page.get("[role=separator]").focus().unwrap();
        page.press("ArrowRight").await;
        page.assert_rect("#b", [0, 4, 800, 4]);
        page.assert_rect("#d", [106, 8, 694, 50]);
        page.assert_warned(&["no Grid above it", "cannot resize"]);
    }
);
