//! Which page is selected.
//!
//! The app asks for a page by its index or its name. Once that page is found, the selection is *pinned* to
//! it: if another page is inserted before it, it stays selected, and the app is told its new index.
//! Writing either prop again undoes the pin. `writes.rs` decides what the app is told.
//!
//! The hard part is when to pin:
//!
//! | The app does | What arrives | So |
//! |---|---|---|
//! | `pages.insert(0, page)` | A new list | The pin holds, and the app is told the new index at once. |
//! | `selected.set(3)` | A request | The page at 3 shows at once, and is pinned in the next task. |
//! | both, in one handler | The request, and a few microtasks later the list | The wait is for this: a pin made at once would hold the page that was at 3 before. |

mod writes;

use std::sync::{Arc, Mutex, MutexGuard};

use leptos::prelude::*;

use self::writes::{Event, Page, State, writes};
use super::pages::Pages;
use crate::{
    attached::Item,
    dom,
    page::{lock, warn},
    props::{Bound, Cached, Cause},
};

pub(super) struct Selection {
    props: Arc<Props>,
    /// The item key of the selected page.
    selected: Cached<Option<u64>>,
}

struct Props {
    pages: Cached<Pages>,
    index: Bound<usize>,
    name: Option<Bound<String>>,
    requests: Cached<Requests>,
    /// What is selected while no page has `name`.
    first_index: usize,
    can_select: Option<Callback<usize, bool>>,
    pin: Mutex<Option<Pin>>,
}

/// How often `selected` and `selected_key` have been written, also with the value that they had.
#[derive(Clone, Copy, PartialEq)]
struct Requests {
    counts: [u32; 2],
    /// Whether `selected_key` was written last, so that it counts.
    is_by_name: bool,
}

#[derive(Clone)]
struct Pin {
    /// The pin holds for as long as these stay the same.
    requests: Requests,
    /// The pages as they were. If the pinned page goes, its nearest neighbour here is selected.
    keys: Arc<Vec<u64>>,
    page: Page,
}

impl Props {
    /// The index that the app asks for, or else the name that no page has.
    fn requested(&self) -> Result<usize, String> {
        match self
            .name
            .as_ref()
            .filter(|_| self.requests.get().is_by_name)
            .map(Bound::get_untracked)
        {
            Some(name) if name.is_empty() => Ok(self.first_index),
            Some(name) => self.pages.read().find(&name).ok_or(name),
            None => Ok(self.index.get_untracked()),
        }
    }

    fn lock_pin(&self) -> MutexGuard<'_, Option<Pin>> {
        lock(&self.pin)
    }

    /// The pin, unless a prop has been written since.
    fn pin(&self) -> Option<Pin> {
        let requests = self.requests.get();
        self.lock_pin().clone().filter(|pin| pin.requests == requests)
    }
}

impl Selection {
    pub fn new(
        items: ArcSignal<Vec<Item>>,
        index: Bound<usize>,
        name: Option<Bound<String>>,
        can_select: Option<Callback<usize, bool>>,
    ) -> Arc<Self> {
        let pages = Cached::new(move |_| Pages::new(items.get()));
        let (for_index, for_name, has_name) = (index.clone(), name.clone(), name.is_some());
        let requests = Cached::new(move |before: Option<&Requests>| {
            let counts = [for_index.changes(), for_name.as_ref().map_or(0, Bound::changes)];
            let is_by_name = before.map_or(has_name, |before| before.counts[1] != counts[1]);
            Requests { counts, is_by_name }
        });
        let (first_index, pin) = (index.get_untracked(), Mutex::default());
        let props = Arc::new(Props { pages, index, name, requests, first_index, can_select, pin });
        let selected = Cached::new({
            let props = props.clone();
            move |_| {
                let (pin, index) = (props.pin(), props.requested().unwrap_or(first_index));
                let (keys, near) =
                    pin.as_ref().map_or((&[][..], 0), |pin| (&pin.keys, pin.page.index));
                props.pages.read().choose(keys, near, index)
            }
        });
        Arc::new(Self { props, selected })
    }

