use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let tall = RwSignal::new(false);
    let areas = move || match tall.get() {
        true => "side head, side main",
        false => "head head, side main",
    };
    view! {
        <label><input type="checkbox" bind:checked=tall/>"Tall side"</label>
        <Grid rows="Auto 140" columns="* 2*" areas gap=8>
            <b class="tile" {..Grid::area("head")}>"head"</b>
            <b class="tile" {..Grid::area("main")}>"main"</b>
            <b class="tile" {..Grid::area("side")}>"side"</b>
        </Grid>
    }
}
