//! All that a Workbench knows, as plain data. Each event is a method, and nothing here touches the DOM.
//!
//! A panel that the layout names is *absent* if no child has its key. It is *shown* if it is there and
//! not hidden, so that it has a tab. It is *in sight* if that tab is selected and no other group is
//! maximized. A *tool* is a panel with a `dock` side, and any other is a *document*.

mod arrivals;
mod center;
mod commands;
mod panels;
mod placement;
mod selection;
mod sides;
mod sizes;
#[cfg(test)]
mod tests;

use std::{mem::take, sync::Arc};

pub use self::{
    commands::{Command, WorkbenchEdit},
    panels::{Panel, Panels},
    sizes::{Size, range_of},
};
use super::layout::{Group, History, Intent, Tiling, WorkbenchLayout};

/// How many absent panels keep their place.
const REMEMBERED_PANELS: usize = 256;

#[derive(Clone, Default)]
pub struct Model {
    /// Names every panel that is there.
    pub layout: WorkbenchLayout,
    pub panels: Arc<Panels>,
    pub size: Size,
    pub is_compact: bool,
    /// The panel that the app has asked to put the keyboard's focus in, until the browser has done so.
    pub focus_request: Option<String>,
    /// The panels that have been used, the latest last.
    recent: Vec<String>,
    /// The absent panels that were there before, the earliest to close first.
    closed: Arc<Panels>,
    openings: Vec<selection::Opening>,
    has_had_input: bool,
    /// The panels that the app has asked to see. A handler can also open panels, which arrive a moment
    /// later, so a request holds until [`settle`](Self::settle), or until its panel is there.
    requested: Vec<String>,
    /// For the same reason, this holds from when the app gives a new layout until `settle`.
    new_layout: Option<NewLayout>,
}

#[derive(Clone, Copy, PartialEq)]
enum NewLayout {
    /// It names no panel, so the setters make the layout.
    Empty,
    WithPanels,
}

impl Model {
    pub fn new(layout: WorkbenchLayout, panels: Arc<Panels>) -> Self {
        let mut model = Self { panels, ..Self::default() };
        model.load_layout(layout);
        model
    }

    /// Takes a layout from storage, or the first one.
    pub fn load_layout(&mut self, mut layout: WorkbenchLayout) {
        for name in take(&mut layout.in_use).iter().take(REMEMBERED_PANELS).rev() {
            self.note_use(name);
        }
        self.layout = layout;
        self.openings.clear();
        self.mark_center();
        // With no panel yet, those that the layout names may all be loading.
        if !self.panels.list.is_empty() {
            self.forget_oldest();
        }
        self.place_new_panels(None);
        self.show_requested();
        self.finish();
    }

    /// The app has set another layout. A panel that it opens along with it is as that layout has it.
    pub fn replace_layout(&mut self, layout: WorkbenchLayout) {
        let (has_panels, intents) = (layout.root.has_panel(&|_| true), layout.history.intents());
        self.load_layout(layout);
        self.new_layout = Some(if has_panels { NewLayout::WithPanels } else { NewLayout::Empty });
        self.follow_intents(intents);
    }

    /// The app has edited the layout.
    pub fn edit_layout(&mut self, layout: WorkbenchLayout, mut intents: Vec<Intent>) {
        let before = self.clone();
        self.layout = layout;
        self.correct_toggles(&mut intents, &before);
        self.layout.in_use.clear();
        self.new_layout = self.new_layout.and(Some(NewLayout::WithPanels));
        self.mark_center();
        self.place_new_panels(before.active_document());
        self.follow_intents(intents);
        self.follow_selections(&before);
        self.finish();
    }

    /// A layout does not know which of its panels are absent, or that a phone shows only one.
    fn correct_toggles(&mut self, intents: &mut [Intent], before: &Self) {
        if let [Intent::Toggle(name, hides)] = intents
            && *hides != before.can_be_seen(name)
        {
            *hides = !*hides;
            self.layout.set_group_hidden(name, *hides);
        }
        if intents.iter().any(|intent| matches!(intent, Intent::Toggle(_, true))) {
            // A closed panel of that group must show when it opens again.
            self.layout.hidden.retain(|it| self.panels.has(it) || before.layout.is_hidden(it));
        }
    }

