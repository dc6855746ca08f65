use leptos::attr::{Attribute, AttributeValue, any_attribute::AnyAttribute};

use crate::attached::{Marks, marks::MarkKind};

/// The start tag that Leptos is writing. It adds `class` and `style` last, and escapes them then.
pub(in crate::attached) struct Tag<'a> {
    /// The HTML so far, which ends inside the tag.
    pub attributes: &'a mut String,
    pub class: &'a mut String,
    pub style: &'a mut String,
    pub inner_html: &'a mut String,
}

impl Tag<'_> {
    /// Runs `write` on an empty tag, and returns its attributes, class and style.
    pub fn scratch(write: impl FnOnce(&mut Tag)) -> [String; 3] {
        let mut parts: [String; 3] = Default::default();
        let [attributes, class, style] = &mut parts;
        write(&mut Tag { attributes, class, style, inner_html: &mut String::new() });
        parts
    }

    /// Where the tag's `<` is. Values are escaped, so the only others are our own `<\0` markers.
    pub fn start(&self) -> usize {
        start_of_tag(self.attributes)
    }

    pub fn write_marks(&mut self, marks: &Marks) {
        for mark in &marks.0 {
            match mark.kind {
                MarkKind::Style => self.style.extend([&*mark.name, ":", &mark.value, ";"]),
                MarkKind::Class => self.class.extend([" ", &mark.name]),
                MarkKind::Attribute => {
                    if attribute_value(&self.attributes[self.start()..], &mark.name).is_none() {
                        AttributeValue::to_html(&*mark.value, &mark.name, self.attributes);
                    }
                }
            }
        }
    }

    /// Writes someone else's attribute, whose `class=` must add to the element's and not replace it.
    pub fn write_guest(&mut self, guest: AnyAttribute) {
        let mut class = String::new();
        guest.to_html(self.attributes, &mut class, self.style, self.inner_html);
        self.class.push_str(&class);
    }
}

pub(in crate::attached) fn start_of_tag(html: &str) -> usize {
    let mut starts = html.rmatch_indices('<').map(|(at, _)| at);
    starts.find(|at| !html[at + 1..].starts_with('\0')).unwrap_or(0)
}

/// The still escaped value of an attribute in a start tag as Leptos writes it.
pub(in crate::attached) fn attribute_value<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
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
pub(in crate::attached) fn splice_marks(tag: &str, marks: &Marks) -> String {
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
