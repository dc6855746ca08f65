//! A page of islands: only the parts marked `#[island]` run in the browser.

use leptos::prelude::*;
use leptos_attached::prelude::*;

pub const PATH: &str = "/islands";

#[component]
pub fn Islands() -> impl IntoView {
    view! {
        <Grid rows="40, 40" columns="100, 100, 100" attr:id="grid">
            <Counter {..Grid::cell(2, 3)}/>
        </Grid>
        <DockPanel attr:id="dock" attr:style="width:300px;height:80px">
            <Counter {..DockPanel::right()} attr:style="width:50px"/>
            <Counter/>
        </DockPanel>
        <Canvas attr:id="canvas" attr:style="height:60px">
            <Counter {..Canvas::left(70.0)} {..Canvas::top(20.0)}/>
        </Canvas>
        <Columns>
            <p id="given" {..Grid::column(2)}>"From the server"</p>
        </Columns>
        <Pages>
            <p {..Tabs::header("Given")}>"A page from the server"</p>
            <Page/>
        </Pages>
    }
}

#[island]
fn Counter() -> impl IntoView {
    let count = RwSignal::new(0);
    view! { <button on:click=move |_| *count.write() += 1>{count}</button> }
}

#[island]
fn Columns(children: Children) -> impl IntoView {
    view! { <Grid columns="100, 100">{children()}</Grid> }
}

#[island]
fn Pages(children: Children) -> impl IntoView {
    view! { <Tabs label="Pages"><p {..Tabs::header("Own")}>"The island's own page"</p>{children()}</Tabs> }
}

#[island]
fn Page() -> impl IntoView {
    view! { <p {..Tabs::header("Island")}>"A page that is an island"</p> }
}
