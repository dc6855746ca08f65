use leptos::{
    html::{Div, Textarea},
    prelude::*,
};
use leptos_attached::prelude::*;

use super::project::{File, Project};

const KEYWORDS: &str =
    "as const fn for if impl in let match mod mut pub self struct use";

/// A transparent `<textarea>` on top of a colored copy of its text.
#[component]
pub fn Editor(project: Project, file: File) -> impl IntoView {
    let numbers = move || {
        let count = file.text.read().split('\n').count();
        (1..=count).map(|n| format!("{n}\n")).collect::<String>()
    };
    let (editor, field) = (NodeRef::new(), NodeRef::new());
    Effect::new(move || {
        let wanted = project.wanted_line.get();
        if let Some(line) = wanted.filter(|line| line.file == file) {
            project.wanted_line.set(None);
            // By then the Workbench shows this editor.
            request_animation_frame(move || {
                select_line(editor, field, line.number);
            });
        }
    });
    view! {
        <Grid columns="Auto, minmax(max-content, 1fr)" {..} class="editor" node_ref=editor>
            <pre class="numbers" aria-hidden="true">{numbers}</pre>
            <Layers>
                <pre aria-hidden="true">{move || colored(&file.text.get())} " "</pre>
                <textarea node_ref=field aria-label=file.name spellcheck="false"
                    bind:value=file.text/>
            </Layers>
        </Grid>
    }
}

/// Selects a line, and scrolls it to the middle of the editor.
fn select_line(
    editor: NodeRef<Div>,
    field: NodeRef<Textarea>,
    number: usize,
) -> Option<()> {
    let editor = editor.try_get_untracked()??;
    let field = field.try_get_untracked()??;
    let text = field.value();
    let length = |line: &str| line.encode_utf16().count() as u32;
    let lines: Vec<u32> = text.split('\n').map(length).collect();
    let start = lines.iter().take(number - 1).map(|it| it + 1).sum();
    let end = start + lines.get(number - 1)?;
    field.set_selection_range(start, end).ok()?;
    field.focus().ok()?;
    let top = editor.scroll_height() * number as i32 / lines.len() as i32;
    editor.set_scroll_top(top - editor.client_height() / 2);
    editor.set_scroll_left(0);
    Some(())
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
