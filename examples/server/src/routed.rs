//! Two pages for Leptos's islands router, which swaps one for the other with no reload. They have
//! different containers, and share an island.

use leptos::prelude::*;
use leptos_attached::prelude::*;

pub const PATHS: [&str; 2] = ["/routed/shelves", "/routed/map"];

#[component]
pub fn Routed(is_map: bool) -> impl IntoView {
    let page = if is_map {
        view! {
            <Canvas attr:style="height:60px"><b id="place" {..Canvas::left(70.0)}>"Gate"</b></Canvas>
            <Notes/>
        }
        .into_any()
    } else {
        view! { <Grid columns="100, 100"><b id="place" {..Grid::column(2)}>"Shelf"</b></Grid> }
            .into_any()
    };
    view! {
        <nav><a href=PATHS[0]>"Shelves"</a> <a href=PATHS[1]>"Map"</a></nav>
        <div><Basket/><hr/></div>
        <main>{page}</main>
        <footer>{if is_map { "The map" } else { "The shelves" }}</footer>
    }
}

#[island]
fn Basket() -> impl IntoView {
    let count = RwSignal::new(0);
    view! {
        <Grid columns="100, 100">
            <button id="basket" on:click=move |_| *count.write() += 1 {..Grid::column(2)}>{count}</button>
        </Grid>
    }
}

#[island]
fn Notes() -> impl IntoView {
    view! { <Tabs label="Notes"><p {..Tabs::header("One")}>"First"</p><p {..Tabs::header("Two")}>"Second"</p></Tabs> }
}
