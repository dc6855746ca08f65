//! Draws what `build/` has made of the crate's rustdoc and of `docs/`.

use leptos::{html, prelude::*};

use crate::{pages::Page, source::Source};

pub enum Block {
    Heading { level: u8, id: &'static str, text: &'static str },
    Html(&'static str),
    Code(&'static str),
    Rows(&'static [Row]),
}

/// A prop, a setter, a method, a field or a variant.
pub struct Row {
    pub id: &'static str,
    pub name: &'static str,
    /// Its type, as HTML.
    pub kind: &'static str,
    pub default: &'static str,
    pub docs: &'static [Block],
}

static ARTICLES: &[(&str, &[Block])] =
    &include!(concat!(env!("OUT_DIR"), "/articles.rs"));

/// `name` is that of a public item, or of a file in `docs/`.
pub fn blocks_of(name: &str) -> &'static [Block] {
    let article = ARTICLES.iter().find(|article| article.0 == name);
    article.map_or(&[], |article| article.1)
}

pub fn heading(
    page: &Page,
    level: u8,
    id: &str,
    text: &'static str,
) -> AnyView {
    html::custom(if level == 2 { "h2" } else { "h3" })
        .id(id.to_owned())
        .class("heading")
        .tabindex("-1")
        .child(view! { <a href=page.link_to(id)>{text}</a> })
        .into_any()
}

pub fn draw(page: &'static Page, blocks: &'static [Block]) -> AnyView {
    let draw_block = |block: &Block| match *block {
        Block::Heading { level, id, text } => {
            heading(page, level, id, text)
        }
        Block::Html(html) => {
            view! { <div class="prose" inner_html=html/> }.into_any()
        }
        Block::Code(code) => view! { <Source code/> }.into_any(),
        Block::Rows(rows) => {
            let rows = rows.iter().map(|row| draw_row(page, row));
            view! { <dl class="rows">{rows.collect_view()}</dl> }
                .into_any()
        }
    };
    blocks.iter().map(draw_block).collect_view().into_any()
}

fn draw_row(page: &'static Page, row: &'static Row) -> impl IntoView {
    view! {
        <div id=row.id tabindex="-1">
            <dt>
                <a href=page.link_to(row.id)><code class="name">{row.name}</code></a>
                <code class="type" class:call=row.kind.starts_with('(') inner_html=row.kind/>
                <span class="default">{row.default}</span>
            </dt>
            <dd>{draw(page, row.docs)}</dd>
        </div>
    }
}
