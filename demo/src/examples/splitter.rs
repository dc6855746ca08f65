use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let columns =
        RwSignal::new(String::from("80(60..140), Auto, *, Auto, *"));
    let save = move |tracks: GridTracks| columns.set(tracks.to_string());
    view! {
        <Grid rows="180" columns gap=2>
            <b class="tile">"px"</b>
            <GridSplitter label="First edge" on_resize=save/>
            <b class="tile">"*"</b>
            <GridSplitter label="Second edge" on_resize=save/>
            <b class="tile">"*"</b>
        </Grid>
        <output class="code">{columns}</output>
    }
}
