use leptos::prelude::*;
use leptos_attached::prelude::*;

use crate::{
    examples::{example, ide},
    gallery::Showcase,
    pages::{PAGES, Page},
};

#[component]
pub fn Front() -> impl IntoView {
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
        <Showcase example=example!(idea)/>
        <h2>"They compose"</h2>
        <p>
            "Menus, panes and document tabs. Drag the lines and the tabs, or "
            <a href="#/ide">"read its source"</a> "."
        </p>
        <div class="live whole"><ide::Example/></div>
        <h2>"What is in the crate"</h2>
        <Grid columns="repeat(auto-fill, minmax(15rem, 1fr))" gap=12>
            {PAGES.iter().map(card).collect_view()}
        </Grid>
    }
}
