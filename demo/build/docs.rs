//! Doc comments as HTML.

use pulldown_cmark::{
    BrokenLink, CowStr, Event, HeadingLevel, Options, Parser, Tag, TagEnd,
};
use syn::{Attribute, Expr, Lit};

/// Stands before and after a block of CSS, which the demo draws itself.
const CODE: char = '\u{1}';

/// The comment, without its Rust examples: the demo has its own.
pub fn of(attributes: &[Attribute]) -> String {
    let (mut text, mut is_code, mut is_css) =
        (String::new(), false, false);
    for attribute in
        attributes.iter().filter(|it| it.path().is_ident("doc"))
    {
        if let Ok(pair) = attribute.meta.require_name_value()
            && let Expr::Lit(literal) = &pair.value
            && let Lit::Str(line) = &literal.lit
        {
            let line = line.value();
            let line = line.strip_prefix(' ').unwrap_or(&line);
            if line.starts_with("```") {
                is_code = !is_code;
                if is_css || line == "```css" {
                    text.push(CODE);
                    is_css = is_code;
                }
            } else if is_css || !is_code {
                text.extend([line, "\n"]);
            }
        }
    }
    text
}

/// What comes before the first heading, and the rest.
pub fn split(docs: &str) -> (&str, &str) {
    docs.split_at(docs.find("\n# ").unwrap_or(docs.len()))
}

pub fn section<'a>(docs: &'a str, heading: &str) -> &'a str {
    let found =
        docs.split("\n# ").find_map(|it| it.strip_prefix(heading));
    found.unwrap_or_default()
}

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

pub fn html(markdown: &str) -> String {
    let pieces = markdown.split(CODE).enumerate().map(|(at, piece)| {
        if at % 2 == 0 { prose(piece) } else { piece.to_owned() }
    });
    pieces.collect::<Vec<_>>().join(&CODE.to_string())
}

fn prose(markdown: &str) -> String {
    let link = |_: BrokenLink| Some((CowStr::from(""), CowStr::from("")));
    let options = Options::ENABLE_TABLES;
    let events = Parser::new_with_broken_link_callback(
        markdown,
        options,
        Some(link),
    );
    let level = HeadingLevel::H4;
    let events = events.filter_map(|event| match event {
        // They lead into rustdoc.
        Event::Start(Tag::Link { .. }) | Event::End(TagEnd::Link) => None,
        Event::Start(Tag::Heading { id, classes, attrs, .. }) => {
            Some(Event::Start(Tag::Heading { level, id, classes, attrs }))
        }
        Event::End(TagEnd::Heading(_)) => {
            Some(Event::End(TagEnd::Heading(level)))
        }
        // Rustdoc tells a component from its setters by `()`.
        Event::Code(code)
            if code.starts_with(char::is_uppercase)
                && !code.contains("::") =>
        {
            Some(Event::Code(code.replace("()", "").into()))
        }
        other => Some(other),
    });
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events);
    html
}
