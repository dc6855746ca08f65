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
