use leptos::prelude::*;
use leptos_attached::prelude::*;

use crate::{
    examples::example,
    pages::{PAGES, Page, Showcase},
    source::Source,
};

#[component]
pub fn Front() -> impl IntoView {
    let (idea, ide) = (example!(idea), example!(ide));
    let card = |page: &'static Page| {
        view! {
            <a class="card" href=page.link>
                <b>{page.title}</b>
                <span>{page.summary}</span>
            </a>
        }
    };
    view! {
        <h1 class="hero">"The child says " <em>"where it goes."</em></h1>
        <p class="lead">
            "XAML's attached properties, for Leptos. Spread a typed value \
            on any element or component, and its container does the \
            rest. No wrapper, and no prop on the child."
        </p>
        <Showcase example=idea/>
        <h2>"They compose"</h2>
        <p>"A DockPanel, two Grids, two splitters and Tabs. Drag the lines."</p>
        <div class="live whole">{(ide.view)()}</div>
        <details>
            <summary>"Its source"</summary>
            <Source example=ide/>
        </details>
        <h2>"What is in the crate"</h2>
        <Grid columns="repeat(auto-fill, minmax(15rem, 1fr))" gap=12>
            {PAGES.iter().map(card).collect_view()}
        </Grid>
    }
}
