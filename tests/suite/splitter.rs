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
