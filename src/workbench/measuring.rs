//! Measures the Workbench, and tells the panels whether they are in sight.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::*;
use rustc_hash::FxHashMap;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::{elements::Elements, model::Size, setters::ON_VISIBLE, state::State};
use crate::{
    dom::{self, PerAxis, Resizes, weak_job},
    page::warn,
    props::Cause,
};

pub(super) struct Measurer {
    this: Weak<Self>,
    state: Arc<State>,
    elements: Elements,
    compact_below: Cell<u32>,
    resizes: Cell<Option<Resizes>>,
    /// Whether the Workbench has any width. `None` until it has been measured.
    is_displayed: Cell<Option<bool>>,
    display_changed: ArcTrigger,
    /// What `on_visible` was last called with, by the panel's key.
    reported: RefCell<FxHashMap<u64, bool>>,
}

impl Measurer {
    pub fn new(elements: Elements, state: Arc<State>) -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            state,
            elements,
            compact_below: Cell::new(0),
            resizes: Cell::new(None),
            is_displayed: Cell::new(None),
            display_changed: ArcTrigger::new(),
            reported: RefCell::default(),
        })
    }

    /// Call this in an effect that runs again when panels come and go.
    pub fn observe(&self, compact_below: u32) {
        self.compact_below.set(compact_below);
        let Some(groups) = self.elements.groups_box() else { return };
        self.resizes.set(Resizes::of(&[&groups], weak_job(&self.this, Self::after_layout)));
        // An observer may stay silent about an element with no size.
        if self.is_displayed.get().is_none() && groups.is_connected() {
            untrack(|| self.measure());
        }
    }

    fn after_layout(&self) {
        if cfg!(debug_assertions) && !self.state.screen().groups.is_empty() {
            self.warn_of_other_children();
        }
        self.measure();
    }

    fn measure(&self) {
        let Some(groups) = self.elements.groups_box() else { return };
        let whole = PerAxis { x: groups.client_width().into(), y: groups.client_height().into() };
        let bars = self.elements.bars();
        let row = bars.first().map_or(0, |bar| bar.unchecked_ref::<HtmlElement>().offset_height());
        let size = Size { whole, tab_row_height: row.into() };
        let (screen, is_displayed) = (self.state.screen(), size.is_measured());
        let is_compact = whole.x < f64::from(self.compact_below.get());
        // A hidden Workbench has no width, and keeps its groups.
        if is_displayed && (size, is_compact) != (screen.size, screen.is_compact) {
            self.state.model.update(Cause::Other, &|model| {
                (model.size, model.is_compact) = (size, is_compact);
            });
        }
        if self.is_displayed.replace(Some(is_displayed)) != Some(is_displayed) {
            self.display_changed.notify();
        }
    }

    fn warn_of_other_children(&self) {
        if let Some(child) = self.elements.other_children().into_iter().find(dom::has_box) {
            warn(format_args!(
                "a <{}> in a Workbench is not a panel, so it shows below the panels. Give it \
                 Workbench::panel(key) or Workbench::placeholder(), or show it only while there \
                 are no panels.",
                child.local_name()
            ));
        }
    }

    /// Call this in an effect. The panels that have left sight hear of it first.
    pub fn report_visibility(&self) {
        self.display_changed.track();
        let (screen, children) = (self.state.screen(), self.state.children());
        let Some(is_displayed) = self.is_displayed.get() else { return };
        let (before, mut left, mut entered) = (self.reported.take(), Vec::new(), Vec::new());
        for item in &children.items {
            let Some(report) = item.get(&ON_VISIBLE) else { continue };
            let is_visible = is_displayed && screen.is_in_sight(item.key());
            self.reported.borrow_mut().insert(item.key(), is_visible);
            if before.get(&item.key()) != Some(&is_visible) {
                if is_visible { &mut entered } else { &mut left }.push((report, is_visible));
            }
        }
        for (report, is_visible) in left.into_iter().chain(entered) {
            untrack(|| report(is_visible));
        }
    }
}
