//! Which page is selected. The app gives an index or a name, but the selection stays with a page.

use std::sync::{Arc, Mutex, MutexGuard};

use leptos::prelude::*;

use super::pages::{Pages, outward};
use crate::{
    attached::Item,
    dom,
    page::{lock, warn},
    props::{Bound, Cached},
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
    writes: Cached<Writes>,
    /// What is selected while no page has `name`.
    first_index: usize,
    can_select: Option<Callback<usize, bool>>,
    pin: Mutex<Option<Pin>>,
}

/// Counts the writes to `selected` and `selected_key`, also of the same value. The latest wins.
#[derive(Clone, Copy, PartialEq)]
struct Writes {
    counts: [usize; 2],
    is_by_name: bool,
}

/// Ties the selection to a page, until a prop is written again.
#[derive(Clone)]
struct Pin {
    writes: Writes,
    /// The pages as they were. If the pinned page goes, its nearest neighbour here is selected.
    keys: Arc<[u64]>,
    /// What the app was told. An app that refuses it, or is slow, is not told again.
    index: usize,
    name: String,
}

fn count_writes(read: Box<dyn Fn() + Send + Sync>) -> Cached<usize> {
    Cached::new(move |before: Option<&usize>| {
        read();
        before.map_or(0, |count| count.wrapping_add(1))
    })
}

impl Props {
    /// The index that the app asks for, or else the name that no page has.
    fn requested(&self) -> Result<usize, String> {
        match self.name.as_ref().filter(|_| self.writes.get().is_by_name).map(Bound::get_untracked)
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
        let writes = self.writes.get();
        self.lock_pin().clone().filter(|pin| pin.writes == writes)
    }
}

impl Selection {
    pub fn new(
        items: impl Fn() -> Vec<Item> + Send + Sync + 'static,
        index: Bound<usize>,
        name: Option<Bound<String>>,
        can_select: Option<Callback<usize, bool>>,
    ) -> Arc<Self> {
        let pages = Cached::new(move |_| Pages::new(items()));
        let (for_index, for_name, has_name) = (index.clone(), name.clone(), name.is_some());
        let counters = [
            count_writes(Box::new(move || _ = for_index.get())),
            count_writes(Box::new(move || _ = for_name.as_ref().map(Bound::get))),
        ];
        let writes = Cached::new(move |before: Option<&Writes>| {
            let counts = [counters[0].get(), counters[1].get()];
            let is_by_name = before.map_or(has_name, |before| before.counts[1] != counts[1]);
            Writes { counts, is_by_name }
        });
        let (first_index, pin) = (index.get_untracked(), Mutex::default());
        let props = Arc::new(Props { pages, index, name, writes, first_index, can_select, pin });
        let selected = Cached::new({
            let props = props.clone();
            move |_| {
                let (pin, index) = (props.pin(), props.requested().unwrap_or(first_index));
                let around_pin = pin.iter().flat_map(|pin| {
                    outward(pin.index, pin.keys.len()).map(|index| pin.keys[index])
                });
                props.pages.read().choose(around_pin, index)
            }
        });
        Arc::new(Self { props, selected })
    }

    /// Starts the effect that keeps the props in step with the selection.
    pub fn keep_settled(self: Arc<Self>) {
        let mut has_run = false;
        dom::effect(Box::new(move || {
            // `selected` comes last. Leptos misses a change in a memo that an earlier source reads.
            _ = (self.pages(), self.props.writes.get(), self.selected());
            if !std::mem::replace(&mut has_run, true) || self.props.pin().is_some() {
                self.settle();
            } else {
                // An app that adds a page and selects it means the list that has not arrived yet.
                let this = self.clone();
                dom::next_task(dom::under_owner(move || this.settle()));
            }
        }));
    }

    /// Pins the selected page, and writes its index and name to the props.
    fn settle(&self) {
        untrack(|| {
            let (props, pin, pages) = (&self.props, self.props.pin(), self.pages());
            if cfg!(debug_assertions) {
                pages.warn_of_repeated_names();
            }
            if pin.is_none() && !self.check() {
                return;
            }
            // With no page, as while a fallback shows, the pin waits for the pages to come back.
            let Some(index) = self.selected().and_then(|key| self.index_of(key)) else { return };
            let (name, is_by_name) = (pages.name_at(index), props.writes.get().is_by_name);
            if pin.as_ref().is_none_or(|pin| pin.index != index) && props.index.get() != index {
                props.index.set(index);
            }
            if let Some(prop) = props.name.as_ref().filter(|prop| prop.get() != name) {
                let needs_name = match (&pin, prop.get().is_empty()) {
                    // An empty name stays out of the app's URL for as long as it means this page.
                    (Some(pin), true) => pin.index != index && index != props.first_index,
                    (None, true) => !is_by_name,
                    (pin, false) => pin.as_ref().is_none_or(|pin| pin.name != name),
                };
                if needs_name {
                    prop.set(name.clone());
                }
            }
            let writes = props.writes.get();
            *props.lock_pin() = Some(Pin { writes, keys: pages.keys.clone(), index, name });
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
            self.settle();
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
