use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    view! {
        <Grid columns="140(64..), Auto, *(64..)" gap=6>
            <Card/>
            <GridSplitter label="Width of the cards"/>
            <Card/>
        </Grid>
    }
}

#[component]
fn Card() -> impl IntoView {
    let columns = Responsive::new("*").at_container_width(170, "*, *");
    view! {
        <div {..Responsive::container()}>
            <Grid columns gap=6>
                <b class="tile">"Total"</b>
                <b class="tile">"Trend"</b>
                <b class="tile" {..Grid::column_span(2).at_container_width(170)}>
                    "Chart"
                </b>
            </Grid>
        </div>
    }
}
