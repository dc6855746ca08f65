//! Reads and edits the text of a start tag as Leptos writes it: one space before each attribute, and
//! values escaped and in double quotes.

use std::{iter, ops::Range};

use leptos::attr::AttributeValue;

pub struct TagAttribute<'a> {
    pub name: &'a str,
    /// Still escaped.
    pub value: &'a str,
    /// Its text in the tag, with the space before it.
    pub range: Range<usize>,
}

/// Where the last tag's `<` is. Values are escaped, so the only others are our own `<\0` notes.
pub fn start_of_tag(html: &str) -> usize {
    let bytes = html.as_bytes();
    (0..bytes.len()).rfind(|at| bytes[*at] == b'<' && bytes.get(at + 1) != Some(&0)).unwrap_or(0)
}

/// `tag` is given without its `>`.
fn attributes_in(tag: &str) -> impl Iterator<Item = TagAttribute<'_>> {
    let find = |from: usize, ends: &[u8]| {
        let found = tag.as_bytes()[from..].iter().position(|byte| ends.contains(byte));
        found.map_or(tag.len(), |length| from + length)
    };
    let mut end = 0;
    let next = move || {
        let start = Some(find(end, b" ")).filter(|start| *start < tag.len())?;
        end = find(start + 1, b" =<");
        let (name, mut value) = (&tag[start + 1..end], "");
        if tag[end..].starts_with("=\"") {
            let quote = find(end + 2, b"\"");
            (value, end) = (&tag[end + 2..quote], tag.len().min(quote + 1));
        }
        Some(TagAttribute { name, value, range: start..end })
    };
    iter::from_fn(next).filter(|attribute| !attribute.name.is_empty())
}

/// Of two attributes with one name, HTML keeps the first.
pub fn find_attribute<'a>(tag: &'a str, name: &str) -> Option<TagAttribute<'a>> {
    attributes_in(tag).find(|attribute| attribute.name.eq_ignore_ascii_case(name))
}

/// The still escaped value of an attribute.
pub fn attribute_value<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
    Some(find_attribute(tag, name)?.value)
}

pub fn push_escaped(html: &mut String, text: &str) {
    if !text.bytes().any(|byte| matches!(byte, b'&' | b'<' | b'>' | b'"')) {
        return html.push_str(text);
    }
    let mut written = String::new();
    AttributeValue::to_html(text, "a", &mut written);
    html.push_str(attribute_value(&written, "a").unwrap_or_default());
}

pub fn unescape(value: &str) -> String {
    let entities = [("&quot;", "\""), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")];
    (entities.iter()).fold(value.to_owned(), |text, (from, to)| text.replace(from, to))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_value_is_taken_for_an_attribute() {
        const PIECES: [&str; 10] = [" ", "style=", " class=", "\"", "<", ">", "&", "é", "=", " id"];
        let mut random = fastrand::Rng::with_seed(26);
        for _ in 0..2000 {
            let (mut tag, mut expected) = (String::from("<p"), Vec::new());
            for name in ["title", "hidden", "style", "id"] {
                let pieces = (0..random.usize(..5)).filter_map(|_| random.choice(PIECES));
                let value: String = pieces.collect();
                match random.u8(..4) {
                    0 => continue,
                    1 if value.is_empty() => tag.extend([" ", name]),
                    _ => AttributeValue::to_html(value.as_str(), name, &mut tag),
                }
                tag.push_str(random.choice(["", " ", "<\x001:2;"]).unwrap());
                expected.push((name, value));
            }
            let found: Vec<_> =
                attributes_in(&tag).map(|it| (it.name, unescape(it.value))).collect();
            assert_eq!(found, expected, "{tag}");
        }
    }
}
