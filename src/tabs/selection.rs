//! Which page shows. The app speaks of an index or a name, but the selection belongs to a page.

use std::{collections::HashMap, sync::Arc};

use leptos::prelude::*;

use super::pages::{Pages, outward};
use crate::{
    attached::{Item, warn},
    dom::{self, Lifetime},
    props::Bound,
};

#[derive(Clone, Copy)]
pub(super) struct Selection {
    pages: Memo<Pages>,
    writes: Memo<Writes>,
    shown: Memo<Option<u64>>,
    props: StoredValue<Arc<Props>>,
    pin: StoredValue<Option<Pin>>,
}

struct Props {
    index: Bound<usize>,
    name: Option<Bound<String>>,
    /// What shows while `name` is that of no page.
    first_index: usize,
    names: ArcMemo<HashMap<String, usize>>,
    can_select: Option<Callback<usize, bool>>,
}

/// Counts the writes to `selected` and `selected_key`, also of the same value. The latest wins.
#[derive(Clone, Copy, PartialEq)]
struct Writes {
    counts: [usize; 2],
    is_by_name: bool,
}

/// Ties the selection to a page, until a prop is written again.
struct Pin {
    writes: Writes,
    /// The pages as they were, which says who inherits if that one goes.
    keys: Arc<[u64]>,
    /// What the app was told. One that refuses it, or takes its time, is not told again.
    index: usize,
    name: String,
}

fn count_writes(read: Box<dyn Fn() + Send + Sync>) -> ArcMemo<usize> {
    ArcMemo::new(move |before: Option<&usize>| {
        read();
        before.map_or(0, |count| count.wrapping_add(1))
    })
}

impl Props {
    /// The index that the app asks for, or else the name that no page has.
    fn asked(&self, writes: Writes) -> Result<usize, String> {
        match self.name.as_ref().filter(|_| writes.is_by_name).map(Bound::get_untracked) {
            Some(name) if name.is_empty() => Ok(self.first_index),
            Some(name) => self.names.read().get(&name).copied().ok_or(name),
            None => Ok(self.index.get_untracked()),
        }
    }
}

impl Selection {
    pub fn new(
        items: Signal<Vec<Item>>,
        index: Bound<usize>,
        name: Option<Bound<String>>,
        can_select: Option<Callback<usize, bool>>,
        lifetime: &Lifetime,
    ) -> Self {
        let pages = Memo::new(move |_| Pages::new(items.try_get().unwrap_or_default()));
        let names = ArcMemo::new(move |_| pages.try_with(Pages::names).unwrap_or_default());
        let (for_index, for_name, has_name) = (index.clone(), name.clone(), name.is_some());
        let counters = [
            count_writes(Box::new(move || _ = for_index.get())),
            count_writes(Box::new(move || _ = for_name.as_ref().map(Bound::get))),
        ];
        let writes = Memo::new(move |before: Option<&Writes>| {
            let counts = [counters[0].get(), counters[1].get()];
            Writes { counts, is_by_name: before.map_or(has_name, |it| it.counts[1] != counts[1]) }
        });
        let first_index = index.get_untracked();
        let props =
            StoredValue::new(Arc::new(Props { index, name, first_index, names, can_select }));
        let pin = StoredValue::new(None::<Pin>);
        let shown = Memo::new(move |_| {
            let (writes, pin) = (writes.try_get()?, pin.try_read_value()?);
            let index = props.try_get_value()?.asked(writes).unwrap_or(first_index);
            let heirs = (pin.iter().filter(|pin| pin.writes == writes))
                .flat_map(|pin| outward(pin.index, pin.keys.len()).map(|at| pin.keys[at]));
            pages.try_read()?.choose(heirs, index)
        });
        let selection = Self { pages, writes, shown, props, pin };

        let mut has_run = false;
        let keep_settled = move || {
            // `shown` comes last. Leptos misses a change in a memo that an earlier source reads.
            pages.track();
            writes.track();
            shown.track();
            if !std::mem::replace(&mut has_run, true) || selection.is_pinned() {
                selection.settle();
            } else {
                // An app that adds a page and selects it means the list that is still on its way.
                let settle = dom::under_owner(move || _ = selection.settle());
                dom::next_task(settle);
            }
        };
        lifetime.with(|| dom::effect(Box::new(keep_settled)));
        selection
    }

