//! Reads the setters on the children.

use std::sync::Arc;

use super::{
    layout::checked_size,
    model::{Panel, Panels},
    setters::{DOCK, MIN_SIZE, PANEL, PLACEHOLDER, SIZE, TITLE},
};
use crate::{attached::Item, dom::PerAxis, page::warn, props::Dock, tabs::tab_list::Header};

#[derive(PartialEq)]
pub(super) struct ChildList {
    pub panels: Arc<Panels>,
    /// In the order of [`Panels::list`].
    pub items: Vec<Item>,
    /// The keys of the placeholders.
    pub placeholders: Vec<u64>,
}

impl ChildList {
    pub fn new(all: Vec<Item>) -> Self {
        let (mut panels, mut items, mut placeholders) = (Panels::default(), Vec::new(), Vec::new());
        for item in all {
            // A value-only child has no id, and nothing to show.
            let Some(id) = item.id() else { continue };
            let name = item.get(&PANEL);
            if name.is_none() && item.get(&PLACEHOLDER).is_some() {
                placeholders.push(item.key());
                continue;
            }
            let min_size = item.get(&MIN_SIZE).unwrap_or_default();
            panels.push(Panel {
                name: unused_name(name.unwrap_or_else(|| fallback_name(&item)), &panels),
                key: item.key(),
                id: id.to_owned(),
                side: item.get(&DOCK).filter(|side| *side != Dock::Fill),
                size: item.get(&SIZE).and_then(|size| checked_size(size, "Workbench::size")),
                min_size: PerAxis::from_fn(|axis| checked_minimum(min_size[axis])),
            });
            items.push(item);
        }
        panels.has_placeholder = !placeholders.is_empty();
        Self { panels: Arc::new(panels), items, placeholders }
    }

    pub fn item(&self, key: u64) -> Option<&Item> {
        self.items.get(self.panels.index_of_key(key)?)
    }
}

fn checked_minimum(size: f64) -> f64 {
    if size >= 0.0 && size.is_finite() {
        return size;
    }
    warn(format_args!("{size} is not a Workbench::min_size, so 0 is used. Give 0 or more pixels."));
    0.0
}

fn unused_name(wanted: String, panels: &Panels) -> String {
    if !panels.has(&wanted) {
        return wanted;
    }
    warn(format_args!(
        "two children have Workbench::panel({wanted:?}), so the later one gets a number after its \
         key. Give each its own."
    ));
    (2_usize..)
        .map(|number| format!("{wanted} ({number})"))
        .find(|name| !panels.has(name))
        .unwrap_or_default()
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
