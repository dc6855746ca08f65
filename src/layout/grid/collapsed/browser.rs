//! In the browser: marks the children that are in collapsed tracks, for as long as a Grid has any.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::untrack;
use web_sys::Element;

use super::{
    STATE,
    flow::{self, Flow, Request},
};
use crate::{
    attached::microtask,
    dom::{self, Axis, Mutations, PerAxis, Resizes, weak_job},
    layout::grid::CurrentTracks,
    shared::Shared,
};

/// Which tracks are collapsed, and the width of the window. `None` if no track is.
type Collapse = Option<(Vec<bool>, u32)>;

pub struct CollapsedPanes {
    this: Weak<Self>,
    grid: Element,
    tracks: CurrentTracks,
    /// What the children were marked for. A splitter's drag does not change that, so it costs nothing here.
    marked_for: RefCell<Option<Collapse>>,
    changes: Cell<Option<Mutations>>,
    _resizes: Option<Resizes>,
}

thread_local! {
    static PANES: Shared<CollapsedPanes, usize> = const { Shared::new() };
}

impl CollapsedPanes {
    /// Call this each time that the tracks of `grid` have changed, before the last result is dropped.
    pub fn follow(grid: &Element, tracks: &CurrentTracks) -> Rc<Self> {
        let create = |this: &Weak<Self>| Self {
            this: this.clone(),
            grid: grid.clone(),
            tracks: tracks.clone(),
            marked_for: RefCell::default(),
            changes: Cell::new(None),
            _resizes: Resizes::of(&[grid], weak_job(this, Self::update)),
        };
        let panes = PANES.with(|all| all.get(tracks.id(), create));
        // The children get their own marks after the Grid's root.
        microtask::batch(Box::new(weak_job(&panes.this, Self::update)));
        panes
    }

    fn update(&self) {
        let (grid, tracks) = (&self.grid, untrack(|| self.tracks.at_width_of(&self.grid)));
        let collapsed: Vec<_> =
            tracks.x.iter().chain(&*tracks.y).map(|it| it.is_collapsed_to_nothing()).collect();
        let now = (collapsed.contains(&true) && dom::has_box(grid))
            .then(|| (collapsed, dom::window_width()));
        if self.marked_for.replace(Some(now.clone())) == Some(now.clone()) {
            return;
        }
        if now.is_none() {
            self.changes.take();
            return self.clear();
        }

        let (mut children, mut requests) = (Vec::new(), Vec::new());
        for child in dom::children(grid).filter(is_in_flow) {
            let request = |axis: Axis| {
                let line = |end| {
                    dom::computed(&child, &[axis.pick("grid-column-", "grid-row-"), end].concat())
                };
                Request::parse(&line("start"), &line("end"), tracks[axis].len())
            };
            requests.push(PerAxis::from_fn(request));
            children.push(child);
        }
        let auto_flow = dom::computed(grid, "grid-auto-flow");
        let along = if auto_flow.starts_with("column") { Axis::Y } else { Axis::X };
        let sizes = dom::computed(grid, along.pick("grid-template-columns", "grid-template-rows"));
        let track_count =
            sizes.split_ascii_whitespace().filter(|size| size.ends_with("px")).count();
        let flow = Flow { along, is_dense: auto_flow.ends_with("dense"), track_count };
        for (child, is_hidden) in children.iter().zip(flow::hidden(&requests, flow, &tracks)) {
            _ = child.set_attribute(STATE, if is_hidden { "collapsed" } else { "expanded" });
        }

        let on_change = weak_job(&self.this, |panes| {
            panes.marked_for.take();
            panes.update();
        });
        self.changes.set(Mutations::of_children_and_their(
            grid,
            &["style", "class", "hidden"],
            on_change,
        ));
    }

    fn clear(&self) {
        for child in dom::find_all(&self.grid, &[":scope>[", STATE, "]"].concat()) {
            _ = child.remove_attribute(STATE);
        }
    }
}

fn is_in_flow(child: &Element) -> bool {
    dom::has_box(child) && !matches!(&*dom::computed(child, "position"), "absolute" | "fixed")
}
