//! What the model knows about the panels that are there.

use rustc_hash::FxHashMap;

use crate::{css::Number, dom::PerAxis, props::Dock};

#[derive(Clone, Default, PartialEq)]
pub struct Panel {
    /// Its key in the layout. In the Workbench's code, "key" alone is the key of its `Item`.
    pub name: String,
    pub key: u64,
    /// The HTML id of its element.
    pub id: String,
    /// `None` for a document.
    pub side: Option<Dock>,
    pub size: Option<Number>,
    pub min_size: PerAxis<f64>,
}

#[derive(Default)]
pub struct Panels {
    /// In the order of the DOM.
    pub list: Vec<Panel>,
    pub has_placeholder: bool,
    by_name: FxHashMap<String, usize>,
    by_key: FxHashMap<u64, usize>,
}

impl PartialEq for Panels {
    fn eq(&self, other: &Self) -> bool {
        self.list == other.list && self.has_placeholder == other.has_placeholder
    }
}

/// With this, two `Arc`s of the same panels are compared by their address alone.
impl Eq for Panels {}

impl Panels {
    /// No other panel may have its name.
    pub fn push(&mut self, panel: Panel) {
        self.by_name.insert(panel.name.clone(), self.list.len());
        self.by_key.insert(panel.key, self.list.len());
        self.list.push(panel);
    }

    pub fn has(&self, name: &str) -> bool {
        self.index_of_name(name).is_some()
    }

    /// The panel's index in [`list`](Self::list).
    pub fn index_of_name(&self, name: &str) -> Option<usize> {
        self.by_name.get(name).copied()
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
