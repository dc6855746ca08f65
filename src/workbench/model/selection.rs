//! Which panel each group shows, and which panel is in use.

use std::mem::take;

use super::{Model, REMEMBERED_PANELS};
use crate::workbench::layout::Group;

/// `panel` opened in front of `covered`, which is selected again when it goes.
#[derive(Clone)]
pub struct Opening {
    pub panel: String,
    covered: String,
}

impl Model {
    /// The user has chosen this panel's tab.
    pub fn select(&mut self, name: &str) {
        let before = self.clone();
        self.forget_requests();
        self.show(name);
        self.follow_selections(&before);
        self.finish();
    }

    /// The user has pressed something in this panel, or moved the focus there.
    pub fn use_panel(&mut self, name: &str) {
        if !self.is_compact && self.in_sight().contains(&name) {
            self.forget_requests();
            self.note_use(name);
        }
    }

    /// The panel in use: the one in sight that was used last. A compact Workbench shows it.
    pub fn active(&self) -> Option<&str> {
        let in_sight = self.in_sight();
        let is_in_sight = |name: &str| in_sight.contains(&name);
        self.used_last(&is_in_sight)
            .or_else(|| self.largest_selected(&|name| is_in_sight(name) && !self.is_tool(name)))
            .or_else(|| self.largest_selected(&is_in_sight))
    }

    /// The document that was used last, among those that no other document is in front of.
    pub fn active_document(&self) -> Option<&str> {
        let is_document = |name: &str| self.is_shown(name) && !self.is_tool(name);
        if let Some(active) = self.active().filter(|name| is_document(name)) {
            return Some(active);
        }
        let mut foremost = Vec::new();
        for group in self.layout.root.groups() {
            if let Some(nearest) = group.nearest_to_selected(&is_document) {
                let is_behind_tool = self.selected_in(group) != Some(nearest);
                let is_here = |name: &str| is_document(name) && group.position(name).is_some();
                let used = if is_behind_tool { self.used_last(&is_here) } else { None };
                foremost.push(used.unwrap_or(nearest));
            }
        }
        self.used_last(&|name| foremost.contains(&name))
            .or_else(|| self.largest_selected(&is_document))
            .or(foremost.first().copied())
    }

    /// The panel that `group` shows. `None` if it has no tabs.
    pub fn selected_in<'a>(&self, group: &'a Group) -> Option<&'a str> {
        group.nearest_to_selected(&|name| self.is_shown(name))
    }

    /// The panels in sight, if the Workbench is not compact.
    pub fn in_sight(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for group in self.layout.root.groups() {
            match self.selected_in(group) {
                Some(name) if group.is_maximized => return vec![name],
                name => names.extend(name),
            }
        }
        names
    }

    /// Like [`in_sight`](Self::in_sight), also for a compact Workbench.
    pub fn can_be_seen(&self, name: &str) -> bool {
        if self.is_compact { self.active() == Some(name) } else { self.in_sight().contains(&name) }
    }

    /// What the user does overrules what the app has asked for.
    pub(super) fn forget_requests(&mut self) {
        self.requested.clear();
        self.focus_request = None;
    }

    pub fn used_last(&self, test: &dyn Fn(&str) -> bool) -> Option<&str> {
        Some(self.recent.iter().rfind(|name| test(name))?)
    }

    fn largest_selected(&self, test: &dyn Fn(&str) -> bool) -> Option<&str> {
        let index = self.largest_group(&|group| self.selected_in(group).is_some_and(test))?;
        self.selected_in(self.layout.root.groups()[index])
    }

    pub(super) fn note_use(&mut self, name: &str) {
        self.recent.retain(|other| other != name);
        if self.recent.len() >= REMEMBERED_PANELS {
            self.recent.remove(0);
        }
        self.recent.push(name.to_owned());
    }

    /// A panel that is active only because its group is the largest stays so when a splitter moves.
    pub(super) fn keep_active(&mut self) {
        let in_use = [self.active(), self.active_document()].map(|name| name.map(str::to_owned));
        for name in in_use.into_iter().flatten() {
            if !self.recent.contains(&name) {
                self.recent.insert(0, name);
            }
        }
    }

    pub(super) fn show(&mut self, name: &str) {
        if self.panels.has(name) {
            self.layout.select(name);
            self.note_use(name);
        }
    }

    pub(super) fn show_requested(&mut self) {
        for name in self.requested.clone() {
            self.show(&name);
        }
    }

    /// Notes which panels have opened in front of others, and selects another where one has gone.
    pub(super) fn follow_selections(&mut self, before: &Self) {
        let were_selected: Vec<_> = before
            .layout
            .root
            .groups()
            .into_iter()
            .filter_map(|it| before.selected_in(it))
            .collect();
        let mut root = take(&mut self.layout.root);
        for group in root.groups_mut() {
            let previous = were_selected.iter().find(|name| group.position(name).is_some());
            if let Some(previous) = previous {
                self.follow_selection(group, previous, before);
            }
        }
        self.layout.root = root;
    }

    fn follow_selection(&mut self, group: &mut Group, previous: &str, before: &Self) {
        group.is_maximized &= self.has_tabs(group);
        let selected = group.panels[group.selected].clone();
        if !self.is_shown(&selected) {
            // Any other absent panel is only slow to load, and stays selected.
            if before.is_shown(&selected) || self.requested.contains(&selected) {
                let uncovered = self.uncovered_by(previous).and_then(|name| group.position(name));
                let neighbour = self.selected_in(group).and_then(|name| group.position(name));
                group.selected = uncovered.or(neighbour).unwrap_or(group.selected);
            }
        } else if !before.is_shown(&selected) {
            self.openings.retain(|opening| opening.panel != selected);
            if self.openings.len() >= REMEMBERED_PANELS {
                self.openings.remove(0);
            }
            self.openings.push(Opening { panel: selected, covered: previous.to_owned() });
        } else if selected != previous {
            self.openings.retain(|opening| group.position(&opening.panel).is_none());
        }
    }

    /// `name` if it is still shown, or else what it opened in front of, and so on.
    fn uncovered_by<'a>(&'a self, mut name: &'a str) -> Option<&'a str> {
        for opening in self.openings.iter().rev() {
            if opening.panel == name && !self.is_shown(name) {
                name = &opening.covered;
            }
        }
        self.is_shown(name).then_some(name)
    }
}
