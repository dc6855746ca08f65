mod app;

use leptos::prelude::*;
use leptos_attached::prelude::*;

fn main() {
    app::start(|_| {
        view! {
            <Grid rows="Auto, *" columns="200, *">
                <p {..Grid::column_span(2)}>"One"</p>
                <p {..Grid::cell(2, 2)}>"Two"</p>
            </Grid>
            <StackPanel gap=8><p {..StackPanel::grow(1.0)}>"Three"</p></StackPanel>
        }
    });
}
