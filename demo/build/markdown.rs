//! Markdown as Rust source for a list of `Block`s.

use pulldown_cmark::{
    BrokenLink, Event, Options, Parser, Tag, TagEnd, html,
};

use crate::{links::Links, slug::slug};

pub fn heading(level: usize, id: &str, text: &str) -> String {
    format!(
        "Block::Heading {{ level: {level}, id: {id:?}, text: {text:?} }},"
    )
}

pub fn blocks(markdown: &str, links: &Links) -> String {
    // Rustdoc's `[Name]` has no definition, so its text is its target.
    let by_name = |link: BrokenLink| {
        Some((link.reference.into_static(), "".into()))
    };
    let mut events = Parser::new_with_broken_link_callback(
        markdown,
        Options::ENABLE_TABLES,
        Some(by_name),
    );
    let (mut blocks, mut prose) = (String::new(), Vec::new());
    while let Some(event) = events.next() {
        let block = match event {
            Event::Start(Tag::Heading { level, .. }) => {
                let text = text_until_end(&mut events);
                match links.owner {
                    "" => heading(level as usize, &slug(&text), &text),
                    owner => heading(
                        3,
                        &format!("{owner}.{}", slug(&text)),
                        &text,
                    ),
                }
            }
            Event::Start(Tag::CodeBlock(_)) => {
                format!("Block::Code({:?}),", text_until_end(&mut events))
            }
            other => {
                prose.push(other);
                continue;
            }
        };
        blocks += &html_block(std::mem::take(&mut prose), links);
        blocks += &block;
    }
    blocks + &html_block(prose, links)
}

fn text_until_end<'a>(events: impl Iterator<Item = Event<'a>>) -> String {
    let is_end = |event: &Event| {
        matches!(
            event,
            Event::End(
                TagEnd::Heading(_)
                    | TagEnd::CodeBlock
                    | TagEnd::TableCell
            )
        )
    };
    let mut text = String::new();
    for event in events.take_while(|event| !is_end(event)) {
        if let Event::Text(piece) | Event::Code(piece) = event {
            text += &piece;
        }
    }
    text
}

fn html_block(prose: Vec<Event>, links: &Links) -> String {
    if prose.is_empty() {
        return String::new();
    }
    let raw = |html: &str| Event::InlineHtml(html.to_owned().into());
    let opening = |link: &str| raw(&format!("<a href=\"{link}\">"));
    let (mut events, mut is_in_link) = (Vec::new(), false);
    let (mut headings, mut column) = (Vec::new(), None);
    for (index, event) in prose.iter().cloned().enumerate() {
        match event {
            Event::Start(Tag::Link { dest_url, .. }) => {
                let link = links.to_target(&dest_url);
                is_in_link = link.is_some();
                events.extend(link.as_deref().map(opening));
            }
            Event::End(TagEnd::Link) => {
                events.extend(
                    std::mem::take(&mut is_in_link).then(|| raw("</a>")),
                );
            }
            // Rustdoc tells a component from its setters by `()`.
            Event::Code(code) if is_in_link => {
                events.push(Event::Code(code.replace("()", "").into()));
            }
            Event::Code(code) => match links.to_target(&code) {
                Some(link) if !code.contains(' ') => {
                    events.extend([
                        opening(&link),
                        Event::Code(code),
                        raw("</a>"),
                    ]);
                }
                _ => events.push(Event::Code(code)),
            },
            // A wide table scrolls, so the keyboard must be able to reach it.
            Event::Start(Tag::Table(_)) => {
                (headings, column) = (Vec::new(), None);
                events.extend([
                    raw("<div class=\"table\" tabindex=\"0\">"),
                    event,
                ]);
            }
            Event::Start(Tag::TableRow) => {
                column = Some(0);
                events.push(event);
            }
            // On a phone, each cell shows the heading of its column.
            Event::Start(Tag::TableCell) => match &mut column {
                None => {
                    let rest = prose[index..].iter().cloned();
                    let text = text_until_end(rest).replace('&', "&amp;");
                    headings.push(text.replace('"', "&quot;"));
                    events.push(event);
                }
                Some(column) => {
                    let heading = &headings[*column];
                    let tag = format!("<td data-heading=\"{heading}\">");
                    events.push(raw(&tag));
                    *column += 1;
                }
            },
            Event::End(TagEnd::Table) => {
                events.extend([event, raw("</div>")])
            }
            other => events.push(other),
        }
    }
    let mut text = String::new();
    html::push_html(&mut text, events.into_iter());
    format!("Block::Html({text:?}),")
}
