//! Gives a place to the panels that the layout does not name, and selects those that appear.

use std::sync::Arc;

use super::{
    layout::{Node, WorkbenchGroup, WorkbenchLayout, axis_of},
    panels::{Panel, Panels},
};
use crate::{dom::Axis, props::Dock};

/// How many panels that are not there keep their place.
const REMEMBERED_PANELS: usize = 256;

/// What the user has done, which decides where a new panel goes and whether it is selected.
#[derive(Clone, Default)]
pub(super) struct Activity {
    /// The panel that was used last.
    pub active: Option<String>,
    /// The same, among the panels with no `dock` side.
    pub active_in_center: Option<String>,
    pub has_had_input: bool,
}

/// A layout that names every panel, and what it was made from.
#[derive(PartialEq)]
pub(super) struct Placed {
    pub layout: WorkbenchLayout,
    pub panels: Arc<Panels>,
    given: WorkbenchLayout,
    /// The panels that have been removed, oldest first.
    closed: Vec<String>,
}

impl Placed {
    pub fn new(
        given: WorkbenchLayout,
        panels: Arc<Panels>,
        previous: Option<&Self>,
        activity: &Activity,
    ) -> Self {
        // The previous result may not have been written to the prop yet.
        let unwritten = previous.filter(|previous| previous.given == given);
        let mut layout = unwritten.map_or(&given, |previous| &previous.layout).clone();
        let mut closed = previous.map(|previous| previous.closed.clone()).unwrap_or_default();
        let was_absent = |name: &str| previous.is_some_and(|previous| !previous.panels.has(name));
        let has_appeared = |name: &str| panels.has(name) && was_absent(name);

        let groups = layout.groups();
        if groups.is_empty() {
            layout = from_setters(&panels);
        }
        let mut is_named = vec![groups.is_empty(); panels.list.len()];
        for group in &groups {
            let mut last_opened = None;
            for name in group.panels() {
                let Some(index) = panels.index_of_name(name) else { continue };
                is_named[index] = true;
                // Before any input, a panel that appears for the first time was only slow to load.
                if was_absent(name) && (activity.has_had_input || closed.contains(name)) {
                    last_opened = Some(name);
                }
            }
            if let Some(name) = last_opened.filter(|_| !has_appeared(group.selected())) {
                layout.select(name);
            }
        }
        for (panel, _) in panels.list.iter().zip(&is_named).filter(|(_, is_named)| !**is_named) {
            place(&mut layout, panel, &panels, activity, has_appeared(&panel.name));
        }

        let has_grown = is_named.contains(&false);
        if let Some(previous) = previous.filter(|previous| has_grown || previous.panels != panels) {
            for panel in previous.panels.list.iter().filter(|panel| !panels.has(&panel.name)) {
                closed.push(panel.name.clone());
            }
            closed.retain(|name| !panels.has(name) && layout.contains(name));
        }
        if has_grown {
            forget_oldest(&mut layout, &panels, &closed);
        }
        Self { layout, panels, given, closed }
    }
}

/// Each side has a quarter. The two sides on the axis of the first docked panel have the corners.
fn from_setters(panels: &Panels) -> WorkbenchLayout {
    let group = |side: Option<Dock>| {
        let mut names = Vec::new();
        for panel in panels.list.iter().filter(|panel| panel.side() == side) {
            names.push(panel.name.clone());
        }
        Node::of_panels(names)
    };
    let outer = panels.list.iter().find_map(Panel::side).map_or(Axis::X, axis_of);
    let mut root = group(None);
    for axis in [outer.other(), outer] {
        let before = group(Some(axis.pick(Dock::Left, Dock::Top)));
        let after = group(Some(axis.pick(Dock::Right, Dock::Bottom)));
        let sides = u32::from(before.has_panel(&|_| true)) + u32::from(after.has_panel(&|_| true));
        root = Node::Split(axis, vec![(1, before), (4 - sides, root), (1, after)]);
    }
    WorkbenchLayout::of_root(root)
}

fn place(
    layout: &mut WorkbenchLayout,
    panel: &Panel,
    panels: &Panels,
    activity: &Activity,
    selects: bool,
) {
    if layout.contains(&panel.name) {
        return;
    }
    let groups = layout.groups();
    let has_side = |group: &WorkbenchGroup, test: &dyn Fn(Option<Dock>) -> bool| {
        group.panels().iter().filter_map(|name| panels.named(name)).any(|other| test(other.side()))
    };
    let last_used = (activity.active_in_center.as_ref())
        .and_then(|name| groups.iter().position(|group| group.position(name).is_some()));
    let target = match (panel.side(), last_used) {
        (Some(side), _) => groups
            .iter()
            .find(|group| touches(group, side) && has_side(group, &|other| other == Some(side))),
        (None, Some(index)) => groups.get(index),
        (None, None) => WorkbenchGroup::largest(&groups, &|group| {
            has_side(group, &|side| side.is_none()) || !has_side(group, &|side| side.is_some())
        }),
    };
    match (target, panel.side()) {
        (Some(group), _) => {
            layout.join(&panel.name, group.selected(), usize::MAX);
            if !selects {
                layout.select(group.selected());
            }
            if group.is_maximized() {
                layout.maximize(if selects { &panel.name } else { group.selected() });
            }
        }
        (None, Some(side)) => layout.dock(&panel.name, side),
        // There has never been a center.
        (None, None) => *layout = from_setters(panels),
    }
}

fn touches(group: &WorkbenchGroup, side: Dock) -> bool {
    let span = group.rect[axis_of(side)];
    if matches!(side, Dock::Left | Dock::Top) { span.start < 1e-9 } else { span.end > 1.0 - 1e-9 }
}

/// Panels that this Workbench has never had are forgotten before those that it saw close.
fn forget_oldest(layout: &mut WorkbenchLayout, panels: &Panels, closed: &[String]) {
    let mut absent: usize = 0;
    layout.retain(&mut |name| {
        absent += usize::from(!panels.has(name));
        true
    });
    let mut excess = absent.saturating_sub(REMEMBERED_PANELS);
    let is_among = |names: &[String], name: &str| names.iter().any(|other| other == name);
    layout.retain(&mut |name| {
        let is_forgotten = excess > 0 && !panels.has(name) && !is_among(closed, name);
        excess -= usize::from(is_forgotten);
        !is_forgotten
    });
    layout.retain(&mut |name| !is_among(&closed[..excess.min(closed.len())], name));
}
