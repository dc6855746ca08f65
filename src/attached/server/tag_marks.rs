//! Writes marks into a start tag on the server, by the rule of [`winner`].
//!
//! A setter sees only the attributes that Leptos has written before it. A finished tag, which a
//! `Collection` has, shows them all.

use leptos::{attr::AttributeValue, prelude::untrack};

use super::start_tag::{attribute_value, escape, find_attribute, set_attribute, start_of_tag};
use crate::{
    attached::{
        adapter::Tag,
        marks::{AddedAttribute, CreatedAttribute, MarkKind, Marks, attribute_names},
        precedence::{Winner, own_flag, winner},
    },
    page::run_under,
};

impl Tag<'_> {
    fn so_far(&self) -> &str {
        &self.attributes[start_of_tag(self.attributes)..]
    }

    /// Removes the attributes that the element has so far, and that lose to `marks`.
    pub fn make_way_for(&mut self, marks: &Marks) {
        for mark in marks.list.iter().filter(|mark| mark.kind == MarkKind::Attribute) {
            let start = start_of_tag(self.attributes);
            if winner(mark.kind, &mark.name) == Winner::Mark
                && let Some(own) = find_attribute(&self.attributes[start..], &mark.name)
            {
                self.attributes.drain(start + own.range.start..start + own.range.end);
            }
        }
    }

    /// Call [`make_way_for`](Self::make_way_for) first.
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
                MarkKind::Attribute if self.keeps_own(name) => self.flag_as_own(name),
                MarkKind::Attribute if value.is_empty() => {
                    self.attributes.extend([" ", name, "=\"\""])
                }
                MarkKind::Attribute => AttributeValue::to_html(value, name, self.attributes),
                MarkKind::Note => self.attributes.push_str(name),
            }
        }
        for added in &marks.added {
            self.write_added(added);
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

/// Adds `marks` to a finished start tag, given without its `>`.
pub fn splice_marks(tag: &str, marks: &Marks) -> String {
    let [mut tag, class, style] = Tag::scratch(|open| {
        open.attributes.push_str(tag);
        open.make_way_for(marks);
        open.write_marks(marks);
    });
    add_classes(&mut tag, &escape(&class));
    put_styles_last(&mut tag, &escape(&style));
    tag
}

fn add_classes(tag: &mut String, escaped: &str) {
    for class in escaped.split_ascii_whitespace() {
        let own = attribute_value(tag, "class").unwrap_or_default();
        if !own.split_ascii_whitespace().any(|other| other == class) {
            let all = format!("{own} {class}");
            set_attribute(tag, "class", all.trim_start());
        }
    }
}

/// Of two declarations of one property, CSS takes the last.
fn put_styles_last(tag: &mut String, escaped: &str) {
    let own = attribute_value(tag, "style").unwrap_or_default();
    if !escaped.is_empty() {
        let separator = if own.is_empty() || own.ends_with(';') { "" } else { ";" };
        let all = [own, separator, escaped].concat();
        set_attribute(tag, "style", &all);
    }
}
