//! What is on the screen: the groups that take room, and the dividers between them.

use std::{ops::Range, sync::Arc};

use super::{
    area::Area,
    layout::{Divider, Rect},
    model::{Model, Panel, Panels, Size},
};
use crate::dom::PerAxis;

#[derive(Clone, PartialEq)]
pub(super) struct ShownGroup {
    /// Stays the same through edits, so that the group keeps its row of tabs and a drag its target.
    pub id: u64,
    pub area: Area,
    pub keys: Vec<u64>,
    /// `None` for the center while it shows the placeholder.
    pub selected: Option<u64>,
    pub is_maximized: bool,
    /// Whether another group is maximized.
    pub is_covered: bool,
    /// Whether it shows the panel in use.
    pub is_active: bool,
    /// The panel whose actions are beside the tabs.
    pub actions_of: Option<u64>,
    /// Whether this has the tools of a compact Workbench that has documents too.
    pub is_bottom_bar: bool,
}

#[derive(Clone, PartialEq)]
pub(super) struct ShownDivider {
    /// Stays the same while the divider lies between the same groups.
    pub id: u64,
    pub divider: Divider,
}

impl ShownDivider {
    /// The groups on each side, as indexes into [`Screen::groups`].
    pub fn groups(&self) -> [Range<usize>; 2] {
        self.divider.sides().map(|side| side.tiles.clone())
    }
}

/// Where a child is.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Place {
    /// That of its group, with the row of tabs.
    pub area: Area,
    pub is_in_sight: bool,
    /// Whether it has the whole Workbench for now, because its group is maximized or compact.
    pub is_enlarged: bool,
    pub is_above_bottom_bar: bool,
}

#[derive(PartialEq)]
pub(super) struct Screen {
    pub panels: Arc<Panels>,
    pub groups: Vec<ShownGroup>,
    pub dividers: Vec<ShownDivider>,
    pub size: Size,
    pub is_compact: bool,
    room_for_pixels: PerAxis<f64>,
    /// The index of each panel's group, in the order of [`Panels::list`].
    group_indexes: Vec<Option<usize>>,
    last_id: u64,
}

impl Screen {
    pub fn new(model: &Model, previous: Option<&Self>) -> Self {
        let (tiling, is_measured) = (model.tiling(), model.size.is_measured());
        let mut screen = Self {
            panels: model.panels.clone(),
            groups: Vec::new(),
            dividers: Vec::new(),
            size: model.size,
            is_compact: model.is_compact,
            room_for_pixels: if is_measured { PerAxis::default() } else { tiling.room_for_pixels },
            group_indexes: vec![None; model.panels.list.len()],
            last_id: previous.map_or(0, |previous| previous.last_id),
        };
        let key_of = |name: &str| model.panels.named(name).map(|panel| panel.key);
        let (all, active) = (model.layout.root.groups(), model.active().and_then(key_of));
        for tile in &tiling.tiles {
            let group = all[tile.group];
            let shown = group.panels.iter().filter(|name| model.is_shown(name));
            let selected = model.selected_in(group).and_then(key_of);
            let is_maximized = group.is_maximized && selected.is_some();
            screen.groups.push(ShownGroup {
                id: 0,
                area: if is_maximized { Area::WHOLE } else { screen.area_of(tile.rect) },
                keys: shown.filter_map(|name| key_of(name)).collect(),
                selected,
                is_maximized,
                is_covered: false,
                is_active: selected.is_some() && selected == active,
                actions_of: selected,
                is_bottom_bar: false,
            });
        }
        if model.is_compact {
            screen.make_compact(model, active);
        }
        let has_maximized = screen.groups.iter().any(|group| group.is_maximized);
        for (index, group) in screen.groups.iter_mut().enumerate() {
            group.is_covered = has_maximized && !group.is_maximized;
            for panel in group.keys.iter().filter_map(|key| model.panels.index_of_key(*key)) {
                screen.group_indexes[panel] = Some(index);
            }
        }
        screen.assign_group_ids(previous);
        if !has_maximized && !model.is_compact {
            screen.add_dividers(tiling.dividers, previous);
        }
        screen
    }

    /// Joins the groups into a row of documents and a row of tools. Only the one with the active panel shows a panel.
    fn make_compact(&mut self, model: &Model, active: Option<u64>) {
        let is_tool = |key: &u64| model.panels.with_key(*key).is_some_and(|it| it.side.is_some());
        let all = self.groups.iter().flat_map(|group| &group.keys).copied();
        let (tools, documents): (Vec<u64>, Vec<u64>) = all.partition(is_tool);
        if active.is_none() {
            // There is at most the placeholder.
            return;
        }
        self.groups.clear();
        let last_tool = model.used_last(&|name| model.is_tool(name) && model.is_shown(name));
        for (keys, last) in [(documents, model.active_document()), (tools, last_tool)] {
            let Some(&first) = keys.first() else { continue };
            let last = last.and_then(|name| model.panels.named(name)).map_or(first, |it| it.key);
            let is_active = active.is_some_and(|active| keys.contains(&active));
            let is_bottom_bar = !self.groups.is_empty();
            self.groups.push(ShownGroup {
                id: 0,
                area: Area::WHOLE,
                keys,
                selected: if is_active { active } else { Some(last) },
                is_maximized: false,
                is_covered: false,
                is_active,
                actions_of: active.filter(|_| !is_bottom_bar),
                is_bottom_bar,
            });
        }
    }

