//! Renders the bar of each group: its row of tabs, and its actions.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    commands,
    labels::WorkbenchLabel,
    menu,
    model::Command,
    screen::ShownGroup,
    setters::{ACTIONS, ON_CLOSE, TITLE},
    state::State,
};
use crate::{
    attached::{Marks, Setter},
    dom::{self, Axis, DivKind, Root, keyed_list},
    overlay::ContextMenu,
    props::Cached,
    tabs::{
        TabsPart,
        tab_list::{self, Header, Tab, TabSource, tab_id},
    },
};

const GROUPS: DivKind = DivKind { role: "none", attribute: ("data-attached-part", "groups") };
const BAR: DivKind = DivKind { role: "none", attribute: ("data-attached-part", "bar") };
const ACTIONS_BOX: DivKind = DivKind { role: "none", attribute: ("data-attached-part", "actions") };

type DynamicView = Box<dyn FnMut() -> AnyView + Send>;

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
        let children = untrack(|| self.state.children());
        let (panel, item) = (children.panels.with_key(key)?, children.item(key)?.current());
        Some(Tab {
            header: item.get(&TITLE).unwrap_or_else(|| Header::Text(panel.name.clone())),
            page_id: item.id().map(str::to_owned),
            is_selected,
            is_disabled: false,
            closer: item.get(&ON_CLOSE),
        })
    }

    fn select(&self, key: u64) {
        if let Some(panel) = untrack(|| self.state.screen()).panels.with_key(key) {
            self.state.update(&|model| model.select(&panel.name));
        }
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

pub(super) fn render(state: Arc<State>) -> AnyView {
    let [for_ids, for_marks] = [(); 2].map(|()| state.clone());
    let marks = Marks::on_element(move |marks| {
        if for_marks.screen().groups.is_empty() {
            marks.attribute("data-attached-empty", "");
        }
    });
    let ids = move || for_ids.screen().groups_with_tabs().map(|group| group.id).collect();
    let bars = keyed_list(Box::new(ids), Box::new(move |id| bar(state.clone(), id)));
    GROUPS.render(Root::of(marks), bars)
}

fn bar(state: Arc<State>, id: u64) -> AnyView {
    let for_group = state.clone();
    let group = Cached::new(move |last: Option<&Option<ShownGroup>>| {
        let screen = for_group.screen();
        screen.group(id).filter(|group| group.selected.is_some()).cloned().or_else(|| last?.clone())
    });
    let for_marks = group.clone();
    let marks = Marks::on_element(move |marks| {
        let Some(group) = &*for_marks.read() else { return };
        marks.style("inset-inline-start", group.area.start(Axis::X));
        marks.style("top", group.area.start(Axis::Y)).style("width", group.area.size(Axis::X));
        if group.is_covered {
            marks.attribute("data-attached-covered", "");
        }
    });
    let content = dom::pair(tabs(state.clone(), group.clone()), actions(state, group));
    BAR.render(Root::of(marks), content)
}

fn tabs(state: Arc<State>, group: Cached<Option<ShownGroup>>) -> AnyView {
    let source = GroupTabs { state: state.clone(), tabs: tabs_of(group.clone()) };
    let marks = Marks::on_element(move |marks| {
        let (Some(group), children) = (&*group.read(), state.children()) else { return };
        if let Some(panel) = group.selected.and_then(|key| children.panels.with_key(key)) {
            // The label counts if the tab has only an icon.
            marks.attribute("aria-labelledby", tab_id(&panel.id));
            marks.attribute("aria-label", panel.name.clone());
        }
        for (name, is_on) in
            [("data-active", group.is_active), ("data-maximized", group.is_maximized)]
        {
            if is_on {
                marks.attribute(name, "");
            }
        }
    });
    tab_list::render(Arc::new(source), marks)
}

/// The result follows `group` through an effect. If it were a memo of `group`, Leptos would visit every tab
/// several times for each step of a splitter, only to find that it has not changed.
fn tabs_of(group: Cached<Option<ShownGroup>>) -> Cached<Keys> {
    let current = move || group.get().map(|group| (group.keys, group.selected)).unwrap_or_default();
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

/// The selected panel's actions, and the button that restores a maximized group.
fn actions(state: Arc<State>, group: Cached<Option<ShownGroup>>) -> AnyView {
    let (for_content, for_group) = (state.clone(), group.clone());
    let content = Cached::new(move |_| {
        let (group, children) = (for_group.read(), for_content.children());
        let Some(group) = &*group else { return (None, false) };
        let item = group.selected.and_then(|key| children.item(key));
        (item.and_then(|item| item.get(&ACTIONS)), group.is_maximized)
    });
    let view: DynamicView = Box::new(move || {
        let (own, is_maximized) = content.get();
        let mut views: Vec<AnyView> = own.into_iter().map(IntoAny::into_any).collect();
        if is_maximized {
            views.push(restore_button(state.clone(), group.clone()));
        }
        if views.is_empty() {
            return ().into_any();
        }
        ACTIONS_BOX.render(Root::new(), dom::sequence(views))
    });
    view.into_any()
}

fn restore_button(state: Arc<State>, group: Cached<Option<ShownGroup>>) -> AnyView {
    let text = state.text(WorkbenchLabel::Restore);
    let mut root = Root::new();
    root.on("click", move |_| {
        if let Some(key) = untrack(|| group.get()).and_then(|group| group.selected) {
            commands::run(Command::Restore, key, &state);
        }
    });
    view! { <button type="button" data-attached-part="restore" {..root}>{text}</button> }.into_any()
}
