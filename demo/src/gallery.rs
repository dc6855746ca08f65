//! One page: its examples, its text, its reference and its contents.

use leptos::prelude::*;
use leptos_attached::prelude::*;

use crate::{
    article::{self, Block, blocks_of},
    pages::{Page, Section},
    route::FULL_WINDOW,
    showcase::Showcase,
    slug::slug,
};

#[component]
pub fn Gallery(page: &'static Page) -> impl IntoView {
    let section = move |section: &'static Section| {
        let link = section.example.is_app.then(|| {
            view! { " " <a href=page.link_to(FULL_WINDOW)>"Fill the window"</a> "." }
        });
        view! {
            {article::heading(page, 2, &slug(section.heading), section.heading)}
            <div class="prose"><p>{section.about} {link}</p></div>
            <Showcase example=section.example/>
        }
    };
    let article = move |name: &&'static str| {
        let class =
            if name.ends_with(".md") { "guide" } else { "reference" };
        view! {
            <section class=class data-of=*name>
                {article::draw(page, blocks_of(name))}
            </section>
        }
    };
    let contents = contents(page);
    let wide = if contents.is_some() { "*, 200" } else { "*" };
    view! {
        <Grid columns=Responsive::new("*").at_width(1280, wide) column_gap=40>
            <header {..Grid::cell(1, 1)} class="title">
                <h1>{page.title}</h1>
                <p class="lead">{page.summary}</p>
            </header>
            {contents}
            <div {..Grid::column(1)}>
                {page.sections.iter().map(section).collect_view()}
                {page.articles.iter().map(article).collect_view()}
            </div>
        </Grid>
    }
}

/// `None` for a short page.
fn contents(page: &'static Page) -> Option<impl IntoView> {
    let mut entries: Vec<(String, &str)> = Vec::new();
    for section in page.sections {
        entries.push((slug(section.heading), section.heading));
    }
    for block in page.articles.iter().flat_map(|name| blocks_of(name)) {
        if let Block::Heading { level: 2, id, text } = *block {
            entries.push((id.to_owned(), text));
        }
    }
    let links = entries
        .iter()
        .map(|(id, text)| view! { <a href=page.link_to(id)>{*text}</a> });
    (entries.len() > 2).then(|| {
        view! {
            <aside
                {..Grid::cell(1, 2).and(Grid::row_span(2)).at_width(1280)}
                {..Align::vertical(Align::Start)}
                class="contents"
                aria-label="On this page"
            >
                <b>"On this page"</b>
                {links.collect_view()}
            </aside>
        }
    })
}