    pub fn bottom_bar(&self) -> Option<&ShownGroup> {
        self.groups.last().filter(|group| group.is_bottom_bar)
    }

    /// Whether `group` shows its selected panel, if it is not covered.
    pub fn shows_selected(&self, group: &ShownGroup) -> bool {
        group.is_active || self.bottom_bar().is_none()
    }

    /// A group takes the id of the group that one of its panels was in.
    fn assign_group_ids(&mut self, previous: Option<&Self>) {
        let mut taken = Vec::new();
        // A panel that has just been moved is selected, so the other panels are asked first.
        for asks_selected in [false, true] {
            for group in self.groups.iter_mut().filter(|group| group.id == 0) {
                let is_asked = |key: &&u64| (Some(**key) == group.selected) == asks_selected;
                let keys = group.keys.iter().filter(is_asked);
                let mut old_ids = keys.filter_map(|key| Some(previous?.group_of(*key)?.id));
                group.id = old_ids.find(|id| !taken.contains(id)).unwrap_or(0);
                taken.push(group.id);
            }
        }
        // Otherwise it takes that of a group that was in its very place, as when the placeholder gives way.
        for group in self.groups.iter_mut().filter(|group| group.id == 0) {
            let mut old_groups = previous.iter().flat_map(|previous| &previous.groups);
            let is_same_place = |old: &ShownGroup| {
                old.area == group.area || old.selected.or(group.selected).is_none()
            };
            let old = old_groups.find(|old| is_same_place(old) && !taken.contains(&old.id));
            self.last_id += u64::from(old.is_none());
            group.id = old.map_or(self.last_id, |old| old.id);
            taken.push(group.id);
        }
    }

    /// A divider takes the id of one that had a group in common with it on each side.
    fn add_dividers(&mut self, dividers: Vec<Divider>, previous: Option<&Self>) {
        let mut unclaimed = previous.map(|previous| previous.dividers.clone()).unwrap_or_default();
        let old_indexes: Vec<Option<usize>> =
            self.groups.iter().map(|group| previous?.index_of_id(group.id)).collect();
        for divider in dividers {
            let is_same = |old: &ShownDivider| {
                let mut sides = divider.sides().into_iter().zip(old.groups());
                old.divider.axis == divider.axis
                    && sides.all(|(side, old)| {
                        old_indexes[side.tiles.clone()].iter().flatten().any(|at| old.contains(at))
                    })
            };
            let old = unclaimed.iter().position(is_same).map(|index| unclaimed.remove(index));
            self.last_id += u64::from(old.is_none());
            let id = old.map_or(self.last_id, |old| old.id);
            self.dividers.push(ShownDivider { id, divider });
        }
    }

    pub fn area_of(&self, rect: Rect) -> Area {
        Area { rect, room_for_pixels: self.room_for_pixels }
    }

    /// `None` for a panel that has no tab.
    pub fn group_index(&self, key: u64) -> Option<usize> {
        *self.group_indexes.get(self.panels.index_of_key(key)?)?
    }

    pub fn group_of(&self, key: u64) -> Option<&ShownGroup> {
        self.groups.get(self.group_index(key)?)
    }

    fn index_of_id(&self, id: u64) -> Option<usize> {
        self.groups.iter().position(|group| group.id == id)
    }

    pub fn group(&self, id: u64) -> Option<&ShownGroup> {
        self.groups.get(self.index_of_id(id)?)
    }

    pub fn groups_with_tabs(&self) -> impl Iterator<Item = &ShownGroup> {
        self.groups.iter().filter(|group| group.selected.is_some())
    }

    pub fn divider(&self, id: u64) -> Option<&ShownDivider> {
        self.dividers.iter().find(|divider| divider.id == id)
    }

    pub fn selected_panel(&self, group: &ShownGroup) -> Option<&Panel> {
        self.panels.with_key(group.selected?)
    }

    pub fn is_in_sight(&self, key: u64) -> bool {
        self.place_of(key).is_in_sight
    }

    pub fn place_of(&self, key: u64) -> Place {
        self.place_in(self.group_of(key), Some(key))
    }

    pub fn place_of_placeholder(&self) -> Place {
        self.place_in(self.groups.iter().find(|group| group.selected.is_none()), None)
    }

    fn place_in(&self, group: Option<&ShownGroup>, key: Option<u64>) -> Place {
        Place {
            area: group.map_or(Area::WHOLE, |group| group.area),
            is_in_sight: group.is_some_and(|group| {
                group.selected == key && !group.is_covered && self.shows_selected(group)
            }),
            is_above_bottom_bar: self.bottom_bar().is_some(),
            is_enlarged: group.is_some_and(|group| group.is_maximized || self.is_compact),
        }
    }
}
