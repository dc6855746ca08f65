use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let columns = Responsive::new("*")
        .at_width(640, "130, *")
        .at_width(1100, "130, *, 180");
    let links = Responsive::new(Orientation::Horizontal)
        .at_width(640, Orientation::Vertical);
    view! {
        <Grid columns gap=12>
            <StackPanel
                {..Grid::row(4)}
                {..Grid::cell(1, 1).and(Grid::row_span(3)).at_width(640)}
                orientation=links
                gap=6
            >
                <button>"Orders"</button>
                <button>"Stock"</button>
            </StackPanel>
            <b class="tile" {..Grid::cell(1, 2)}>"Figures"</b>
            <b class="tile big" {..Grid::cell(2, 2)}>"Open orders"</b>
            <b
                class="tile"
                {..Grid::cell(3, 2)}
                {..Grid::cell(1, 3).and(Grid::row_span(3)).at_width(1100)}
            >
                "Low stock"
            </b>
        </Grid>
    }
}
