//! Writes a setter's marks at once, where no container will finish the tag later.
//!
//! Leptos does not say which element a setter is on. So each setter checks whether the tag still ends in what the
//! previous one wrote. If so, it removes that text, and writes the marks for both.

use std::{cell::Cell, ops::Range};

use super::{start_tag::start_of_tag, tag_marks::create_added, tag_values::TagValues};
use crate::attached::{adapter::Tag, container::Container, marks::Marks, value::Setter};

#[derive(Default)]
struct OpenTag {
    values: TagValues,
    marks: Marks,
    /// The tag up to the end of what we wrote, and where in the HTML it starts.
    text: String,
    start: usize,
    attributes: Range<usize>,
    style: String,
    style_start: usize,
    class: String,
}

thread_local! {
    static OPEN_TAG: Cell<Option<Box<OpenTag>>> = const { Cell::new(None) };
}

pub fn write_now(setter: &Setter, innermost: Option<&Container>, tag: &mut Tag) {
    // Taken out meanwhile, because a container's function may itself return a setter.
    let mut open = OPEN_TAG.take().unwrap_or_default();
    open.add(setter, innermost, tag);
    OPEN_TAG.set(Some(open));
}

/// Drops the last element's values, which would otherwise outlive their request.
pub fn forget_open_tag() {
    OPEN_TAG.take();
}

fn cut(text: &mut String, range: Range<usize>) {
    if range.end == text.len() { text.truncate(range.start) } else { drop(text.drain(range)) }
}

impl OpenTag {
    fn add(&mut self, setter: &Setter, innermost: Option<&Container>, tag: &mut Tag) {
        let is_joining = !self.values.is_empty() && self.continues_in(tag);
        if !is_joining {
            self.values.clear();
        }
        if self.values.add(setter, innermost) {
            if is_joining {
                self.remove_previous(tag);
            } else {
                self.start = start_of_tag(tag.attributes);
            }
            self.write(tag);
        }
    }

    fn continues_in(&self, tag: &Tag) -> bool {
        let rest = (tag.attributes.get(self.start..)).and_then(|own| own.strip_prefix(&self.text));
        let style = tag.style.get(self.style_start..);
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(' ') && !rest.contains('>'))
            && style.is_some_and(|style| style.starts_with(&self.style))
    }

    fn remove_previous(&self, tag: &mut Tag) {
        cut(tag.attributes, self.attributes.clone());
        cut(tag.style, self.style_start..self.style_start + self.style.len());
        if !self.class.is_empty()
            && let Some(at) = tag.class.rfind(&self.class)
        {
            tag.class.drain(at..at + self.class.len());
        }
    }

    fn write(&mut self, tag: &mut Tag) {
        self.values.describe(&mut self.marks, tag, &mut self.start);
        let added = create_added(&self.marks);
        tag.make_way_for(&self.marks, &added);
        let (attributes_start, class_start) = (tag.attributes.len(), tag.class.len());
        self.style_start = tag.style.len();
        tag.write_marks(&self.marks, added);
        self.marks.clear();
        if tag.attributes.len() == attributes_start && tag.style.len() == self.style_start {
            // The next setter needs some text by which to recognize this tag. A space is harmless.
            tag.attributes.push(' ');
        }

        self.attributes = attributes_start..tag.attributes.len();
        for (copy, written) in [
            (&mut self.text, &tag.attributes[self.start..]),
            (&mut self.style, &tag.style[self.style_start..]),
            (&mut self.class, &tag.class[class_start..]),
        ] {
            copy.clear();
            if !written.is_empty() {
                copy.push_str(written);
            }
        }
    }
}
