//! Adds marks to start tags after a container's children have been written, when all their attributes can be seen.
//!
//! For `<p {..Grid::row(1)} {..Grid::column(2)} class="note">`, the first setter writes a placeholder, and both give
//! their values to its entry in a list. Leptos goes on to write `<p attached-tag="0" class="note">`. Then the Grid's
//! function runs once, and the tag becomes `<p class="note" style="--attached-cell:1/2;">`.

use std::{cell::Cell, mem};

use leptos::prelude::{Owner, untrack};

use super::{
    start_tag::start_of_tag,
    tag_marks::{Scratch, finish_tag},
    tag_values::TagValues,
};
use crate::{
    attached::{adapter::Tag, container::Container, marks::Marks, value::Setter},
    css::push_digits,
    page::owners_inside,
};

/// The index of the tag's entry follows, and a quote. This is harmless in HTML that an app renders for another use.
const PLACEHOLDER: &str = " attached-tag=\"";

/// The tags below one container that have yet to get their marks.
pub struct UnfinishedTags {
    /// The owner of the container's children.
    owner: Owner,
    entries: Vec<Entry>,
    /// The last placeholder, and where in its buffer it was written.
    last: String,
    last_at: usize,
}

#[derive(Default)]
struct Entry {
    values: TagValues,
    /// From the element's own owner outward, as for a row of a `For`. A value may hold one of their signals.
    owners: Vec<Owner>,
}

thread_local! {
    static CURRENT: Cell<Option<Box<UnfinishedTags>>> = const { Cell::new(None) };
}

/// Runs `write`, whose setters go to `tags`. With `None`, they are written at once.
pub fn collecting<T>(tags: &mut Option<Box<UnfinishedTags>>, write: impl FnOnce() -> T) -> T {
    *tags = CURRENT.replace(tags.take());
    // Also after a panic, since the thread goes on to other requests.
    let _swap_back = scopeguard::guard(tags, |tags| *tags = CURRENT.replace(tags.take()));
    write()
}

/// Returns `false` if the setter has to be written at once.
pub fn defer(setter: &Setter, innermost: Option<&Container>, tag: &mut Tag) -> bool {
    // Taken out meanwhile, because reading a value runs the app's code.
    let Some(mut tags) = CURRENT.take() else { return false };
    let is_deferred = tags.add(setter, innermost, tag.attributes);
    CURRENT.set(Some(tags));
    is_deferred
}

impl UnfinishedTags {
    pub fn new(owner: &Owner) -> Box<Self> {
        Box::new(Self {
            owner: owner.clone(),
            entries: Vec::new(),
            last: String::new(),
            last_at: 0,
        })
    }

    fn add(&mut self, setter: &Setter, innermost: Option<&Container>, html: &mut String) -> bool {
        let since_last = html.get(self.last_at..).and_then(|rest| rest.strip_prefix(&self.last));
        if let Some(entry) = self.entries.last_mut()
            && since_last.is_some_and(|text| !text.bytes().any(|byte| byte == b'>'))
        {
            entry.values.add(setter, innermost);
            return true;
        }
        // A value-only child is a comment, and `<Body>` sends its attributes past the container.
        if !matches!(html.as_bytes()[start_of_tag(html)..], [b'<', first, ..] if first.is_ascii_alphabetic())
        {
            return false;
        }
        let mut values = TagValues::default();
        if values.add(setter, innermost) {
            let is_direct = Owner::current().is_none_or(|owner| owner == self.owner);
            let owners = if is_direct { Vec::new() } else { owners_inside(&self.owner) };
            self.last.clear();
            self.last.push_str(PLACEHOLDER);
            push_digits(&mut self.last, self.entries.len());
            self.last.push('"');
            self.last_at = html.len();
            html.push_str(&self.last);
            self.entries.push(Entry { values, owners });
        }
        true
    }

    /// Finishes the tags in `html[from..]`. Leptos may have thrown others away, or may send them later.
    pub fn finish(&mut self, html: &mut String, from: usize) {
        if self.entries.is_empty() {
            return;
        }
        let text = html.split_off(from);
        html.reserve(text.len());
        let (mut copied, mut marks, mut scratch) = (0, Marks::default(), Scratch::default());
        let finish_all = || {
            for at in placeholders_in(&text) {
                let Some(found) = Placeholder::read(&text, at).filter(|_| at >= copied) else {
                    continue;
                };
                let Some(entry) = self.entries.get_mut(found.index) else { continue };
                let Entry { mut values, owners } = mem::take(entry);
                html.push_str(&text[copied..at]);
                html.push_str(found.rest_of_tag);
                copied = found.end_of_tag;
                let mut start = html.len() - found.rest_of_tag.len() - (at - found.start_of_tag);
                let mut finish = || {
                    values.describe(&mut marks, &mut scratch.tag(html), &mut start);
                    finish_tag(html, start, &marks, &mut scratch);
                };
                match owners.first() {
                    Some(owner) => owner.with(finish),
                    None => finish(),
                }
                marks.clear();
            }
        };
        self.owner.with(|| untrack(finish_all));
        html.push_str(&text[copied..]);
    }
}

/// Searching for one character is several times as fast as searching for the whole text.
fn placeholders_in(html: &str) -> impl Iterator<Item = usize> {
    let starts =
        html.match_indices('=').filter_map(|(at, _)| (at + 2).checked_sub(PLACEHOLDER.len()));
    starts.filter(|start| html.as_bytes()[*start..].starts_with(PLACEHOLDER.as_bytes()))
}

struct Placeholder<'a> {
    index: usize,
    start_of_tag: usize,
    /// The attributes after it.
    rest_of_tag: &'a str,
    /// Where the tag's `>` is.
    end_of_tag: usize,
}

impl<'a> Placeholder<'a> {
    /// `None` if this is only a user's text that looks like one. Such text has no `<` or `>` of its own.
    fn read(html: &'a str, at: usize) -> Option<Self> {
        let bytes = html.as_bytes();
        let start_of_tag = bytes[..at].iter().rposition(|byte| matches!(byte, b'<' | b'>'))?;
        let digits = at + PLACEHOLDER.len();
        let quote = digits + bytes[digits..].iter().position(|byte| !byte.is_ascii_digit())?;
        let index = html[digits..quote].parse().ok()?;
        let end_of_tag = quote + bytes[quote..].iter().position(|byte| *byte == b'>')?;
        let rest_of_tag = html[quote..end_of_tag].strip_prefix('"')?;
        (bytes[start_of_tag] == b'<').then_some(Self {
            index,
            start_of_tag,
            rest_of_tag,
            end_of_tag,
        })
    }
}