    /// Puts the panels in use that edits of the layout have selected. A later edit may have covered one again.
    pub fn follow_intents(&mut self, intents: Vec<Intent>) {
        let mut requested = take(&mut self.requested);
        for intent in intents {
            match intent {
                Intent::Show(name) => requested.push(name),
                Intent::Focus(name) | Intent::Toggle(name, false) => {
                    self.focus_request = Some(name.clone());
                    requested.push(name);
                }
                Intent::Toggle(_, true) => {}
            }
        }
        for name in requested {
            if self.in_sight().contains(&name.as_str()) {
                self.note_use(&name);
            } else if self.panels.has(&name) {
                continue;
            }
            self.requested.push(name);
        }
    }

    /// The app has written `name` to `active` or `active_document`.
    pub fn request(&mut self, name: &str) {
        let before = self.clone();
        self.requested.retain(|other| other != name);
        self.requested.push(name.to_owned());
        self.show(name);
        self.follow_selections(&before);
        self.finish();
    }

    /// All that the app did in one go has arrived.
    pub fn settle(&mut self) {
        self.new_layout = None;
        self.requested.retain(|name| !self.panels.has(name));
        let is_possible = |name: &String| !self.panels.has(name) || self.can_be_seen(name);
        self.focus_request = self.focus_request.clone().filter(is_possible);
    }

    /// The key of the panel that should get the keyboard's focus now.
    pub fn panel_to_focus(&self) -> Option<u64> {
        let name = self.focus_request.as_ref().filter(|name| self.can_be_seen(name))?;
        Some(self.panels.named(name)?.key)
    }

    pub fn is_settled(&self) -> bool {
        self.new_layout.is_none() && !self.requested.iter().any(|name| self.panels.has(name))
    }

    /// Whether the app has asked for this panel, and it is not there yet.
    pub fn is_waiting_for(&self, name: &str) -> bool {
        !self.panels.has(name) && self.requested.iter().any(|other| other == name)
    }

    /// The user has pressed something, anywhere on the page.
    pub fn note_input(&mut self) {
        self.has_had_input = true;
        self.finish();
    }

    /// The layout with what else a reload must bring back.
    pub fn stored_layout(&self) -> WorkbenchLayout {
        let mut layout = self.layout.clone();
        let unused =
            Self { layout: layout.clone(), panels: self.panels.clone(), ..Self::default() };
        let in_use = [self.active(), self.active_document()];
        if in_use != [unused.active(), unused.active_document()] {
            layout.in_use.extend(in_use.into_iter().flatten().map(str::to_owned));
            layout.in_use.dedup();
        }
        // After a reload, a panel that the user opens again would look like one that was slow to load.
        for panel in &self.closed.list {
            layout.set_hidden(&panel.name, false);
        }
        layout.prints_center |= !layout.root.has_panel(&|name| !self.is_tool(name));
        layout
    }

    pub fn is_shown(&self, name: &str) -> bool {
        self.panels.has(name) && !self.layout.is_hidden(name)
    }

    fn has_tabs(&self, group: &Group) -> bool {
        group.has_panel(&|name| self.is_shown(name))
    }

    fn takes_room(&self, group: &Group) -> bool {
        self.has_tabs(group) || group.is_center && self.panels.has_placeholder
    }

    /// The index of the largest group that takes room and passes `test`.
    fn largest_group(&self, test: &dyn Fn(&Group) -> bool) -> Option<usize> {
        let groups = self.layout.root.groups();
        let tiling = Tiling::by_weights(&self.layout.root, &|_, group| self.takes_room(group));
        tiling.largest(&|index| test(groups[index]))
    }

    fn group_index(&self, name: &str) -> Option<usize> {
        self.layout.root.groups().iter().position(|group| group.position(name).is_some())
    }

    /// The panel as it is, or as it was when it closed.
    fn known(&self, name: &str) -> Option<&Panel> {
        self.panels.named(name).or_else(|| self.closed.named(name))
    }

    pub fn is_tool(&self, name: &str) -> bool {
        self.known(name).is_some_and(|panel| panel.side.is_some())
    }

    /// Ends an event that may have changed the layout.
    fn finish(&mut self) {
        self.mark_center();
        self.layout.prints_center = self.panels.has_placeholder;
        self.layout.history = History::default();
        if self.has_had_input {
            self.keep_active();
        }
    }
}