    /// Starts the effect that keeps the props in step with the selection.
    pub fn keep_settled(self: Arc<Self>) {
        let mut has_run = false;
        dom::effect(Box::new(move || {
            // `selected` comes last. Leptos misses a change in a memo that an earlier source reads.
            _ = (self.pages(), self.props.requests.get(), self.selected());
            if !std::mem::replace(&mut has_run, true) || self.props.pin().is_some() {
                self.settle(Cause::Other);
            } else {
                let this = self.clone();
                dom::next_task(dom::under_owner(move || this.settle(Cause::Other)));
            }
        }));
    }

    /// Pins the selected page, and writes its index and name to the props.
    fn settle(&self, cause: Cause) {
        untrack(|| {
            let (props, pin, pages) = (&self.props, self.props.pin(), self.pages());
            if cfg!(debug_assertions) {
                pages.warn_of_repeated_names();
            }
            // The page that the app asks for may still come, so its request stays as it is.
            if pin.is_none() && !self.check() {
                return;
            }
            // With no page, as while a fallback shows, the pin waits for the pages to come back.
            let Some(index) = self.selected().and_then(|key| self.index_of(key)) else { return };
            let event = match pin {
                Some(pin) => Event::PagesChanged { told: pin.page },
                None if props.requests.get().is_by_name => Event::NameWritten,
                None => Event::IndexWritten,
            };
            let state = State {
                index_prop: props.index.get(),
                name_prop: props.name.as_ref().map(Bound::get),
                first_index: props.first_index,
                selected: Page { index, name: pages.name_at(index) },
            };
            let to_write = writes(&state, &event);
            if let Some(index) = to_write.index {
                props.index.write(index, cause);
            }
            if let (Some(prop), Some(name)) = (&props.name, to_write.name) {
                prop.write(name, cause);
            }
            // Our own writes are counted too, so this comes after them.
            let (requests, keys) = (props.requests.get(), pages.keys.clone());
            *props.lock_pin() = Some(Pin { requests, keys, page: state.selected });
        });
    }

    /// Whether the page that the app asks for is there. Warns if there are pages, but not that one.
    pub fn check(&self) -> bool {
        let (count, requested) = untrack(|| (self.pages().list.len(), self.props.requested()));
        match requested {
            Ok(index) if index < count => return true,
            _ if count == 0 => {}
            Ok(index) => warn(format_args!(
                "Tabs has no page {index}, so the last one shows. `selected` counts from 0."
            )),
            Err(name) => warn(format_args!(
                "Tabs has no page with the key {name:?}, so the first one shows. Give a page that Tabs::key."
            )),
        }
        false
    }

    /// Selects a page for the user, and returns whether the app allowed it.
    pub fn select(&self, key: u64) -> bool {
        untrack(|| {
            let (Some(index), props) = (self.index_of(key), &self.props) else { return false };
            let allows = |ask: Callback<usize, bool>| ask.try_run(index) == Some(true);
            if self.selected() != Some(key) && !props.can_select.is_none_or(allows) {
                return false;
            }
            // Asking may have changed the pages.
            let (Some(index), pages) = (self.index_of(key), self.pages()) else { return false };
            let name = pages.name_at(index);
            match &props.name {
                Some(prop) if pages.find(&name) == Some(index) => prop.set(name),
                _ => props.index.set(index),
            }
            self.settle(Cause::User);
            true
        })
    }

    /// The item key of the selected page. Tracked, as are the functions below.
    pub fn selected(&self) -> Option<u64> {
        self.selected.get()
    }

    pub fn pages(&self) -> Arc<Pages> {
        self.props.pages.read()
    }

    pub fn index_of(&self, key: u64) -> Option<usize> {
        self.pages().index_of.get(&key).copied()
    }
}
