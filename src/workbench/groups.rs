//! Renders a row of tabs for each group, and a separator for each divider.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    labels::WorkbenchLabel,
    menu,
    resizing::Resize,
    screen::{ShownGroup, percent, styles_for},
    setters::{ON_CLOSE, TITLE},
    state::State,
};
use crate::{
    attached::{Marks, Setter, keyed_list},
    dom::{self, DivKind, OnElement},
    layout::splitter::handle,
    overlay::ContextMenu,
    props::Cached,
    tabs::{
        TabsPart,
        tab_list::{self, Header, Tab, TabSource},
    },
};

const SEPARATOR: DivKind = DivKind { role: "separator", attribute: ("data-attached", "splitter") };

/// The keys of a group's panels, and the selected one.
type Keys = (Vec<u64>, Option<u64>);

struct GroupTabs {
    state: Arc<State>,
    tabs: Cached<Keys>,
}

impl TabSource for GroupTabs {
    fn keys(&self) -> Vec<u64> {
        self.tabs.read().0.clone()
    }

    fn selected(&self) -> Option<u64> {
        self.tabs.read().1
    }

    fn tab(&self, key: u64) -> Option<Tab> {
        let is_selected = self.selected() == Some(key);
        let panel = untrack(|| self.state.screen()).panels.with_key(key)?.clone();
        let item = panel.item.current();
        Some(Tab {
            header: item.get(&TITLE).unwrap_or(Header::Text(panel.name)),
            page_id: item.id().map(str::to_owned),
            is_selected,
            is_disabled: false,
            closer: item.get(&ON_CLOSE),
        })
    }

    fn select(&self, key: u64) {
        untrack(|| self.state.screen())
            .panels
            .with_key(key)
            .inspect(|panel| self.state.select(&panel.name));
    }

    fn attributes(
        &self,
        part: TabsPart,
        key: u64,
        _: &Cached<Option<Tab>>,
        _: &[&str],
    ) -> Option<Setter> {
        let state = self.state.clone();
        (part == TabsPart::Tab).then(|| {
            ContextMenu::items(move || dom::sequence(menu::items(&state, key).unwrap_or_default()))
        })
    }
}

pub(super) fn tab_lists(state: Arc<State>) -> AnyView {
    let for_ids = state.clone();
    let ids = move || for_ids.screen().groups.iter().map(|group| group.id).collect();
    keyed_list(Box::new(ids), Box::new(move |id| tab_list(state.clone(), id)))
}

fn tab_list(state: Arc<State>, id: u64) -> AnyView {
    let for_group = state.clone();
    let group = Cached::new(move |last: Option<&Option<ShownGroup>>| {
        for_group
            .screen()
            .groups
            .iter()
            .find(|group| group.id == id)
            .cloned()
            .or_else(|| last?.clone())
    });
    let tabs = tabs_of(group.clone());
    let marks = Marks::on_element(move |marks| {
        let Some(group) = &*group.read() else { return };
        for (name, value) in
            styles_for(group.rect).into_iter().filter(|(name, _)| *name != "height")
        {
            marks.style(name, value);
        }
        if group.is_covered {
            marks.attribute("data-attached-covered", "");
        }
        if group.is_maximized {
            marks.attribute("data-maximized", "");
        }
    });
    tab_list::render(Arc::new(GroupTabs { state, tabs }), marks)
}

/// The result follows `group` through an effect. If it were a memo of `group`, Leptos would visit every tab
/// several times for each step of a splitter, only to find that it has not changed.
fn tabs_of(group: Cached<Option<ShownGroup>>) -> Cached<Keys> {
    let current =
        move || group.get().map(|group| (group.keys, Some(group.selected))).unwrap_or_default();
    let changed = ArcTrigger::new();
    let tabs = Cached::new({
        let (current, changed) = (current.clone(), changed.clone());
        move |_| {
            changed.track();
            untrack(&current)
        }
    });
    let shown = tabs.clone();
    dom::effect(Box::new(move || {
        if current() != *untrack(|| shown.read()) {
            changed.notify();
        }
    }));
    tabs
}

pub(super) fn separators(state: Arc<State>) -> AnyView {
    let for_indexes = state.clone();
    let indexes = move || (0..for_indexes.screen().dividers.len() as u64).collect();
    keyed_list(Box::new(indexes), Box::new(move |index| separator(state.clone(), index as usize)))
}

fn separator(state: Arc<State>, index: usize) -> AnyView {
    let marks = Marks::on_element(move |marks| {
        marks.attribute("tabindex", "0");
        let screen = state.screen();
        let Some(resize) = Resize::new(&screen, index, state.size()) else { return };
        let (axis, [_, after]) = (resize.divider.axis, resize.divider.sides);
        marks
            .style("inset-inline-start", percent(after.x.start))
            .style("top", percent(after.y.start));
        marks.style(axis.pick("height", "width"), percent(after[axis.other()].size()));
        marks.attribute("aria-orientation", axis.pick("vertical", "horizontal"));
        marks.attribute("aria-label", state.text(WorkbenchLabel::Resize));
        for (name, pixels) in
            [("aria-valuemin", -1e9), ("aria-valuenow", 0.0), ("aria-valuemax", 1e9)]
        {
            marks.attribute(name, ((resize.share_after(pixels) * 100.0 + 0.5) as u32).to_string());
        }
        let controlled = screen.selected_panel(resize.divider.groups[0].start);
        if let Some(id) = controlled.and_then(|panel| panel.item.id()) {
            marks.attribute("aria-controls", id.to_owned());
        }
    });
    let connect =
        OnElement::new(|element| dom::hold(move || Some(handle::narrow_for_mouse(&element))));
    SEPARATOR.render(marks, connect, ().into_any())
}
