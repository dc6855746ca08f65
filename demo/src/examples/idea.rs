use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    view! {
        <Grid
            rows="Auto, 240"
            columns="130, *"
            gap=8
        >
            <Pane name="Toolbar"
                {..Grid::column_span(2)}
            />
            <Pane name="Editor"
                {..Grid::cell(2, 2)}
            />
            <Pane name="Files"/>
        </Grid>
    }
}

// It knows nothing of grids.
#[component]
fn Pane(name: &'static str) -> impl IntoView {
    view! { <div class="tile">{name}</div> }
}
