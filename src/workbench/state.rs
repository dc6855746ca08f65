//! The reactive state of one Workbench: children and layout in, screen out.

use std::sync::{Arc, Mutex, MutexGuard};

use leptos::prelude::*;

use super::{
    labels::WorkbenchLabel,
    layout::WorkbenchLayout,
    panels::Panels,
    placement::{Activity, Placed},
    screen::Screen,
};
use crate::{
    attached::{Item, lock},
    dom::{self, ElementRef, PerAxis},
    props::{Bound, Cached},
};

/// The Workbench's size in CSS pixels. It is zero until the browser has measured it.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Size {
    pub whole: PerAxis<f64>,
    pub tab_row_height: f64,
}

#[derive(Default)]
struct Local {
    activity: Activity,
    size: Size,
    is_compact: bool,
    first_layout: WorkbenchLayout,
}

#[derive(Clone, Default)]
struct SharedLocal(Arc<Mutex<Local>>);

impl SharedLocal {
    fn lock(&self) -> MutexGuard<'_, Local> {
        lock(&self.0)
    }
}

pub(super) struct State {
    pub root: ElementRef,
    prop: Bound<WorkbenchLayout>,
    placed: Cached<Placed>,
    screen: Cached<Screen>,
    local: SharedLocal,
    resized: ArcTrigger,
    compact_changed: ArcTrigger,
    translate: Option<Callback<WorkbenchLabel, String>>,
}

impl State {
    pub fn new(
        items: impl Fn() -> Vec<Item> + Send + Sync + 'static,
        prop: Bound<WorkbenchLayout>,
        translate: Option<Callback<WorkbenchLabel, String>>,
    ) -> Arc<Self> {
        let (local, compact_changed) = (SharedLocal::default(), ArcTrigger::new());
        let panels = Cached::new(move |_| Panels::new(items()));
        let placed = Cached::new({
            let (prop, local) = (prop.clone(), local.clone());
            move |previous| {
                let activity = local.lock().activity.clone();
                Placed::new(prop.get(), panels.read(), previous, &activity)
            }
        });
        let screen = Cached::new({
            let (placed, local, changed) = (placed.clone(), local.clone(), compact_changed.clone());
            move |previous| {
                changed.track();
                let (placed, local) = (placed.read(), local.lock());
                let active = local.activity.active.as_deref().unwrap_or_default();
                Screen::new(&placed, local.is_compact.then_some(active), previous)
            }
        });
        let (root, resized) = (ElementRef::new(), ArcTrigger::new());
        Arc::new(Self { root, prop, placed, screen, local, resized, compact_changed, translate })
    }

    /// Starts the effect that tells the app where new panels went, and notes which was selected last.
    pub fn follow_layout(self: Arc<Self>) {
        let mut selected_before: Option<Vec<String>> = None;
        dom::effect(Box::new(move || {
            let (placed, before) = (self.placed.read(), selected_before.take());
            let (mut selected, mut newly_selected) = (Vec::new(), Vec::new());
            for group in &placed.layout.tile(&|name| placed.panels.has(name)).groups {
                let name = group.selected().to_owned();
                if before.as_ref().is_some_and(|before| !before.contains(&name)) {
                    newly_selected.push(name.clone());
                }
                selected.push(name);
            }
            selected_before = Some(selected);
            if before.is_none() {
                self.local.lock().first_layout = placed.layout.clone();
            }
            // More than one means a move or a whole new layout.
            if let [name] = &newly_selected[..] {
                self.activate(name);
            }
            self.set_layout(placed.layout.clone());
        }));
    }

    /// Tracked.
    pub fn screen(&self) -> Arc<Screen> {
        self.screen.read()
    }

    /// What the screen would be if the Workbench were compact from the start.
    pub fn compact_screen(&self) -> Screen {
        Screen::new(&self.placed.read(), Some(""), None)
    }

    /// Tracked.
    pub fn layout(&self) -> WorkbenchLayout {
        self.placed.read().layout.clone()
    }

    /// The layout that the app and the setters gave at the start.
    pub fn first_layout(&self) -> WorkbenchLayout {
        self.local.lock().first_layout.clone()
    }

    pub fn set_layout(&self, layout: WorkbenchLayout) {
        if self.prop.get_untracked() != layout {
            self.prop.set(layout);
        }
    }

    pub fn edit(&self, edit: &dyn Fn(&mut WorkbenchLayout)) {
        let mut layout = untrack(|| self.layout());
        edit(&mut layout);
        self.set_layout(layout);
    }

    /// Selecting in the compact group leaves the layout as it is.
    pub fn select(&self, name: &str) {
        self.activate(name);
        if !self.local.lock().is_compact {
            self.edit(&|layout| layout.select(name));
        }
    }

    /// Notes that the user is working in this panel.
    pub fn activate(&self, name: &str) {
        let panels = untrack(|| self.placed.read()).panels.clone();
        let is_compact = {
            let mut local = self.local.lock();
            local.activity.active = Some(name.to_owned());
            if panels.named(name).is_some_and(|panel| panel.side().is_none()) {
                local.activity.active_in_center = Some(name.to_owned());
            }
            local.is_compact
        };
        if is_compact {
            self.compact_changed.notify();
        }
    }

    pub fn note_input(&self) {
        self.local.lock().activity.has_had_input = true;
    }

    /// Tracked.
    pub fn size(&self) -> Size {
        self.resized.track();
        self.local.lock().size
    }

    pub fn set_size(&self, size: Size, is_compact: bool) {
        if std::mem::replace(&mut self.local.lock().size, size) != size {
            self.resized.notify();
        }
        if std::mem::replace(&mut self.local.lock().is_compact, is_compact) != is_compact {
            self.compact_changed.notify();
        }
    }

    pub fn text(&self, label: WorkbenchLabel) -> String {
        let translated = self.translate.and_then(|translate| translate.try_run(label));
        translated.unwrap_or_else(|| label.to_string())
    }
}
