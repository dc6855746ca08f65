//! Keeps the model and the app's props in step: `layout`, `active` and `active_document`.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;

use super::{
    children::ChildList,
    layout::{History, WorkbenchLayout},
    model::{Model, Panels},
};
use crate::{
    attached::microtask::after_all_effects,
    dom::{self, Root},
    page::{lock, warn},
    props::{Binding, Bound, Cached, Cause},
};

pub(super) struct Props {
    layout: Bound<WorkbenchLayout>,
    /// `active_document`, and then `active`, which wins if the app writes both.
    keys: [Bound<String>; 2],
}

impl Props {
    pub fn bind(
        root: &mut Root,
        layout: Binding<WorkbenchLayout>,
        active: Binding<String>,
        active_document: Binding<String>,
    ) -> Self {
        let (layout, follow) = layout
            .bind_with(|one, other| one == other && one.history.has_same_last_edit(&other.history));
        root.add(follow);
        Self { layout, keys: [active_document, active].map(|key| root.bind(key)) }
    }
}

/// The model of one Workbench, which takes in the app's changes before it is read or changed.
pub(super) struct BoundModel {
    pub children: Cached<ChildList>,
    props: Props,
    /// Made at the first read, when the children are known.
    current: Mutex<Option<Current>>,
    changed: ArcTrigger,
}

struct Current {
    model: Model,
    /// The app's own layout, as it was before any user changed it.
    first_layout: Arc<WorkbenchLayout>,
    layout: Exchange<WorkbenchLayout>,
    /// That of the layout which the app has now.
    history: History,
    keys: [Exchange<String>; 2],
    /// Keys that the app has just written, and that no panel has. One may be about to arrive.
    unknown_keys: Vec<String>,
}

/// What has passed between the model and one prop.
struct Exchange<T> {
    /// The last value that the app gave or was offered. If the app refuses one, it is not offered again.
    value: T,
    revision: u32,
}

impl<T: Clone + PartialEq> Exchange<T> {
    fn new(prop: &Bound<T>) -> Self {
        Self { value: prop.get_untracked(), revision: prop.revision() }
    }

    /// The app's value, if the app has set it since the last call.
    fn receive(&mut self, prop: &Bound<T>) -> Option<T> {
        (self.revision != prop.revision()).then(|| {
            *self = Self::new(prop);
            self.value.clone()
        })
    }

    /// `value`, if the app does not know it yet.
    fn offer(&mut self, value: &T) -> Option<T> {
        (self.value != *value).then(|| {
            self.value = value.clone();
            value.clone()
        })
    }
}

impl Current {
    fn new(props: &Props, panels: Arc<Panels>) -> Self {
        let (layout, keys) =
            (Exchange::new(&props.layout), props.keys.each_ref().map(Exchange::new));
        let history = layout.value.history.clone();
        let mut model = Model::new(layout.value.clone(), panels);
        // In a layout that the app has just built, `select` only says which tab each group starts with.
        if history.first.is_some() {
            model.follow_intents(history.intents());
            // The focus went there when the edit was made.
            model.focus_request = None;
        }
        for key in keys.iter().filter(|key| !key.value.is_empty()) {
            model.request(&key.value);
        }
        let first_layout = history.first.clone().unwrap_or_else(|| Arc::new(layout.value.clone()));
        Self { model, first_layout, layout, history, keys, unknown_keys: Vec::new() }
    }

    fn receive(&mut self, props: &Props, panels: Arc<Panels>) {
        if let Some(layout) = self.layout.receive(&props.layout) {
            let earlier = std::mem::replace(&mut self.history, layout.history.clone());
            match layout.history.intents_since(&earlier) {
                Some(intents) => self.model.edit_layout(layout, intents),
                None => self.model.replace_layout(layout),
            }
        }
        if self.model.panels == panels {
            // The next comparison is then one of addresses.
            self.model.panels = panels;
        } else {
            self.model.set_panels(panels);
        }
        for (exchange, prop) in self.keys.iter_mut().zip(&props.keys) {
            if let Some(key) = exchange.receive(prop).filter(|key| !key.is_empty()) {
                self.model.request(&key);
                self.unknown_keys.push(key);
            }
        }
        self.unknown_keys.retain(|key| !self.model.panels.has(key));
    }

    fn offer_key(&mut self, index: usize) -> Option<String> {
        let key = if index == 0 { self.model.active_document() } else { self.model.active() };
        // The app's key stays while there is none to put in its place, and its panel may be loading.
        let is_awaited = key.is_none() && self.model.is_waiting_for(&self.keys[index].value);
        if is_awaited || !self.unknown_keys.is_empty() {
            return None;
        }
        self.keys[index].offer(&key.unwrap_or_default().to_owned())
    }
}

