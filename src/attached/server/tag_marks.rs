//! Writes marks into a start tag on the server, by the rule of [`winner`].

use leptos::{
    attr::{AttributeValue, any_attribute::AnyAttribute},
    prelude::{WeakOwner, untrack},
};

use super::start_tag::{attribute_value, find_attribute, push_escaped, start_of_tag};
use crate::{
    attached::{
        adapter::Tag,
        marks::{MarkKind, Marks, attribute_names},
        precedence::{Winner, own_flag, winner},
    },
    page::run_under,
};

/// An added attribute that is ready to be written.
pub struct Added {
    attribute: AnyAttribute,
    /// The plain attributes that it may write.
    names: Vec<String>,
    owner: Option<WeakOwner>,
}

pub fn create_added(marks: &Marks) -> Vec<Added> {
    let mut all = Vec::new();
    for added in &marks.added {
        run_under(added.owner.as_ref(), &mut || {
            let Some(created) = untrack(|| (added.source.make)(added.value.as_ref())) else {
                return;
            };
            let mut names = attribute_names(&created.attribute);
            names.retain(|name| !added.source.reserved.contains(name));
            all.push(Added { attribute: created.attribute, names, owner: added.owner.clone() });
        });
    }
    all
}

impl Tag<'_> {
    fn so_far(&self) -> &str {
        &self.attributes[start_of_tag(self.attributes)..]
    }

    /// Takes out the element's own attributes that lose. Hydration finds their values in flags.
    pub fn make_way_for(&mut self, marks: &Marks, added: &[Added]) {
        let attributes = marks.list.iter().filter(|mark| mark.kind == MarkKind::Attribute);
        let added_names = added.iter().flat_map(|added| &added.names).map(String::as_str);
        for name in attributes.map(|mark| &*mark.name).chain(added_names) {
            let start = start_of_tag(self.attributes);
            if winner(MarkKind::Attribute, name) == Winner::Mark
                && let Some(own) = find_attribute(&self.attributes[start..], name)
            {
                let flag = match name.starts_with("data-attached") {
                    true => String::new(),
                    false => format!(" {}=\"{}\"", own_flag(name), own.value),
                };
                self.attributes
                    .replace_range(start + own.range.start..start + own.range.end, &flag);
            }
        }
    }

    /// Call [`make_way_for`](Self::make_way_for) first.
    pub fn write_marks(&mut self, marks: &Marks, added: Vec<Added>) {
        for mark in &marks.list {
            let (name, value) = (&*mark.name, &*mark.value);
            match mark.kind {
                MarkKind::Style => self.write_style(name, value),
                MarkKind::Class | MarkKind::OwnClass if self.has_class(name) => {
                    self.flag_as_own(name)
                }
                MarkKind::Class | MarkKind::OwnClass => self.class.extend([" ", name]),
                // `Parts` has replaced it.
                MarkKind::Attribute
                    if added.iter().any(|it| it.names.iter().any(|other| other == name)) => {}
                MarkKind::Attribute if self.keeps_own(name) => self.flag_as_own(name),
                MarkKind::Attribute if value.is_empty() => {
                    self.attributes.extend([" ", name, "=\"\""])
                }
                MarkKind::Attribute => AttributeValue::to_html(value, name, self.attributes),
                MarkKind::Note => self.attributes.push_str(name),
            }
        }
        for name in added.iter().flat_map(|added| &added.names) {
            if self.keeps_own(name) {
                self.flag_as_own(name);
            }
        }
        self.write_added(added);
    }

    /// Of two declarations of one property, CSS takes the last, unless only the first is important.
    fn write_style(&mut self, name: &str, value: &str) {
        let is_important = |own: &str| {
            own.split_once(':')
                .is_some_and(|(own, value)| own.trim() == name && value.contains('!'))
        };
        let needs_priority = !name.starts_with("--attached")
            && !value.contains('!')
            && [self.style.as_str(), attribute_value(self.so_far(), "style").unwrap_or_default()]
                .iter()
                .any(|own| own.split(';').any(is_important));
        for text in [name, ":", value, if needs_priority { "!important;" } else { ";" }] {
            self.style.push_str(text);
        }
    }

    fn keeps_own(&self, name: &str) -> bool {
        winner(MarkKind::Attribute, name) == Winner::Own
            && attribute_value(self.so_far(), name).is_some()
    }

    fn has_class(&self, name: &str) -> bool {
        let written = attribute_value(self.so_far(), "class").unwrap_or_default();
        [self.class.as_str(), written].iter().any(|list| list.split(' ').any(|class| class == name))
    }

    fn flag_as_own(&mut self, name: &str) {
        self.attributes.extend([" ", &own_flag(name)]);
    }

    /// Of two attributes with one name, HTML keeps the first, which is the element's.
    fn write_added(&mut self, added: Vec<Added>) {
        for Added { attribute, owner, .. } in added {
            // A `class=` would replace what is there.
            let earlier = std::mem::take(self.class);
            let (mut attribute, styles_before) = (Some(attribute), self.style.len());
            run_under(owner.as_ref(), &mut || {
                attribute.take().into_iter().for_each(|it| self.write(it))
            });
            self.class.insert_str(0, &earlier);
            if self.style[..styles_before].contains('!') || self.so_far().contains("!important") {
                for declaration in self.style.split_off(styles_before).split_terminator(';') {
                    match declaration.split_once(':') {
                        Some((name, value)) => self.write_style(name.trim_ascii(), value),
                        None => self.style.extend([declaration, ";"]),
                    }
                }
            }
        }
    }
}

/// Buffers for the classes and styles of one tag after another.
#[derive(Default)]
pub struct Scratch {
    class: String,
    style: String,
    inner_html: String,
}

impl Scratch {
    pub fn tag<'a>(&'a mut self, html: &'a mut String) -> Tag<'a> {
        Tag {
            attributes: html,
            class: &mut self.class,
            style: &mut self.style,
            inner_html: &mut self.inner_html,
        }
    }
}

/// Adds `marks` to a complete start tag, which begins at `start`. `html` ends just before the tag's `>`.
pub fn finish_tag(html: &mut String, start: usize, marks: &Marks, scratch: &mut Scratch) {
    let (mut tag, added) = (scratch.tag(html), create_added(marks));
    tag.make_way_for(marks, &added);
    tag.write_marks(marks, added);
    append_to(html, start, "class", ' ', scratch.class.trim_ascii());
    append_to(html, start, "style", ';', &scratch.style);
    scratch.class.clear();
    scratch.style.clear();
    scratch.inner_html.clear();
}

/// Adds `text` to the end of the tag's attribute `name`, which may be new.
fn append_to(html: &mut String, start: usize, name: &str, separator: char, text: &str) {
    if text.is_empty() {
        return;
    }
    let own = find_attribute(&html[start..], name).map(|own| (own.range, own.value.to_owned()));
    if let Some((range, _)) = &own {
        html.drain(start + range.start..start + range.end);
    }
    for part in [" ", name, "=\""] {
        html.push_str(part);
    }
    if let Some((_, own)) = own.filter(|(_, own)| !own.is_empty()) {
        html.push_str(&own);
        if !own.ends_with(separator) {
            html.push(separator);
        }
    }
    push_escaped(html, text);
    html.push('"');
}
