//! A tab's context menu, which does all that a drag does.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    commands::{Command, mirrored},
    elements::Elements,
    labels::WorkbenchLabel,
    resizing::Resize,
    screen::Screen,
    setters::{MENU_ITEMS, ON_CLOSE},
    state::State,
};
use crate::{dom, overlay::Menu, props::Dock};

const SIDES: [Dock; 4] = [Dock::Left, Dock::Right, Dock::Top, Dock::Bottom];
/// How much of the Workbench "Larger" and "Smaller" move a splitter by.
const RESIZE_FRACTION: f64 = 0.05;

/// An item with no action is disabled.
fn item(text: String, action: Option<Box<dyn Fn() + Send>>) -> AnyView {
    let is_disabled = action.is_none();
    let on_click = move |_| action.iter().for_each(|action| action());
    view! { <button type="button" disabled=is_disabled on:click=on_click>{text}</button> }
        .into_any()
}

fn submenu(text: String, items: Vec<AnyView>) -> AnyView {
    let children: Children = Box::new(|| dom::sequence(items));
    view! { <Menu label=text children/> }.into_any()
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
    let (panel, is_rtl) = (screen.panels.with_key(key)?.item.clone(), dom::is_rtl(&elements.root));
    let menu = TabMenu { state: state.clone(), screen, elements, key, is_rtl };
    let mut items = if menu.screen.is_compact { Vec::new() } else { menu.layout_items()? };
    let close = panel.get(&ON_CLOSE).map(|closer| Box::new(move || (closer.close)()) as Box<_>);
    items.push(item(state.text(WorkbenchLabel::Close), close));
    if let Some(own_items) = panel.get(&MENU_ITEMS) {
        items.push(separator());
        items.push(own_items());
    }
    Some(items)
}

impl TabMenu {
    fn action(&self, command: Command) -> Box<dyn Fn() + Send> {
        let (state, key) = (self.state.clone(), self.key);
        Box::new(move || command.run(key, &state))
    }

    fn command(&self, command: Command, is_enabled: bool) -> AnyView {
        let text = self.state.text(command.label(self.key, &self.screen, self.is_rtl));
        item(text, is_enabled.then(|| self.action(command)))
    }

    fn layout_items(&self) -> Option<Vec<AnyView>> {
        let (screen, key, index) = (&self.screen, self.key, self.screen.group_index(self.key)?);
        let (group, mut items, mut docks) = (&screen.groups[index], Vec::new(), Vec::new());
        for side in &SIDES {
            let side = mirrored(*side, self.is_rtl);
            items.push(self.command(Command::Split(key, side), group.keys.len() > 1));
            docks.push(self.command(Command::Dock(side), screen.panels.list.len() > 1));
        }
        items.push(submenu(self.state.text(WorkbenchLabel::DockMenu), docks));
        items.push(separator());

        let mut joins = Vec::new();
        for other in screen.groups.iter().filter(|other| other.id != group.id) {
            if let Some(title) =
                self.elements.tab(screen, other.selected).and_then(|tab| tab.text_content())
            {
                joins.push(item(title, Some(self.action(Command::Join(other.selected)))));
            }
        }
        if screen.groups.len() > 1 {
            items.push(submenu(self.state.text(WorkbenchLabel::MoveToGroup), joins));
        }
        let position = group.keys.iter().position(|other| *other == key)?;
        for is_after in [self.is_rtl, !self.is_rtl] {
            let target =
                group.keys.get(if is_after { position + 1 } else { position.wrapping_sub(1) });
            items.push(self.command(
                Command::MoveBeside { target: *target.unwrap_or(&key), is_after },
                target.is_some(),
            ));
        }

        let maximize = if group.is_maximized { Command::Restore } else { Command::Maximize };
        items.push(separator());
        items.push(self.resize_item(WorkbenchLabel::Larger, index, RESIZE_FRACTION));
        items.push(self.resize_item(WorkbenchLabel::Smaller, index, -RESIZE_FRACTION));
        items.push(self.command(maximize, group.is_maximized || screen.groups.len() > 1));
        Some(items)
    }

    /// Moves the innermost divider that is beside the group.
    fn resize_item(&self, label: WorkbenchLabel, group: usize, growth: f64) -> AnyView {
        let (state, size) = (self.state.clone(), self.state.size());
        let nearest = self.screen.dividers.iter().enumerate().find_map(|(index, divider)| {
            let side = divider.groups.iter().position(|groups| groups.contains(&group))?;
            let pixels = size.whole[divider.axis] * if side == 0 { growth } else { -growth };
            Some((Resize::new(&self.screen, index, size)?, pixels))
        });
        let action = nearest
            .map(|(resize, pixels)| Box::new(move || resize.move_by(pixels, &state)) as Box<_>);
        item(self.state.text(label), action)
    }
}
