//! On the server: which values ended up where in a child's HTML.
//!
//! Each carrier gets a marker in its start tag, which is cut out before the HTML leaves. Reading
//! them back gives document order, and leaves out whatever Leptos rendered and then threw away.

use std::{
    fmt::Write,
    iter,
    ops::Range,
    ptr,
    sync::{Arc, Mutex},
};

use crate::attached::{
    SERVER, Values,
    page::{self, lock},
    property::PropertyId,
    readers::MarksReader,
    scope::{Output, Reader},
    server::Tag,
};

/// Users' text cannot forge this, since Leptos escapes `<`.
const MARKER: &str = "<\0";

pub(super) struct Ledger {
    /// `None` once the container has drawn. What streams in later is on no list.
    written: Mutex<Option<Vec<Values>>>,
    /// The properties to note, and the marks for their carriers. A walk has none and notes all.
    marks: Option<Arc<MarksReader>>,
}

/// One carrier in a child's HTML.
pub(super) struct Entry {
    pub values: Values,
    /// A place inside its start tag.
    pub at: usize,
    /// It is in a `Suspense` fallback, which will have been replaced by the time of hydration.
    pub is_fallback: bool,
}

pub(in crate::attached) fn markers_in(html: &str) -> impl Iterator<Item = Range<usize>> {
    (html.match_indices(MARKER)).filter_map(|(at, _)| Some(at..at + html[at..].find(';')? + 1))
}

impl Ledger {
    pub fn new(marks: Option<Arc<MarksReader>>) -> Arc<Self> {
        Arc::new(Self { written: Mutex::new(Some(Vec::new())), marks })
    }

    /// Cuts this ledger's markers out of each text, and stops writing more.
    pub fn close(&self, texts: Vec<String>) -> Vec<(String, Vec<Entry>)> {
        let mut written = lock(&self.written).take().unwrap_or_default();
        let own = format!("{MARKER}{}:", ptr::from_ref(self).addr());
        let read = |text: String| {
            let (mut html, mut entries) = (String::with_capacity(text.len()), Vec::new());
            let (mut copied, mut open_fallbacks) = (0, 0);
            for marker in markers_in(&text) {
                let index = text[marker.start..marker.end - 1].strip_prefix(&own);
                let index = index.and_then(|index| index.parse::<usize>().ok());
                let Some(values) = index.and_then(|index| written.get_mut(index)) else {
                    continue;
                };
                open_fallbacks += fallbacks_opened(&text[copied..marker.start]);
                html.push_str(&text[copied..marker.start]);
                copied = marker.end;
                entries.push(Entry {
                    values: std::mem::take(values),
                    at: html.len(),
                    is_fallback: open_fallbacks > 0,
                });
            }
            html.push_str(&text[copied..]);
            (html, entries)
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

impl Reader for Ledger {
    fn reads(&self, property: PropertyId) -> bool {
        self.marks.as_ref().is_none_or(|marks| marks.reads(property))
    }

    fn write_html(&self, values: &Values, tag: &mut Tag) {
        if !SERVER {
            return;
        }
        let mut values = values.clone();
        if let Some(written) = &mut *lock(&self.written) {
            let (ledger, index) = (ptr::from_ref(self).addr(), written.len());
            _ = write!(tag.attributes, "{MARKER}{ledger}:{index};");
            values.key = index as u64;
            return written.push(values);
        }
        if let Some(marks) = &self.marks {
            values.key = u64::MAX - page::next_serial() as u64;
            marks.write_html(&values, tag);
        }
    }

    fn output(self: Arc<Self>) -> Option<Box<dyn Output>> {
        self.marks.clone()?.output()
    }
}
