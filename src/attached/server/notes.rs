//! On the server: finds out which values are where in a child's HTML.
//!
//! Each element with a value gets a note in its start tag, which is removed before the HTML is sent. Reading
//! the notes gives document order, and leaves out whatever Leptos rendered and then threw away.

use std::{
    iter,
    ops::Range,
    sync::{Arc, Mutex},
};

use leptos::prelude::*;

use crate::{
    attached::{container::Reader, marks::Marks, value::Values},
    page::{self, is_in_island, lock, warn},
};

/// Users' text cannot forge this, since Leptos escapes `<`.
const START: &str = "<\0";

/// The notes of one container.
#[derive(Clone)]
pub struct Notes(Arc<Mutex<NoteList>>);

#[derive(Default)]
struct NoteList {
    values: Vec<Values>,
    /// The owners of the rows that have been written, whose signals a value may read.
    owners: Vec<Owner>,
    /// Set once the list has been read. Elements that are written later get no note.
    is_closed: bool,
    has_unlisted: bool,
}

/// One carrier in a child's HTML.
pub struct Note {
    pub values: Values,
    /// A place inside its start tag.
    pub at: usize,
    /// It is in a `Suspense` fallback, which will have been replaced by the time of hydration.
    pub is_fallback: bool,
}

pub fn notes_in(html: &str) -> impl Iterator<Item = Range<usize>> {
    (html.match_indices(START)).filter_map(|(at, _)| Some(at..at + html[at..].find(';')? + 1))
}

pub fn warn_of_unlisted() {
    warn(format_args!(
        "a container in an island cannot list the children that the server gave the island, so they \
         show as they are. Write them inside the island, or make each an island that sets its value."
    ));
}

impl Notes {
    /// Makes `reader` write notes in place of marks. It marks only the elements that are written too late for a note.
    pub fn take_for(reader: &mut Reader) -> Self {
        let taken = Arc::<Mutex<NoteList>>::default();
        let (weak, outside) = (Arc::downgrade(&taken), page::weak_owner());
        let is_island = is_in_island();
        reader.accepts_tag = Some(Box::new(move || {
            let (is_unlisted, taken) = (is_island && !is_in_island(), weak.upgrade());
            if let Some(mut taken) = taken.as_deref().map(lock) {
                if let Some(outside) = outside.as_ref().and_then(WeakOwner::upgrade) {
                    taken.owners.append(&mut page::owners_inside(&outside));
                }
                taken.has_unlisted |= is_unlisted;
            }
            if is_unlisted {
                warn_of_unlisted();
            }
            !is_unlisted
        }));

        let weak = Arc::downgrade(&taken);
        let describe = std::mem::replace(&mut reader.describe, Box::new(|_, _| ()));
        reader.describe = Box::new(move |values: &Values, marks: &mut Marks| {
            let (mut values, taken) = (values.clone(), weak.upgrade());
            if let Some(mut taken) = taken.as_deref().map(lock).filter(|taken| !taken.is_closed) {
                values.key = taken.values.len() as u64;
                marks.note(format!("{START}{}:{};", weak.as_ptr().addr(), values.key));
                return taken.values.push(values);
            }
            values.key = u64::MAX - page::next_serial() as u64;
            describe(&values, marks);
        });
        Self(taken)
    }

    pub fn close(&self) {
        lock(&self.0).is_closed = true;
    }

    pub fn has_unlisted(&self) -> bool {
        lock(&self.0).has_unlisted
    }

    /// Cuts these notes out of each text, and stops taking more.
    pub fn cut_from(&self, texts: Vec<String>) -> Vec<(String, Vec<Note>)> {
        let mut taken = lock(&self.0);
        taken.is_closed = true;
        let own = format!("{START}{}:", Arc::as_ptr(&self.0).addr());
        let read = |text: String| {
            let (mut html, mut notes) = (String::with_capacity(text.len()), Vec::new());
            let (mut copied, mut open_fallbacks) = (0, 0);
            for note in notes_in(&text) {
                let index = text[note.start..note.end - 1].strip_prefix(&own);
                let index = index.and_then(|index| index.parse::<usize>().ok());
                let Some(values) = index.and_then(|index| taken.values.get_mut(index)) else {
                    continue;
                };
                open_fallbacks += fallbacks_opened(&text[copied..note.start]);
                html.push_str(&text[copied..note.start]);
                copied = note.end;
                let (values, at) = (std::mem::take(values), html.len());
                notes.push(Note { values, at, is_fallback: open_fallbacks > 0 });
            }
            html.push_str(&text[copied..]);
            (html, notes)
        };
        texts.into_iter().map(read).collect()
    }
}

/// Out-of-order streaming puts a fallback between `<!--s-1-o-->` and `<!--s-1-c-->`.
fn fallbacks_opened(html: &str) -> isize {
    let comments = html.split("<!--s-").skip(1);
    let ids = comments.filter_map(|rest| Some(rest.split_once("-->")?.0));
    iter::Sum::sum(ids.map(|id| if id.ends_with('o') { 1 } else { -1 }))
}
