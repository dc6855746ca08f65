//! Carries out a command in the browser. A drag, a key and the tab's menu all end here.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    elements::Elements, labels::WorkbenchLabel, model::Command, screen::Screen, state::State,
};
use crate::{
    dom::{self, focus},
    props::Dock,
};

/// Converts between a side on the screen and a side in the layout.
pub(super) fn mirrored(side: Dock, is_rtl: bool) -> Dock {
    match side {
        Dock::Left if is_rtl => Dock::Right,
        Dock::Right if is_rtl => Dock::Left,
        _ => side,
    }
}

pub(super) fn label_of(
    command: Command,
    key: u64,
    screen: &Screen,
    is_rtl: bool,
) -> WorkbenchLabel {
    match command {
        Command::Dock(side) => WorkbenchLabel::Dock(mirrored(side, is_rtl)),
        Command::Split(_, side) => WorkbenchLabel::Split(mirrored(side, is_rtl)),
        Command::MoveBeside { target, is_after }
            if screen.group_index(target) == screen.group_index(key) =>
        {
            if is_after == is_rtl {
                WorkbenchLabel::MoveLeft
            } else {
                WorkbenchLabel::MoveRight
            }
        }
        Command::Join(_) | Command::JoinCenter | Command::MoveBeside { .. } => {
            WorkbenchLabel::MoveToGroup
        }
        Command::Maximize => WorkbenchLabel::Maximize,
        Command::Restore => WorkbenchLabel::Restore,
    }
}

/// If the user may do so: edits the layout, announces that, and keeps the focus on the panel's tab.
pub(super) fn run(command: Command, key: u64, state: &Arc<State>) {
    let (Some(next), Some(elements)) = (state.result_of(key, command), Elements::of(state)) else {
        return;
    };
    let screen = untrack(|| state.screen());
    let label = label_of(command, key, &screen, dom::is_rtl(&elements.root));
    let mut message = format!("{}: {}", elements.title(&screen, key), state.text(label));
    if label == WorkbenchLabel::MoveToGroup {
        let title = command.target().map(|target| elements.title(&screen, target));
        let title = title.unwrap_or_else(|| state.text(WorkbenchLabel::Center));
        message = format!("{message}, {title}");
    }
    state.update(&|model| model.clone_from(&next));
    elements.announce(&message);
    let state = state.clone();
    dom::next_task(move || _ = elements.tab(&state.screen(), key).map(|tab| focus::reveal(&tab)));
}