impl BoundModel {
    pub fn new(children: Cached<ChildList>, props: Props) -> Self {
        Self { children, props, current: Mutex::new(None), changed: ArcTrigger::new() }
    }

    /// Tracked. `job` must not call the app.
    fn with_current<T>(&self, job: impl FnOnce(&mut Current) -> T) -> T {
        let panels = self.track();
        let mut current = lock(&self.current);
        let current = current.get_or_insert_with(|| Current::new(&self.props, panels.clone()));
        current.receive(&self.props, panels);
        job(current)
    }

    fn track(&self) -> Arc<Panels> {
        self.changed.track();
        self.props.layout.track();
        for key in &self.props.keys {
            key.track();
        }
        self.children.read().panels.clone()
    }

    /// Tracked. `read` must not call the app.
    pub fn with<T>(&self, read: impl FnOnce(&Model) -> T) -> T {
        self.with_current(|current| read(&current.model))
    }

    /// The model that a first visit would have with the panels that are there now. Tracked.
    pub fn first_model(&self) -> Model {
        self.with_current(|current| {
            Model::new(WorkbenchLayout::clone(&current.first_layout), current.model.panels.clone())
        })
    }

    /// Changes the model, and tells the app at once.
    pub fn update(&self, cause: Cause, change: &dyn Fn(&mut Model)) {
        untrack(|| {
            self.with_current(|current| change(&mut current.model));
            self.write_props(cause);
        });
        self.changed.notify();
    }

    /// For a change by the user, at a moment when the app's signals may be locked.
    pub fn update_and_tell_later(self: &Arc<Self>, change: &dyn Fn(&mut Model)) {
        untrack(|| self.with_current(|current| change(&mut current.model)));
        let this = Arc::downgrade(self);
        after_all_effects(Box::new(move || {
            if let Some(this) = this.upgrade() {
                this.update(Cause::User, &|_| ());
            }
        }));
    }

    /// Whether this panel is in use, and the app has been told so.
    pub fn is_known_as_active(&self, name: &str) -> bool {
        self.with_current(|it| it.model.active() == Some(name) && it.keys[1].value == name)
    }

    /// Writes what the app does not know yet. Only what the user did is undone if the app refuses it. Tracked.
    pub fn write_props(&self, cause: Cause) {
        for (index, prop) in self.props.keys.iter().enumerate() {
            if cause == Cause::Other && prop.has_app_won() {
                continue;
            }
            let Some(key) = self.with_current(|current| current.offer_key(index)) else { continue };
            untrack(|| prop.write(key.clone(), cause));
            let kept = prop.get_untracked();
            if cause == Cause::User && kept != key {
                self.with_current(|current| current.model.select(&kept));
            }
        }
        let offered = self.with_current(|current| {
            if cause == Cause::Other && self.props.layout.has_app_won() {
                return None;
            }
            let mut layout = current.layout.offer(&current.model.layout)?;
            layout.history = History::new();
            layout.history.first = Some(current.first_layout.clone());
            Some(layout)
        });
        if let Some(layout) = offered {
            untrack(|| self.props.layout.write(layout, cause));
            let kept = self.props.layout.get_untracked();
            self.with_current(|current| {
                current.history = kept.history.clone();
                if cause == Cause::User && current.layout.offer(&kept).is_some() {
                    current.model.load_layout(kept);
                }
            });
        }
    }

    /// Tracked.
    pub fn is_settled(&self) -> bool {
        self.with_current(|current| current.model.is_settled() && current.unknown_keys.is_empty())
    }

    /// Call this when all that the app did in one go has had time to arrive.
    pub fn settle(&self) {
        untrack(|| {
            self.with_current(|current| {
                for key in current.unknown_keys.drain(..) {
                    if cfg!(debug_assertions) && !current.model.layout.contains(&key) {
                        self.warn_of_unknown(key);
                    }
                }
                current.model.settle();
            });
            self.write_props(Cause::Other);
        });
    }

    /// This waits, because an app that insists on the key gets another warning in its place.
    fn warn_of_unknown(&self, key: String) {
        let keys = self.props.keys.clone();
        dom::next_task(move || {
            if !keys.iter().any(Bound::is_contested) {
                warn(format_args!(
                    "a Workbench has no panel {key:?} to make active, so the active one stays. Write \
                     the key of one of its panels."
                ));
            }
        });
    }
}
