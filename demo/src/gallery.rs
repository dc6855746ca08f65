//! Draws a page: its examples, each with its source, and its reference.

use leptos::prelude::*;
use leptos_attached::prelude::*;

use crate::{
    examples::Example, pages::Page, reference::Reference, source::Source,
};

#[component]
pub fn Showcase(example: Example) -> impl IntoView {
    let Example { view, source: code, is_wide } = example;
    let Some(view) = view else {
        return view! { <Source code/> }.into_any();
    };
    let beside = if is_wide { "*" } else { "*, *(39rem..)" };
    let columns = Responsive::new("*").at_width(1184, beside);
    view! {
        <Grid columns attr:class="showcase" class:wide=is_wide>
            <div class="live"><div>{view()}</div></div>
            <Source code/>
        </Grid>
    }
    .into_any()
}

#[component]
pub fn Gallery(page: &'static Page) -> impl IntoView {
    let section = |&(example, heading, about): &(
        Example,
        &'static str,
        &'static str,
    )| {
        view! { <h2>{heading}</h2> <p>{about}</p> <Showcase example/> }
    };
    view! {
        <h1>{page.title}</h1>
        <p class="lead">{page.summary}</p>
        {(page.link == "#/start").then(crate::start::view)}
        {page.examples.iter().map(section).collect_view()}
        <Reference names=page.reference/>
    }
}
