//! What a user can do to a panel, and whether that is possible.

use super::Model;
use crate::{
    dom::{Axis, PerAxis},
    props::Dock,
    workbench::layout::{Minimum, Tiling, axis_of},
};

/// Half a pixel is not worth refusing an edit for.
const TOLERANCE: f64 = 0.5;

/// What the user is about to do, for the prop `can_edit` of a [`Workbench()`](crate::Workbench()).
///
/// A panel is named by its key. A side is that of the [`WorkbenchLayout`](crate::WorkbenchLayout), where
/// `Dock::Left` is the start of a row also in right-to-left text.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum WorkbenchEdit {
    /// Move a panel into a group, or to a new position in its own row of tabs.
    Join {
        /// The panel that moves.
        panel: String,
        /// A panel of that group. It is empty for a center that shows its placeholder.
        target: String,
    },
    /// Move a panel into one half of a group.
    Split {
        /// The panel that moves.
        panel: String,
        /// The selected panel of that group, which may be `panel` itself.
        target: String,
        /// The half that `panel` gets.
        side: Dock,
    },
    /// Move a panel into a new group along an edge of the Workbench.
    Dock {
        /// The panel that moves.
        panel: String,
        /// The edge.
        side: Dock,
    },
    /// Have a group cover the others.
    Maximize {
        /// The panel that shows then.
        panel: String,
    },
}

/// Its sides are those of the layout. A `u64` is the key of a panel in the group that is meant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Dock(Dock),
    Split(u64, Dock),
    /// As the group's last tab.
    Join(u64),
    /// Into the center, while that shows the placeholder.
    JoinCenter,
    MoveBeside {
        target: u64,
        is_after: bool,
    },
    Maximize,
    Restore,
}

impl Command {
    pub fn target(self) -> Option<u64> {
        match self {
            Self::Split(target, _) | Self::Join(target) | Self::MoveBeside { target, .. } => {
                Some(target)
            }
            _ => None,
        }
    }
}

impl Model {
    /// The model after the user gives `command` for the panel with `key`. `None` if that would change
    /// nothing, if there is no room for it, or if one of the panels has gone.
    pub fn after(&self, key: u64, command: Command) -> Option<Self> {
        let (panel, target) = self.names(key, command)?;
        let (groups, own) = (self.layout.root.groups(), self.group_index(panel)?);
        let is_own_group = groups[own].position(target).is_some();
        let is_alone = !groups[own].has_panel(&|name| name != panel && self.is_shown(name));
        let has_other_groups = self.tiling().tiles.len() > 1;
        let mut next = self.clone();
        let layout = &mut next.layout;
        match command {
            _ if self.is_compact => return None,
            Command::Dock(side) if has_other_groups || !is_alone => {
                let own = self.panels.with_key(key)?;
                // A height is no width.
                let has_same_axis = own.side.is_none_or(|own| axis_of(own) == axis_of(side));
                layout.dock_with_size(panel, side, own.size.filter(|_| has_same_axis));
            }
            Command::Split(_, side) if !(is_own_group && is_alone) => {
                layout.split(panel, target, side);
            }
            Command::Join(_) if !is_own_group => layout.join(panel, target, usize::MAX),
            Command::JoinCenter => {
                let path =
                    layout.root.path_to(&|group| group.is_center && !self.has_tabs(group))?;
                layout.join_at(panel, &path, usize::MAX);
            }
            Command::MoveBeside { is_after, .. } if target != panel => {
                let group = groups[self.group_index(target)?];
                let others = group.panels.iter().filter(|name| *name != panel);
                let index = others.take_while(|name| *name != target).count();
                layout.join(panel, target, index + usize::from(is_after));
                if group.is_maximized {
                    layout.maximize(panel);
                }
            }
            Command::Maximize if has_other_groups => layout.maximize(panel),
            Command::Restore if groups[own].is_maximized => layout.restore(),
            _ => return None,
        }
        next.forget_requests();
        next.openings.retain(|opening| opening.panel != panel);
        next.show(panel);
        next.keep_shallow();
        next.finish();
        self.has_room_for(command, &next, panel, target).then_some(next)
    }

    /// What `can_edit` is asked before `command`. It is not asked before a `Restore`.
    pub fn edit_for(&self, key: u64, command: Command) -> Option<WorkbenchEdit> {
        let (panel, target) = self.names(key, command)?;
        let (panel, target) = (panel.to_owned(), target.to_owned());
        Some(match command {
            Command::Dock(side) => WorkbenchEdit::Dock { panel, side },
            Command::Split(_, side) => WorkbenchEdit::Split { panel, target, side },
            Command::Join(_) | Command::MoveBeside { .. } => WorkbenchEdit::Join { panel, target },
            Command::JoinCenter => WorkbenchEdit::Join { panel, target: String::new() },
            Command::Maximize => WorkbenchEdit::Maximize { panel },
            Command::Restore => return None,
        })
    }

    /// The names of the panel and of the target, which is the panel itself if the command has none.
    fn names(&self, key: u64, command: Command) -> Option<(&str, &str)> {
        let name_of =
            |key| Some(self.panels.with_key(key)?.name.as_str()).filter(|name| self.is_shown(name));
        Some((name_of(key)?, name_of(command.target().unwrap_or(key))?))
    }

    fn has_room_for(&self, command: Command, next: &Self, panel: &str, target: &str) -> bool {
        let (Command::Dock(side) | Command::Split(_, side)) = command else { return true };
        let (axis, tiling) = (axis_of(side), next.tiling());
        let (needed, needed_before) = (tiling.minimum.required, self.tiling().minimum.required);
        let fits =
            |axis: Axis| needed[axis] <= self.size.whole[axis].max(needed_before[axis]) + TOLERANCE;
        let (room, minimum) = next.room_of(panel, &tiling);
        let is_usable = if matches!(command, Command::Dock(_)) {
            room[axis] + TOLERANCE >= minimum.usable[axis]
        } else {
            // Both halves come out of the one group, which grows if the panel's own group goes.
            let mut joined = self.clone();
            joined.layout.join(panel, target, usize::MAX);
            let group = joined.group_index(panel).map(|at| joined.layout.root.groups()[at]);
            let other = group.and_then(|group| {
                group.panels.iter().find(|name| *name != panel && self.is_shown(name))
            });
            let (_, other_minimum) = next.room_of(other.map_or(target, String::as_str), &tiling);
            let (room, _) = joined.room_of(panel, &joined.tiling());
            room[axis] + TOLERANCE >= minimum.usable[axis] + other_minimum.usable[axis]
        };
        !self.size.is_measured() || is_usable && fits(Axis::X) && fits(Axis::Y)
    }

    /// The pixels that a panel's group has, and those that it needs.
    fn room_of(&self, name: &str, tiling: &Tiling) -> (PerAxis<f64>, Minimum) {
        let index = self.group_index(name);
        let tile = tiling.tiles.iter().find(|tile| Some(tile.group) == index);
        tile.map_or_else(Default::default, |tile| {
            let bounds = tile.rect.at(self.size.whole);
            (PerAxis::from_fn(|axis| bounds[axis].size()), tile.minimum)
        })
    }
}
