//! Gives a place to the panels that the layout does not name, and selects those that appear.

use std::{collections::HashSet, sync::Arc};

use super::{
    layout::{WorkbenchGroup, WorkbenchLayout, axis_of},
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
        let groups = layout.groups();
        let named: HashSet<String> =
            groups.iter().flat_map(WorkbenchGroup::panels).cloned().collect();
        let has_appeared = |name: &str| {
            panels.has(name) && previous.is_some_and(|previous| !previous.panels.has(name))
        };

        if groups.is_empty() {
            layout = from_setters(&panels);
        }
        for group in groups.iter().filter(|group| !has_appeared(group.selected())) {
            // Before any input, a panel that appears for the first time was only slow to load.
            let is_opened = |name: &&String| {
                has_appeared(name) && (activity.has_had_input || closed.contains(name))
            };
            group.panels().iter().rfind(is_opened).inspect(|name| layout.select(name));
        }
        let is_new = |panel: &&Panel| !groups.is_empty() && !named.contains(&panel.name);
        for panel in panels.list.iter().filter(is_new) {
            place(&mut layout, panel, &panels, activity, has_appeared(&panel.name));
        }

        closed.retain(|name| !panels.has(name) && named.contains(name));
        let before = previous.iter().flat_map(|previous| &previous.panels.list);
        closed.extend(
            before.filter(|panel| !panels.has(&panel.name)).map(|panel| panel.name.clone()),
        );
        if panels.list.iter().any(|panel| is_new(&panel)) {
            forget_oldest(&mut layout, &panels, &closed);
        }
        Self { layout, panels, given, closed }
    }
}

/// Each side has a quarter. The two sides on the axis of the first docked panel have the corners.
fn from_setters(panels: &Panels) -> WorkbenchLayout {
    let group = |side: Option<Dock>| {
        let on_side = panels.list.iter().filter(|panel| panel.side() == side);
        WorkbenchLayout::group(on_side.map(|panel| panel.name.clone()).collect::<Vec<_>>())
    };
    let outer = panels.list.iter().find_map(Panel::side).map_or(Axis::X, axis_of);
    [outer.other(), outer].into_iter().fold(group(None), |center, axis| {
        let sides = axis.pick([Dock::Left, Dock::Right], [Dock::Top, Dock::Bottom]);
        let [before, after] = sides.map(|side| group(Some(side)));
        let count = [&before, &after].iter().filter(|side| !side.groups().is_empty()).count();
        WorkbenchLayout::of_members(
            axis,
            vec![(1.0, before), (4.0 - count as f64, center), (1.0, after)],
        )
    })
}

fn place(
    layout: &mut WorkbenchLayout,
    panel: &Panel,
    panels: &Panels,
    activity: &Activity,
    selects: bool,
) {
    let groups = layout.groups();
    if groups.iter().any(|group| group.position(&panel.name).is_some()) {
        return;
    }
    let has_side = |group: &WorkbenchGroup, test: &dyn Fn(Option<Dock>) -> bool| {
        group.panels().iter().filter_map(|name| panels.named(name)).any(|other| test(other.side()))
    };
    let target = match panel.side() {
        Some(side) => groups
            .into_iter()
            .find(|group| touches(group, side) && has_side(group, &|other| other == Some(side))),
        None => {
            let is_center = |group: &WorkbenchGroup| {
                has_side(group, &|side| side.is_none()) || !has_side(group, &|side| side.is_some())
            };
            let last_used = activity.active_in_center.as_ref().and_then(|name| {
                groups.iter().find(|group| group.position(name).is_some()).cloned()
            });
            last_used
                .or_else(|| WorkbenchGroup::largest(groups.into_iter().filter(is_center).collect()))
        }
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
    let groups = layout.groups();
    let named = groups.iter().flat_map(WorkbenchGroup::panels);
    let never_seen = named.filter(|name| !panels.has(name) && !closed.contains(name));
    let newest_first = never_seen.chain(closed).rev();
    let forgotten: HashSet<String> = newest_first.skip(REMEMBERED_PANELS).cloned().collect();
    layout.retain(&mut |name| !forgotten.contains(name));
}
