//! What all the parts of one Workbench share.

use std::{cell::Cell, rc::Rc, sync::Arc};

use leptos::prelude::*;

use super::{
    children::ChildList,
    labels::WorkbenchLabel,
    model::{Command, Model, WorkbenchEdit},
    props::{BoundModel, Props},
    screen::Screen,
};
use crate::{
    attached::{Item, microtask::after_all_effects},
    dom::{self, ElementRef},
    props::{Cached, Cause},
};

pub(super) struct State {
    pub root: ElementRef,
    pub model: Arc<BoundModel>,
    screen: Cached<Screen>,
    can_edit: Option<Callback<WorkbenchEdit, bool>>,
    translate: Option<Callback<WorkbenchLabel, String>>,
}

impl State {
    pub fn new(
        root: ElementRef,
        items: ArcSignal<Vec<Item>>,
        props: Props,
        can_edit: Option<Callback<WorkbenchEdit, bool>>,
        translate: Option<Callback<WorkbenchLabel, String>>,
    ) -> Arc<Self> {
        let children = Cached::new(move |_| ChildList::new(items.get()));
        let model = Arc::new(BoundModel::new(children, props));
        let for_screen = model.clone();
        let screen =
            Cached::new(move |previous| for_screen.with(|model| Screen::new(model, previous)));
        Arc::new(Self { root, model, screen, can_edit, translate })
    }

    /// Starts the effect that tells the app what follows from its changes, such as where a new panel went.
    pub fn inform_app(&self) {
        let (model, runs) = (self.model.clone(), Rc::new(Cell::new(0_u32)));
        dom::effect(Box::new(move || {
            model.write_props(Cause::Other);
            runs.set(runs.get().wrapping_add(1));
            if !model.is_settled() {
                let (model, run, runs) = (model.clone(), runs.get(), Rc::downgrade(&runs));
                after_all_effects(Box::new(move || {
                    if runs.upgrade().is_some_and(|runs| runs.get() == run) {
                        model.settle();
                    }
                }));
            }
        }));
    }

    /// Tracked.
    pub fn screen(&self) -> Arc<Screen> {
        self.screen.read()
    }

    /// Tracked.
    pub fn children(&self) -> Arc<ChildList> {
        self.model.children.read()
    }

    /// For what the user does.
    pub fn update(&self, change: &dyn Fn(&mut Model)) {
        self.model.update(Cause::User, change);
    }

    /// The model after `command`, if the user may give it. Drags, keys and the menu all ask here.
    pub fn result_of(&self, key: u64, command: Command) -> Option<Model> {
        let next = untrack(|| self.model.with(|model| model.after(key, command)));
        next.filter(|_| self.app_allows(key, command))
    }

    pub fn app_allows(&self, key: u64, command: Command) -> bool {
        untrack(|| {
            let edit = self.model.with(|model| model.edit_for(key, command));
            self.can_edit.zip(edit).and_then(|(can_edit, edit)| can_edit.try_run(edit))
                != Some(false)
        })
    }

    pub fn text(&self, label: WorkbenchLabel) -> String {
        let translated = self.translate.and_then(|translate| translate.try_run(label));
        translated.unwrap_or_else(|| label.to_string())
    }
}
