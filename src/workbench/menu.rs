//! A tab's context menu, which does all that a drag does.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    commands::{self, label_of, mirrored},
    elements::Elements,
    labels::WorkbenchLabel,
    model::{Command, range_of},
    resizing,
    screen::Screen,
    setters::{MENU_ITEMS, ON_CLOSE},
    state::State,
};
use crate::{
    dom::{self, Root},
    overlay::Menu,
    props::Dock,
};

const SIDES: [Dock; 4] = [Dock::Left, Dock::Right, Dock::Top, Dock::Bottom];
/// How much of the Workbench "Larger" and "Smaller" move a splitter by.
const RESIZE_FRACTION: f64 = 0.05;

type Action = Box<dyn Fn() + Send + Sync>;

/// An item with no action is disabled.
fn item(text: String, action: Option<Action>) -> AnyView {
    let (is_disabled, mut root) = (action.is_none(), Root::new());
    if let Some(action) = action {
        root.on("click", move |_| action());
    }
    view! { <button type="button" disabled={is_disabled} {..root}>{text}</button> }.into_any()
}

fn submenu(text: String, items: Vec<AnyView>) -> AnyView {
    view! { <Menu label=text>{items}</Menu> }.into_any()
}

fn separator() -> AnyView {
    view! { <hr/> }.into_any()
}

struct TabMenu {
    state: Arc<State>,
    screen: Arc<Screen>,
    elements: Elements,
    key: u64,
    is_rtl: bool,
}

pub(super) fn items(state: &Arc<State>, key: u64) -> Option<Vec<AnyView>> {
    let (screen, elements) = (state.screen(), Elements::of(state)?);
    let (panel, is_rtl) = (state.children().item(key)?.clone(), dom::is_rtl(&elements.root));
    let menu = TabMenu { state: state.clone(), screen, elements, key, is_rtl };
    let mut items = if menu.screen.is_compact { Vec::new() } else { menu.layout_items()? };
    let close = panel.get(&ON_CLOSE).map(|closer| Box::new(move || (closer.close)()) as Box<_>);
    if close.is_some() || !menu.screen.is_compact {
        items.push(item(state.text(WorkbenchLabel::Close), close));
    }
    if let Some(own_items) = panel.get(&MENU_ITEMS) {
        items.extend((!items.is_empty()).then(separator));
        items.push(own_items());
    }
    Some(items)
}

impl TabMenu {
    /// `None` if the user may not give `command`.
    fn action(&self, command: Command) -> Option<Action> {
        let (state, key) = (self.state.clone(), self.key);
        let is_allowed = match command {
            // Another group always has room for a tab, and trying each would copy the layout each time.
            Command::Join(_) => state.app_allows(key, command),
            _ => state.result_of(key, command).is_some(),
        };
        is_allowed.then(|| Box::new(move || commands::run(command, key, &state)) as Action)
    }

    fn command(&self, command: Command) -> AnyView {
        let label = label_of(command, self.key, &self.screen, self.is_rtl);
        item(self.state.text(label), self.action(command))
    }

    fn layout_items(&self) -> Option<Vec<AnyView>> {
        let (screen, key, index) = (&self.screen, self.key, self.screen.group_index(self.key)?);
        let (group, mut items, mut docks) = (&screen.groups[index], Vec::new(), Vec::new());
        for side in SIDES {
            let side = mirrored(side, self.is_rtl);
            items.push(self.command(Command::Split(group.selected?, side)));
            docks.push(self.command(Command::Dock(side)));
        }
        items.push(submenu(self.state.text(WorkbenchLabel::DockMenu), docks));
        items.push(separator());

        let (mut joins, mut titles) =
            (Vec::new(), self.elements.selected_titles(screen).into_iter());
        for other in &screen.groups {
            let (title, command) = match other.selected {
                Some(target) => (titles.next()?, Command::Join(target)),
                None => (self.state.text(WorkbenchLabel::Center), Command::JoinCenter),
            };
            if other.id != group.id {
                joins.push(item(title, self.action(command)));
            }
        }
        if !joins.is_empty() {
            items.push(submenu(self.state.text(WorkbenchLabel::MoveToGroup), joins));
        }
        let position = group.keys.iter().position(|other| *other == key)?;
        for is_after in [self.is_rtl, !self.is_rtl] {
            let beside = if is_after { position + 1 } else { position.wrapping_sub(1) };
            let target = group.keys.get(beside).copied().unwrap_or(key);
            items.push(self.command(Command::MoveBeside { target, is_after }));
        }

        items.push(separator());
        for (label, growth) in
            [(WorkbenchLabel::Larger, RESIZE_FRACTION), (WorkbenchLabel::Smaller, -RESIZE_FRACTION)]
        {
            items.push(item(self.state.text(label), self.resize_action(label, index, growth)));
        }
        let maximize = if group.is_maximized { Command::Restore } else { Command::Maximize };
        items.push(self.command(maximize));
        Some(items)
    }

    /// Moves the innermost divider that is beside the group. `None` if that cannot move.
    fn resize_action(&self, label: WorkbenchLabel, group: usize, growth: f64) -> Option<Action> {
        let (shown, side) = self.screen.dividers.iter().find_map(|shown| {
            Some((shown, shown.groups().iter().position(|groups| groups.contains(&group))?))
        })?;
        let (size, id) = (self.screen.size, shown.id);
        let pixels = size.whole[shown.divider.axis] * if side == 0 { growth } else { -growth };
        let range = range_of(&shown.divider, size);
        if pixels.max(range.start).min(range.end).abs() < 1.0 {
            return None;
        }
        let title = self.elements.title(&self.screen, self.key);
        let (message, state) = (format!("{title}: {}", self.state.text(label)), self.state.clone());
        Some(Box::new(move || {
            resizing::move_by(&state, id, pixels);
            if let Some(elements) = Elements::of(&state) {
                elements.announce(&message);
            }
        }))
    }
}
