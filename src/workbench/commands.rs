//! What a user can do to a panel. A drag, a key and the tab's menu all end here.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    elements::Elements, labels::WorkbenchLabel, layout::WorkbenchLayout, screen::Screen,
    state::State,
};
use crate::{
    dom::{self, focus},
    props::Dock,
};

/// Its sides are those of the layout, where `Left` is the inline start. A `u64` is a panel's key.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Command {
    Dock(Dock),
    Split(u64, Dock),
    /// Into the group of that panel, as its last tab.
    Join(u64),
    MoveBeside {
        target: u64,
        is_after: bool,
    },
    Maximize,
    Restore,
}

/// Converts between a side on the screen and a side in the layout.
pub(super) fn mirrored(side: Dock, is_rtl: bool) -> Dock {
    match side {
        Dock::Left if is_rtl => Dock::Right,
        Dock::Right if is_rtl => Dock::Left,
        _ => side,
    }
}

impl Command {
    /// Does nothing if one of the panels has been removed meanwhile.
    pub fn apply(self, key: u64, screen: &Screen, layout: &mut WorkbenchLayout) {
        let name_of = |key| screen.panels.with_key(key).map(|panel| panel.name.as_str());
        let (Some(panel), Some(target)) = (name_of(key), name_of(self.target().unwrap_or(key)))
        else {
            return;
        };
        match self {
            Self::Dock(side) => layout.dock(panel, side),
            Self::Split(_, side) => layout.split(panel, target, side),
            Self::Join(_) => layout.join(panel, target, usize::MAX),
            Self::MoveBeside { is_after, .. } => move_beside(layout, panel, target, is_after),
            Self::Maximize => layout.maximize(panel),
            Self::Restore => layout.restore(),
        }
    }

    fn target(self) -> Option<u64> {
        match self {
            Self::Split(target, _) | Self::Join(target) | Self::MoveBeside { target, .. } => {
                Some(target)
            }
            _ => None,
        }
    }

    pub fn label(self, key: u64, screen: &Screen, is_rtl: bool) -> WorkbenchLabel {
        match self {
            Self::Dock(side) => WorkbenchLabel::Dock(mirrored(side, is_rtl)),
            Self::Split(_, side) => WorkbenchLabel::Split(mirrored(side, is_rtl)),
            Self::MoveBeside { target, is_after }
                if screen.group_index(target) == screen.group_index(key) =>
            {
                if is_after == is_rtl {
                    WorkbenchLabel::MoveLeft
                } else {
                    WorkbenchLabel::MoveRight
                }
            }
            Self::Join(_) | Self::MoveBeside { .. } => WorkbenchLabel::MoveToGroup,
            Self::Maximize => WorkbenchLabel::Maximize,
            Self::Restore => WorkbenchLabel::Restore,
        }
    }

    /// Edits the layout, announces that, and keeps the focus on the panel's tab.
    pub fn run(self, key: u64, state: &Arc<State>) {
        let screen = untrack(|| state.screen());
        let (Some(elements), Some(panel)) = (Elements::of(state), screen.panels.with_key(key))
        else {
            return;
        };
        let title = |key| {
            elements.tab(&screen, key).map(|tab| dom::accessible_name(&tab)).unwrap_or_default()
        };
        let label = self.label(key, &screen, dom::is_rtl(&elements.root));
        let mut message = format!("{}: {}", title(key), state.text(label));
        if let Some(target) = self.target().filter(|_| label == WorkbenchLabel::MoveToGroup) {
            message = format!("{message}, {}", title(target));
        }
        state.edit(&|layout| self.apply(key, &screen, layout));
        state.activate(&panel.name);
        elements.announce(&message);
        let state = state.clone();
        dom::next_task(move || {
            _ = elements.tab(&state.screen(), key).map(|tab| focus::reveal(&tab))
        });
    }
}

/// Unlike `join`, this leaves a maximized group maximized.
fn move_beside(layout: &mut WorkbenchLayout, panel: &str, target: &str, is_after: bool) {
    let groups = layout.groups();
    let Some((index, group)) =
        groups.iter().find_map(|group| Some((group.position(target)?, group)))
    else {
        return;
    };
    let own_is_before = group.position(panel).is_some_and(|own| own < index);
    layout.join(panel, target, index + usize::from(is_after) - usize::from(own_is_before));
    if group.is_maximized() {
        layout.maximize(panel);
    }
}
