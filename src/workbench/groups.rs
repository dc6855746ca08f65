//! Renders the bar of each group: its row of tabs, and its actions.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    commands,
    labels::WorkbenchLabel,
    menu,
    model::Command,
    screen::ShownGroup,
    setters::{ACTIONS, MENU_ITEMS, ON_CLOSE, TITLE},
    state::State,
};
use crate::{
    attached::{Item, Marks, Setter},
    dom::{self, Axis, Root, keyed_list},
    overlay::ContextMenu,
    props::Cached,
    tabs::{
        TabsPart,
        tab_list::{self, Header, Tab, TabSource, tab_id},
    },
};

type DynamicView = Box<dyn FnMut() -> AnyView + Send>;

/// What the tabs of a group depend on.
#[derive(Clone, Default, PartialEq)]
struct Row {
    keys: Vec<u64>,
    selected: Option<u64>,
    shows_selected: bool,
    is_compact: bool,
}

struct GroupTabs {
    state: Arc<State>,
    tabs: Cached<Row>,
}

impl TabSource for GroupTabs {
    fn keys(&self) -> Vec<u64> {
        self.tabs.read().keys.clone()
    }

    fn selected(&self) -> Option<u64> {
        self.tabs.read().selected
    }

    fn tab(&self, key: u64) -> Option<Tab> {
        let is_tab_stop = self.selected() == Some(key);
        let children = untrack(|| self.state.children());
        let (panel, item) = (children.panels.with_key(key)?, children.item(key)?.current());
        Some(Tab {
            header: item.get(&TITLE).unwrap_or_else(|| Header::Text(panel.name.clone())),
            page_id: item.id().map(str::to_owned),
            is_selected: is_tab_stop && self.tabs.read().shows_selected,
            is_tab_stop,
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
        let (state, for_items, row) = (self.state.clone(), self.state.clone(), self.tabs.clone());
        // A compact Workbench has no commands for the layout.
        let has_items = move || {
            let has_own = |it: &Item| it.get(&ON_CLOSE).is_some() || it.get(&MENU_ITEMS).is_some();
            !row.read().is_compact || for_items.children().item(key).is_some_and(has_own)
        };
        let items = move || menu::items(&state, key).unwrap_or_default();
        (part == TabsPart::Tab).then(|| ContextMenu::items(items).when(has_items))
    }
}

pub(super) fn render(state: Arc<State>) -> AnyView {
    let for_ids = state.clone();
    let for_marks = state.clone();
    let marks = Marks::on_element(move |marks| {
        marks.flag("data-attached-empty", for_marks.screen().groups.is_empty());
    });
    let ids = move || for_ids.screen().groups_with_tabs().map(|group| group.id).collect();
    let bars = keyed_list(Box::new(ids), Box::new(move |id| bar(state.clone(), id)));
    part("groups", marks, bars)
}

fn part(name: &'static str, marks: Setter, content: AnyView) -> AnyView {
    view! { <div data-attached-part=name role="none" {..marks}>{content}</div> }.into_any()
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
        marks.style("width", group.area.size(Axis::X));
        if group.is_bottom_bar {
            marks.attribute("data-bottom", "");
        } else {
            marks.style("top", group.area.start(Axis::Y));
        }
        marks.flag("data-attached-covered", group.is_covered);
    });
    let content = (tabs(state.clone(), group.clone()), actions(state, group));
    part("bar", marks, content.into_any())
}

fn tabs(state: Arc<State>, group: Cached<Option<ShownGroup>>) -> AnyView {
    let source = GroupTabs { state: state.clone(), tabs: tabs_of(state.clone(), group.clone()) };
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
            marks.flag(name, is_on);
        }
    });
    tab_list::render(Arc::new(source), marks)
}

/// The result follows `group` through an effect. If it were a memo of `group`, Leptos would visit every tab
/// several times for each step of a splitter, only to find that it has not changed.
fn tabs_of(state: Arc<State>, group: Cached<Option<ShownGroup>>) -> Cached<Row> {
    let current = move || {
        let screen = state.screen();
        group.get().map_or_else(Row::default, |group| Row {
            shows_selected: screen.shows_selected(&group),
            is_compact: screen.is_compact,
            keys: group.keys,
            selected: group.selected,
        })
    };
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
    let (for_own, for_actions, for_restore) = (state.clone(), group.clone(), group.clone());
    let own = Cached::new(move |_| {
        for_own.children().item(Option::as_ref(&for_actions.read())?.actions_of?)?.get(&ACTIONS)
    });
    let is_maximized = Cached::new(move |_| for_restore.read().iter().any(|it| it.is_maximized));
    let has_any = Cached::new({
        let (own, is_maximized) = (own.clone(), is_maximized.clone());
        move |_| own.read().is_some() || is_maximized.get()
    });
    // Each is a view of its own, so that an action keeps the focus when it restores the group.
    dynamic(move || {
        let (own, is_maximized, state, group) =
            (own.clone(), is_maximized.clone(), state.clone(), group.clone());
        has_any.get().then(|| {
            let own = dynamic(move || own.get().map(IntoAny::into_any));
            let restore = dynamic(move || {
                is_maximized.get().then(|| restore_button(state.clone(), group.clone()))
            });
            part("actions", Setter::default(), (own, restore).into_any())
        })
    })
}

fn dynamic(view: impl Fn() -> Option<AnyView> + Send + 'static) -> AnyView {
    let view: DynamicView = Box::new(move || view().unwrap_or_else(|| ().into_any()));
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
