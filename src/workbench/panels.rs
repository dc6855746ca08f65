//! The children that are panels, each with a key of its own.

use rustc_hash::FxHashMap;

use super::setters::{DOCK, MIN_SIZE, PANEL, TITLE};
use crate::{
    attached::{Item, warn},
    dom::Axis,
    props::Dock,
    tabs::tab_list::Header,
};

#[derive(Clone, PartialEq)]
pub(super) struct Panel {
    /// Its key in the layout. In this module's code, "key" alone is the key of its [`Item`].
    pub name: String,
    pub item: Item,
}

impl Panel {
    /// `None` for the center.
    pub fn side(&self) -> Option<Dock> {
        self.item.get(&DOCK).filter(|side| *side != Dock::Fill)
    }

    pub fn min_size(&self, axis: Axis) -> f64 {
        let size = self.item.get(&MIN_SIZE).map_or(0.0, |size| size[axis]);
        if size >= 0.0 && size.is_finite() {
            return size;
        }
        warn(format_args!(
            "{size} is not a Workbench::min_size, so 0 is used. Give 0 or more pixels."
        ));
        0.0
    }
}

#[derive(Default)]
pub(super) struct Panels {
    /// In the order of the DOM.
    pub list: Vec<Panel>,
    /// Indexes into `list`, sorted by name.
    by_name: Vec<usize>,
    by_key: FxHashMap<u64, usize>,
}

impl PartialEq for Panels {
    fn eq(&self, other: &Self) -> bool {
        self.list == other.list
    }
}

/// With this, two `Arc`s of the same panels are compared by their address alone.
impl Eq for Panels {}

impl Panels {
    pub fn new(items: Vec<Item>) -> Self {
        let mut panels = Self::default();
        // A value-only child has no id, and nothing to show.
        for item in items.into_iter().filter(|item| item.id().is_some()) {
            let name = panels.unused_name(item.get(&PANEL).unwrap_or_else(|| fallback_name(&item)));
            let (Ok(position) | Err(position)) = panels.search(&name);
            panels.by_name.insert(position, panels.list.len());
            panels.by_key.insert(item.key(), panels.list.len());
            panels.list.push(Panel { name, item });
        }
        panels
    }

    fn unused_name(&self, wanted: String) -> String {
        if !self.has(&wanted) {
            return wanted;
        }
        warn(format_args!(
            "two children have Workbench::panel({wanted:?}), so the later one gets a number after \
             its key. Give each its own."
        ));
        (2_usize..)
            .map(|number| format!("{wanted} ({number})"))
            .find(|name| !self.has(name))
            .unwrap_or_default()
    }

    fn search(&self, name: &str) -> Result<usize, usize> {
        self.by_name.binary_search_by(|index| self.list[*index].name.as_str().cmp(name))
    }

    pub fn has(&self, name: &str) -> bool {
        self.index_of_name(name).is_some()
    }

    /// The panel's index in [`list`](Self::list).
    pub fn index_of_name(&self, name: &str) -> Option<usize> {
        self.by_name.get(self.search(name).ok()?).copied()
    }

    pub fn index_of_key(&self, key: u64) -> Option<usize> {
        self.by_key.get(&key).copied()
    }

    pub fn named(&self, name: &str) -> Option<&Panel> {
        self.list.get(self.index_of_name(name)?)
    }

    pub fn with_key(&self, key: u64) -> Option<&Panel> {
        self.list.get(self.index_of_key(key)?)
    }
}

fn fallback_name(item: &Item) -> String {
    let name = match item.get(&TITLE) {
        Some(Header::Text(title)) => title,
        _ => "Panel".to_owned(),
    };
    warn(format_args!(
        "a child has Workbench setters but no key, so it is the panel {name:?}. Add Workbench::panel(key)."
    ));
    name
}
