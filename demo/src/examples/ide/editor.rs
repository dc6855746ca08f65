use leptos::prelude::*;
use leptos_attached::prelude::*;

use super::project::File;

const KEYWORDS: &str =
    "as const fn for if impl in let match mod mut pub self struct use";

/// A transparent `<textarea>` on top of a colored copy of its text.
#[component]
pub fn Editor(file: File) -> impl IntoView {
    let numbers = move || {
        let count = file.text.read().split('\n').count();
        (1..=count).map(|n| format!("{n}\n")).collect::<String>()
    };
    view! {
        <Grid columns="Auto, minmax(max-content, 1fr)" attr:class="editor">
            <pre class="numbers" aria-hidden="true">{numbers}</pre>
            <Layers>
                <pre aria-hidden="true">{move || colored(&file.text.get())} " "</pre>
                <textarea aria-label=file.name spellcheck="false" bind:value=file.text/>
            </Layers>
        </Grid>
    }
}

fn colored(mut rest: &str) -> Vec<impl IntoView + use<>> {
    let mut spans = Vec::new();
    while let Some(first) = rest.chars().next() {
        let is_letter = |c: char| c.is_alphanumeric() || c == '_';
        let word =
            rest.split(|c| !is_letter(c)).next().unwrap_or_default();
        let (length, class) = if rest.starts_with("//") {
            (rest.find('\n').unwrap_or(rest.len()), "note")
        } else if first == '"' {
            (rest[1..].find('"').map_or(1, |end| end + 2), "string")
        } else if KEYWORDS.split(' ').any(|keyword| keyword == word) {
            (word.len(), "reserved")
        } else if first.is_uppercase() || first.is_numeric() {
            (word.len(), "type")
        } else {
            (word.len().max(first.len_utf8()), "")
        };
        spans.push(view! { <span class=class>{rest[..length].to_owned()}</span> });
        rest = &rest[length..];
    }
    spans
}
