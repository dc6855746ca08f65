use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let first = "80(60..140):collapsible, Auto, *(40..), Auto, *(40..)";
    let columns = RwSignal::new(String::from(first));
    let save = move |tracks: GridTracks| columns.set(tracks.to_string());
    view! {
        <Grid rows="180" columns gap=2>
            <b class="tile">"px"</b>
            <GridSplitter label="First" cascade=true on_resize=save/>
            <b class="tile">"*"</b>
            <GridSplitter label="Second" cascade=true on_resize=save/>
            <b class="tile">"*"</b>
        </Grid>
        <output>"The columns are " <code>{columns}</code></output>
    }
}
