//! Code, coloured, with a button that copies it.

use std::time::Duration;

use leptos::{html::Code, prelude::*, task::spawn_local};
use wasm_bindgen_futures::JsFuture;

const KEYWORDS: [&str; 16] = [
    "async", "await", "const", "else", "fn", "for", "if", "impl", "in",
    "let", "match", "move", "mut", "pub", "static", "struct",
];

/// The length of the token that `rest` starts with, and its class.
fn token(rest: &str, is_after_bracket: bool) -> (usize, &'static str) {
    let until = |end: &str| rest[1..].find(end).map(|at| at + 1);
    let word = rest.find(|c: char| !c.is_alphanumeric() && c != '_');
    let word = &rest[..word.unwrap_or(rest.len())];
    if rest.starts_with("// ")
        || rest.starts_with("///")
        || rest.starts_with("//!")
    {
        (until("\n").unwrap_or(rest.len()), "comment")
    } else if rest.starts_with("{..") && !rest.starts_with("{..}") {
        let mut depth = 0;
        let end = rest.find(|c| {
            depth += i32::from(c == '{') - i32::from(c == '}');
            depth == 0
        });
        (end.map_or(rest.len(), |at| at + 1), "setter")
    } else if rest.starts_with("'\"'") {
        (3, "text")
    } else if rest.starts_with('"') {
        (until("\"").map_or(rest.len(), |at| at + 1), "text")
    } else if word.is_empty() {
        (rest.chars().next().map_or(0, char::len_utf8), "")
    } else if KEYWORDS.contains(&word) {
        (word.len(), "keyword")
    } else if is_after_bracket || word.starts_with(char::is_uppercase) {
        (word.len(), "name")
    } else {
        (word.len(), "")
    }
}

async fn copy(text: &str) -> bool {
    // Only a secure page has a clipboard.
    window().is_secure_context()
        && JsFuture::from(
            window().navigator().clipboard().write_text(text),
        )
        .await
        .is_ok()
}

#[component]
pub fn Source(#[prop(into)] code: String) -> impl IntoView {
    let text = StoredValue::new(code.clone());
    let (node, label) = (NodeRef::<Code>::new(), RwSignal::new("Copy"));
    let on_click = move |_| {
        spawn_local(async move {
            let is_copied = copy(&text.get_value()).await;
            if let (false, Some(node), Ok(Some(selection))) = (
                is_copied,
                node.try_get_untracked().flatten(),
                window().get_selection(),
            ) {
                _ = selection.select_all_children(&node);
            }
            label.try_set(if is_copied { "Copied" } else { "Selected" });
            set_timeout(
                move || _ = label.try_set("Copy"),
                Duration::from_secs(2),
            );
        });
    };
    let mut runs: Vec<(usize, usize, &str)> = Vec::new();
    let mut at = 0;
    while at < code.len() {
        let in_tag =
            code[..at].ends_with('<') || code[..at].ends_with("</");
        let (length, class) = token(&code[at..], in_tag);
        match runs.last_mut() {
            Some(run) if run.2 == class => run.1 += length,
            _ => runs.push((at, at + length, class)),
        }
        at += length;
    }
    let span = |(from, to, class): (usize, usize, &'static str)| {
        view! { <span class=class>{code[from..to].to_owned()}</span> }
    };
    view! {
        <div class="source">
            <pre tabindex="0">
                <code node_ref=node>{runs.into_iter().map(span).collect_view()}</code>
            </pre>
            <button aria-live="polite" on:click=on_click>{label}</button>
        </div>
    }
}
