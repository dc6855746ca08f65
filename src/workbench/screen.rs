//! What is on the screen: the groups that have panels, and the dividers between them.

use std::sync::Arc;

use super::{
    layout::{Divider, Rect, WHOLE, WorkbenchGroup},
    panels::{Panel, Panels},
    placement::Placed,
};
use crate::attached::css::Number;

#[derive(Clone, PartialEq)]
pub(super) struct ShownGroup {
    /// Stays the same through edits, so that the group keeps its row of tabs.
    pub id: u64,
    pub rect: Rect,
    pub keys: Vec<u64>,
    pub selected: u64,
    pub is_maximized: bool,
    /// Whether another group is maximized.
    pub is_covered: bool,
}

/// Where a panel's group is, and whether the panel is visible.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Place {
    pub rect: Rect,
    pub is_shown: bool,
}

#[derive(PartialEq)]
pub(super) struct Screen {
    pub panels: Arc<Panels>,
    pub groups: Vec<ShownGroup>,
    pub dividers: Vec<Divider>,
    pub is_compact: bool,
    /// The index of each panel's group, in the order of [`Panels::list`].
    group_indexes: Vec<usize>,
    last_id: u64,
}

impl Screen {
    /// With `compact`, all panels are one group, in which that panel is selected if it is there.
    /// Otherwise the selection is that of the maximized group, or else of the largest.
    pub fn new(placed: &Placed, compact: Option<&str>, previous: Option<&Self>) -> Self {
        let panels = placed.panels.clone();
        let mut tiling = placed.layout.tile(&|name| panels.has(name));
        let key_of = |name: &str| panels.named(name).map(|panel| panel.item.key());
        let has_maximized = tiling.groups.iter().any(WorkbenchGroup::is_maximized);
        let mut groups = Vec::new();
        for group in &tiling.groups {
            let mut keys = Vec::new();
            for name in group.panels() {
                keys.push(key_of(name).unwrap_or_default());
            }
            groups.push(ShownGroup {
                id: 0,
                rect: if group.is_maximized() { WHOLE } else { group.rect },
                keys,
                selected: key_of(group.selected()).unwrap_or_default(),
                is_maximized: group.is_maximized(),
                is_covered: has_maximized && !group.is_maximized(),
            });
        }
        if let Some(active) = compact
            && let Some(largest) = WorkbenchGroup::largest(&tiling.groups, &|group| {
                group.is_maximized() == has_maximized
            })
        {
            let mut keys = Vec::new();
            groups.iter().for_each(|group| keys.extend_from_slice(&group.keys));
            let selected = key_of(active).or(key_of(largest.selected())).unwrap_or_default();
            groups = vec![ShownGroup {
                id: 0,
                rect: WHOLE,
                keys,
                selected,
                is_maximized: false,
                is_covered: false,
            }];
        }
        if has_maximized || compact.is_some() {
            tiling.dividers.clear();
        }
        let last_id = assign_ids(&mut groups, previous);
        let mut group_indexes = vec![0; panels.list.len()];
        for (index, group) in groups.iter().enumerate() {
            for panel in group.keys.iter().filter_map(|key| panels.index_of_key(*key)) {
                group_indexes[panel] = index;
            }
        }
        Self {
            panels,
            groups,
            dividers: tiling.dividers,
            is_compact: compact.is_some(),
            group_indexes,
            last_id,
        }
    }

    pub fn group_index(&self, key: u64) -> Option<usize> {
        self.group_indexes.get(self.panels.index_of_key(key)?).copied()
    }

    pub fn group_of(&self, key: u64) -> Option<&ShownGroup> {
        self.groups.get(self.group_index(key)?)
    }

    pub fn selected_panel(&self, group: usize) -> Option<&Panel> {
        self.panels.with_key(self.groups.get(group)?.selected)
    }

    pub fn place_of(&self, key: u64) -> Option<Place> {
        let group = self.group_of(key)?;
        Some(Place { rect: group.rect, is_shown: group.selected == key && !group.is_covered })
    }
}

/// A group takes the id of the group that one of its panels was in. Returns the last id given out.
fn assign_ids(groups: &mut [ShownGroup], previous: Option<&Screen>) -> u64 {
    let (mut last_id, mut taken) = (previous.map_or(0, |screen| screen.last_id), Vec::new());
    // A panel that has just been moved is selected, so the other panels are asked first.
    for asks_selected in [false, true] {
        for group in groups.iter_mut().filter(|group| group.id == 0) {
            let keys = group.keys.iter().filter(|key| (**key == group.selected) == asks_selected);
            let mut old_ids = keys.filter_map(|key| Some(previous?.group_of(*key)?.id));
            group.id = old_ids.find(|id| !taken.contains(id)).unwrap_or(0);
            if group.id == 0 && asks_selected {
                last_id += 1;
                group.id = last_id;
            }
            taken.push(group.id);
        }
    }
    last_id
}

pub(super) fn percent(fraction: f64) -> String {
    format!("{}%", Number::nearest(fraction * 100.0))
}

/// The CSS that puts an element over `rect`. It uses no variables, which every descendant would inherit.
pub(super) fn styles_for(rect: Rect) -> [(&'static str, String); 4] {
    [
        ("inset-inline-start", percent(rect.x.start)),
        ("top", percent(rect.y.start)),
        ("width", percent(rect.x.size())),
        ("height", percent(rect.y.size())),
    ]
}