    fn is_pinned(self) -> bool {
        let writes = self.writes.try_get_untracked();
        self.pin.try_with_value(|pin| pin.as_ref().map(|pin| pin.writes) == writes) == Some(true)
    }

    /// Pins the page that shows, and tells the props its index and name.
    fn settle(self) -> Option<()> {
        untrack(|| {
            let (is_pinned, props) = (self.is_pinned(), self.props.try_get_value()?);
            if cfg!(debug_assertions) {
                props.names.with(|_| ());
            }
            if !is_pinned && !self.check()? {
                return None;
            }
            // With no page, as while a fallback shows, the pin waits for the pages to come back.
            let index = self.index_of(self.shown.try_get()??)?;
            let (keys, name) = self.pages.try_with(|it| (it.keys.clone(), it.name_at(index)))?;
            let told = self.pin.try_with_value(|pin| {
                let pin = pin.as_ref().filter(|_| is_pinned)?;
                Some([pin.index == index, pin.name == name])
            })?;
            let [knows_index, knows_name] = told.unwrap_or_default();
            // An empty name stands for the first page, and stays out of the app's URL.
            let is_by_name = self.writes.try_get()?.is_by_name;
            if !knows_index && props.index.get() != index {
                props.index.set(index);
            }
            if let Some(prop) = props.name.as_ref().filter(|_| !knows_name)
                && prop.get() != name
                && !(prop.get().is_empty() && (is_by_name || is_pinned))
            {
                prop.set(name.clone());
            }
            self.pin.set_value(Some(Pin { writes: self.writes.try_get()?, keys, index, name }));
            Some(())
        })
    }

    /// Whether the page that the app asks for is there. Warns if there are pages, but not that one.
    pub fn check(self) -> Option<bool> {
        let count = self.pages.try_with_untracked(|pages| pages.list.len())?;
        match untrack(|| Some(self.props.try_get_value()?.asked(self.writes.try_get()?)))? {
            Ok(index) if index < count => return Some(true),
            _ if count == 0 => {}
            Ok(index) => warn(format_args!(
                "Tabs has no page {index}, so the last one shows. `selected` counts from 0."
            )),
            Err(name) => warn(format_args!(
                "Tabs has no page with the key {name:?}, so the first one shows. Give a page that Tabs::key."
            )),
        }
        Some(false)
    }

    /// As the user asks for it.
    pub fn select(self, key: u64) -> Option<()> {
        untrack(|| {
            let (index, props) = (self.index_of(key)?, self.props.try_get_value()?);
            let may = |ask: Callback<usize, bool>| ask.try_run(index) == Some(true);
            if self.shown() != Some(key) && !props.can_select.is_none_or(may) {
                return None;
            }
            // Asking may have changed the pages.
            let index = self.index_of(key)?;
            let name = self.pages.try_read()?.name_at(index);
            match &props.name {
                Some(prop) if props.names.read().get(&name) == Some(&index) => prop.set(name),
                _ => props.index.set(index),
            }
            self.settle()
        })
    }

    /// The identity of the page that shows, tracked.
    pub fn shown(self) -> Option<u64> {
        self.shown.try_get()?
    }

    pub fn pages(self) -> Vec<Item> {
        self.pages.try_with(|pages| pages.list.clone()).unwrap_or_default()
    }

    pub fn index_of(self, key: u64) -> Option<usize> {
        self.pages.try_read()?.index_of.get(&key).copied()
    }

    pub fn key_at(self, index: usize) -> Option<u64> {
        self.pages.try_read_untracked()?.keys.get(index).copied()
    }

    pub fn page(self, key: u64) -> Option<Item> {
        self.pages.try_read()?.list.get(self.index_of(key)?).cloned()
    }
}
