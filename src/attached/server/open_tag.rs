//! Joins the setters of one element on the server. Leptos writes them one by one, and does not say
//! which element they are on. So each setter checks whether the tag still ends in what the previous one
//! wrote. If so, it removes that text, and writes the marks for both.

use std::{cell::Cell, ops::Range};

use leptos::prelude::untrack;

use crate::{
    attached::{
        adapter::Tag,
        container::Container,
        marks::{BY_WIDTH, Marks, OWN_MARKS},
        server::start_tag::start_of_tag,
        value::{Breakpoint, Setter, SetterOrigin, Values},
    },
    page::{is_in_island, lock, warn},
};

#[derive(Default)]
struct OpenTag {
    values: Values,
    containers: Vec<Container>,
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

pub fn write_setter(setter: &Setter, tag: &mut Tag) {
    // Taken out meanwhile, because a container's function may itself return a setter.
    let mut open = OPEN_TAG.take().unwrap_or_default();
    let container = Container::nearest();
    // With no container above, the current owner may be another request's. See `Request`.
    let made_under = setter.made_under.first().filter(|_| container.is_none());
    match made_under.and_then(|owner| owner.as_ref()?.upgrade()) {
        Some(owner) => owner.with(|| untrack(|| open.add(setter, Container::nearest(), tag))),
        None => untrack(|| open.add(setter, container, tag)),
    }
    OPEN_TAG.set(Some(open));
}

/// Drops the last element's values, which would otherwise outlive their request.
pub fn forget_open_tag() {
    OPEN_TAG.take();
}

fn warn_if_outside_island(container: &Container, setter: &Setter) {
    for SetterOrigin { name, .. } in &setter.origin {
        if is_in_island() && !container.is_in_island() {
            warn(format_args!(
                "`{name}` stays as the server wrote it, because its container is outside the \
                 island. Move the container into the island, or give a plain value."
            ));
        }
    }
}

fn cut(text: &mut String, range: Range<usize>) {
    if range.end == text.len() { text.truncate(range.start) } else { drop(text.drain(range)) }
}

impl OpenTag {
    fn add(&mut self, setter: &Setter, innermost: Option<Container>, tag: &mut Tag) {
        let is_joining =
            self.containers.len() + self.values.own_marks.len() > 0 && self.continues_in(tag);
        if !is_joining {
            self.values.entries.clear();
            self.values.own_marks.clear();
            self.containers.clear();
        }
        let mut is_read = false;
        for setting in setter.settings() {
            if setting.property == OWN_MARKS {
                let own = setting.current();
                if let Some(own) =
                    own.filter(|own| own.get().is_some_and(|marks: &Marks| !marks.is_empty()))
                {
                    is_read = true;
                    self.values.own_marks.push((setting.breakpoint, own));
                }
            } else if let Some(innermost) = &innermost
                && let Some(value) = setting.current()
            {
                innermost.add_value(setting, value, &mut self.values, &mut |container| {
                    is_read = true;
                    if cfg!(debug_assertions)
                        && setting.read.is_some()
                        && setting.breakpoint == Breakpoint::ALWAYS
                    {
                        warn_if_outside_island(container, setter);
                    }
                    if !self.containers.iter().any(|known| known.id() == container.id()) {
                        self.containers.push(container.clone());
                    }
                });
            }
        }
        if is_read {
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
        self.marks.add_own(&self.values);
        for container in &self.containers {
            container.describe(&mut self.values, &mut self.marks);
        }
        for width in &self.marks.widths {
            let by_width = *lock(&BY_WIDTH);
            if let Some(by_width) = by_width {
                (by_width.write_rule)(*width, tag, &mut self.start);
            }
        }
        tag.make_way_for(&self.marks);
        let (attributes_start, class_start) = (tag.attributes.len(), tag.class.len());
        self.style_start = tag.style.len();
        tag.write_marks(&self.marks);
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
