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

/// Entries that have every word. A match in a short title comes first.
fn find(query: &str) -> Vec<&'static Entry> {
    if query.trim().is_empty() {
        return Vec::new();
    }
    let query = query.to_lowercase();
    let has_words = |text: &str| {
        let text = text.to_lowercase();
        query.split_whitespace().all(|word| text.contains(word))
    };
    let mut found: Vec<&Entry> = (INDEX.iter())
        .filter(|entry| {
            has_words(&format!("{} {}", entry.title, entry.text))
        })
        .collect();
    found.sort_by_key(|entry| match has_words(&entry.title) {
        true => entry.title.len(),
        false => usize::MAX,
    });
    found.truncate(MAX_RESULTS);
    found
}

#[component]
pub fn Search() -> impl IntoView {
    let (open, query) =
        (RwSignal::new(false), RwSignal::new(String::new()));
    let shortcut = window_event_listener(ev::keydown, move |event| {
        if (event.ctrl_key() || event.meta_key()) && event.key() == "k" {
            event.prevent_default();
            open.set(true);
        }
    });
    on_cleanup(|| shortcut.remove());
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
        <button {..Tooltip::text("Search (Ctrl+K)")} aria-label="Search the docs" on:click=move |_| open.set(true)>
            <Icon path=icons::SEARCH/>
        </button>
        <Modal open label="Search" attr:class="search" on_close=move |_| query.set(String::new())>
            <form role="search" node_ref=form on:submit=go_to_first on:keydown=on_key>
                <input aria-label="Search for" placeholder="Search" autocapitalize="off" bind:value=query/>
                {results}
            </form>
        </Modal>
    }
}
