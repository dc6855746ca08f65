//! Searches the titles and the text of every page.

use std::sync::LazyLock;

use leptos::{ev, html::Form, prelude::*, wasm_bindgen::JsCast};
use leptos_attached::prelude::*;
use web_sys::HtmlElement;

use crate::{
    article::{Block, blocks_of},
    examples::icons::{self, Icon},
    pages::{Page, pages},
    slug::slug,
};

const MAX_RESULTS: usize = 12;

struct Entry {
    page: &'static Page,
    anchor: String,
    title: String,
    text: String,
}

static INDEX: LazyLock<Vec<Entry>> =
    LazyLock::new(|| pages().flat_map(entries).collect());

fn entries(page: &'static Page) -> Vec<Entry> {
    let entry = |anchor: &str, title: &str, text: &str| Entry {
        page,
        anchor: anchor.into(),
        title: title.into(),
        text: text.into(),
    };
    let mut all = vec![entry("", page.title, page.summary)];
    for section in page.sections {
        all.push(entry(
            &slug(section.heading),
            section.heading,
            section.about,
        ));
    }
    for block in page.articles.iter().flat_map(|name| blocks_of(name)) {
        match block {
            Block::Heading { id, text, .. } => {
                all.push(match id.split_once('.') {
                    Some((item, _)) => {
                        entry(id, &format!("{item}: {text}"), "")
                    }
                    None => entry(id, text, ""),
                })
            }
            Block::Rows(rows) => all.extend(rows.iter().map(|row| {
                let text: String = row.docs.iter().map(text_of).collect();
                entry(row.id, &row.id.replace('.', "::"), &text)
            })),
            _ => all
                .last_mut()
                .into_iter()
                .for_each(|last| last.text += &text_of(block)),
        }
    }
    all
}

fn text_of(block: &Block) -> String {
    let html = match block {
        Block::Html(html) => html,
        Block::Code(code) => return format!(" {code}"),
        _ => return String::new(),
    };
    let pieces = html.split('<').filter_map(|tag| tag.split_once('>'));
    let text: String = pieces.map(|(_, text)| text).collect();
    [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&amp;", "&")]
        .iter()
        .fold(text, |text, (entity, sign)| text.replace(entity, sign))
}

/// Entries that have every word, with the best matches first.
fn find(query: &str) -> Vec<&'static Entry> {
    // A call such as `{..Grid::row_span(2)}` is found by its name.
    let query = query.trim().trim_start_matches("{..").to_lowercase();
    let query = query.split('(').next().unwrap_or_default();
    if query.is_empty() {
        return Vec::new();
    }
    let has_words = |text: &str| {
        let text = text.to_lowercase();
        query.split_whitespace().all(|word| text.contains(word))
    };
    let mut found: Vec<&Entry> = (INDEX.iter())
        .filter(|entry| {
            has_words(&format!("{} {}", entry.title, entry.text))
        })
        .collect();
    found.sort_by_key(|Entry { anchor, title, .. }| {
        match (anchor.is_empty(), has_words(title)) {
            _ if title.eq_ignore_ascii_case(query) => (0, 0),
            (true, true) => (1, title.len()),
            (true, false) => (2, 0),
            (false, true) => (3, title.len()),
            (false, false) => (4, 0),
        }
    });
    found.dedup_by_key(|entry| (entry.page.slug, &entry.title));
    found.truncate(MAX_RESULTS);
    found
}

#[component]
pub fn Search(open: RwSignal<bool>) -> impl IntoView {
    let query = RwSignal::new(String::new());
    // The last search is gone by the next one, however it was closed.
    Effect::new(move || open.with(|_| query.set(String::new())));
    let form = NodeRef::<Form>::new();
    let stops = move || {
        let all = form.get()?.query_selector_all("input, a").ok()?;
        let stop = |index| all.get(index)?.dyn_into().ok();
        (0..all.length()).map(stop).collect::<Option<Vec<HtmlElement>>>()
    };
    let go_to_first = move |event: ev::SubmitEvent| {
        event.prevent_default();
        if let Some(first) = stops().unwrap_or_default().get(1) {
            first.click();
        }
    };
    let move_focus = move |by: isize| {
        let (stops, focused) = (stops()?, document().active_element()?);
        let index = stops.iter().position(|stop| **stop == focused)?;
        let next = (index as isize + by).rem_euclid(stops.len() as isize);
        stops[next as usize].focus().ok()
    };
    let on_key = move |event: ev::KeyboardEvent| {
        match event.key().as_str() {
            "ArrowDown" => move_focus(1),
            "ArrowUp" => move_focus(-1),
            // The field gets the letter, since it has the focus by then.
            key if key.chars().count() == 1 || key == "Backspace" => {
                _ = stops().map(|stops| stops[0].focus());
                return;
            }
            _ => return,
        };
        event.prevent_default();
    };
    let link = |entry: &'static Entry| {
        view! {
            <a {..Modal::close_on_click()} href=entry.page.link_to(&entry.anchor)>
                {entry.title.as_str()} <small>{entry.page.title}</small>
            </a>
        }
    };
    let results = move || match (query.get().trim(), find(&query.get())) {
        ("", _) => {
            view! { <p>"Search for a component, a prop or a topic."</p> }
                .into_any()
        }
        (_, found) if found.is_empty() => {
            view! { <p>"Nothing was found."</p> }.into_any()
        }
        (_, found) => {
            found.into_iter().map(link).collect_view().into_any()
        }
    };
    view! {
        <button {..Shortcut::key("Mod+K")} {..CommandPalette::skip()} {..Tooltip::text("Search")}
            aria-label="Search the docs" on:click=move |_| open.set(true)>
            <Icon path=icons::SEARCH/>
        </button>
        <Modal open label="Search" attr:class="search">
            <form role="search" node_ref=form on:submit=go_to_first on:keydown=on_key>
                <input aria-label="Search for" placeholder="Search" autocapitalize="off" bind:value=query/>
                {results}
            </form>
        </Modal>
    }
}
