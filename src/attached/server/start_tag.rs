//! Writes marks into a start tag on the server.

use leptos::{attr::AttributeValue, prelude::untrack};

use crate::attached::{
    adapter::Tag,
    marks::{AddedAttribute, CreatedAttribute, MarkKind, Marks, attribute_names, own_flag},
    page::run_under,
};

impl Tag<'_> {
    fn so_far(&self) -> &str {
        &self.attributes[start_of_tag(self.attributes)..]
    }

    pub fn write_marks(&mut self, marks: &Marks) {
        for mark in &marks.list {
            let (name, value) = (&*mark.name, &*mark.value);
            match mark.kind {
                MarkKind::Style => {
                    self.style.reserve(name.len() + value.len() + 16);
                    self.style.push_str(name);
                    self.style.push(':');
                    self.style.push_str(value);
                    self.style.push(';');
                }
                MarkKind::Class | MarkKind::OwnClass if self.has_class(name) => {
                    self.flag_as_own(name)
                }
                MarkKind::Class | MarkKind::OwnClass => self.class.extend([" ", name]),
                MarkKind::Attribute => match attribute_value(self.so_far(), name) {
                    Some(_) => self.flag_as_own(name),
                    None if value.is_empty() => self.attributes.extend([" ", name, "=\"\""]),
                    None => AttributeValue::to_html(value, name, self.attributes),
                },
                MarkKind::Note => self.attributes.push_str(name),
            }
        }
        marks.added.iter().for_each(|added| self.write_added(added));
    }

    fn has_class(&self, name: &str) -> bool {
        let written = attribute_value(self.so_far(), "class").unwrap_or_default();
        [self.class.as_str(), written].iter().any(|list| list.split(' ').any(|class| class == name))
    }

    fn flag_as_own(&mut self, name: &str) {
        self.attributes.extend([" ", &own_flag(name)]);
    }

    /// Of two attributes with one name, HTML keeps the first, which is the element's.
    fn write_added(&mut self, added: &AddedAttribute) {
        run_under(added.owner.as_ref(), &mut || {
            let Some(CreatedAttribute { attribute, .. }) =
                untrack(|| (added.source.make)(added.value.as_ref()))
            else {
                return;
            };
            for name in attribute_names(&attribute) {
                if attribute_value(self.so_far(), &name).is_some() {
                    self.flag_as_own(&name);
                }
            }
            // A `class=` would replace what is there.
            let own_class = std::mem::take(self.class);
            self.write(attribute);
            self.class.insert_str(0, &own_class);
        });
    }
}

/// Where the last tag's `<` is. Values are escaped, so the only others are our own `<\0` notes.
pub fn start_of_tag(html: &str) -> usize {
    let bytes = html.as_bytes();
    (0..bytes.len()).rfind(|at| bytes[*at] == b'<' && bytes.get(at + 1) != Some(&0)).unwrap_or(0)
}

/// The still escaped value of an attribute in a start tag as Leptos writes it.
pub fn attribute_value<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
    tag.bytes().find(|byte| *byte == b' ')?;
    let mut pieces = tag.split('"');
    loop {
        let names = pieces.next()?;
        let value = pieces.next();
        for word in names.split(' ').skip(1) {
            if word == name {
                return Some("");
            }
            if word.strip_suffix('=') == Some(name) {
                return value;
            }
        }
    }
}

/// Adds `marks` to a finished start tag, given without its `>`.
pub fn splice_marks(tag: &str, marks: &Marks) -> String {
    let [mut tag, class, style] = Tag::scratch(|open| {
        open.attributes.push_str(tag);
        open.write_marks(marks);
    });
    for (name, added) in [("class", class.trim()), ("style", style.trim())] {
        if added.is_empty() {
            continue;
        }
        let mut written = String::new();
        AttributeValue::to_html(added, name, &mut written);
        let opening = format!(" {name}=\"");
        tag = if tag.contains(&opening) {
            written.pop();
            tag.replacen(&opening, &(written + " "), 1)
        } else {
            tag + &written
        };
    }
    tag
}
