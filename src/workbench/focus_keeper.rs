//! Keeps the focus on something that shows, and takes it into a panel when the app asks for that.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::untrack;
use rustc_hash::FxHashMap;
use web_sys::{Element, Event};

use super::{
    elements::{Elements, Target},
    model::Model,
    screen::{Screen, ShownGroup},
    state::State,
};
use crate::{
    attached::microtask::after_all_effects,
    dom::{self, Listener, focus, weak_handler, weak_job},
    props::Cause,
};

pub(super) struct FocusKeeper {
    this: Weak<Self>,
    state: Arc<State>,
    elements: Elements,
    focused: RefCell<Option<Focused>>,
    /// Where the focus last was inside each panel, by the panel's key.
    last_in_panel: RefCell<FxHashMap<u64, Element>>,
    was_compact: Cell<bool>,
    _listeners: [Listener; 2],
}

/// What has the focus. It is kept when the browser takes the focus from an element that goes.
#[derive(Clone)]
struct Focused {
    element: Element,
    target: Option<Target>,
    /// The panel, placeholder, tab, action or separator that it is in, or else the root.
    part: Element,
    /// The id of its group.
    group: Option<u64>,
}

impl FocusKeeper {
    pub fn new(elements: Elements, state: Arc<State>) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let on = |name, method: fn(&Self, &Event)| {
                Listener::capturing(&elements.root, name, weak_handler(this, method))
            };
            Self {
                this: this.clone(),
                state,
                focused: RefCell::default(),
                last_in_panel: RefCell::default(),
                was_compact: Cell::new(false),
                _listeners: [
                    on("focusin", |keeper, event| keeper.note_focus(dom::path_of(event))),
                    on("focusout", |keeper, _| keeper.check_soon()),
                ],
                elements,
            }
        })
    }

    /// `path` goes from the focused element outward.
    pub fn note_focus(&self, path: Vec<Element>) {
        let (screen, Some(element)) = (self.state.screen(), path.first().cloned()) else { return };
        if dom::matches(&element, "[data-attached-part=stop]") {
            return;
        }
        let placeholder = self.elements.placeholders().into_iter().find(focus::is_in);
        let (target, part) = self.elements.target_on(&screen, path).unzip();
        let part = match target {
            // The actions of the next panel take the same box.
            Some(Target::Actions(_)) => element.clone(),
            _ => part.or(placeholder).unwrap_or_else(|| self.elements.root.clone()),
        };
        if let Some(Target::Panel(key)) = target.filter(|_| element != part) {
            self.last_in_panel.borrow_mut().insert(key, element.clone());
        }
        let group = target.and_then(|target| Some(screen.group_of(target.key()?)?.id));
        self.focused.replace(Some(Focused { element, target, part, group }));
    }

    /// Call this in an effect.
    pub fn follow_screen(&self) {
        let screen = self.state.screen();
        self.last_in_panel.borrow_mut().retain(|key, _| screen.panels.with_key(*key).is_some());
        let has_new_rows = self.was_compact.replace(screen.is_compact) != screen.is_compact;
        let Some(focused) = self.focused.borrow().clone() else { return };
        if let (true, Some(Target::Tab(key))) = (has_new_rows, focused.target) {
            // The same tab may be a new element in another row.
            let (state, elements) = (self.state.clone(), self.elements.clone());
            after_all_effects(Box::new(move || {
                if let Some(tab) = elements.tab(&untrack(|| state.screen()), key) {
                    focus::note_moved_by_us();
                    focus::give(&tab);
                }
            }));
        }
        self.check_soon();
    }

    /// Call this in an effect. It waits for the panel to show, and for a menu that closes to return the focus.
    pub fn follow_requests(&self) {
        if self.state.model.with(Model::panel_to_focus).is_some() {
            let enter = weak_job(&self.this, Self::enter_requested);
            after_all_effects(Box::new(move || untrack(enter)));
        }
    }

    fn enter_requested(&self) {
        let Some(key) = self.state.model.with(Model::panel_to_focus) else { return };
        self.state.model.update(Cause::Other, &|model| model.focus_request = None);
        if let Some(panel) = self.elements.panel(&self.state.screen(), key) {
            _ = self.return_to(key)
                || focus::tab_stops(&panel).iter().any(focus::reveal)
                || focus::force(&panel);
        }
    }

    /// Returns whether the element that last had the focus in this panel has taken it again.
    fn return_to(&self, key: u64) -> bool {
        let last = self.last_in_panel.borrow().get(&key).cloned();
        last.iter().any(focus::give)
    }

    fn check_soon(&self) {
        dom::next_task(weak_job(&self.this, Self::check));
    }

    /// If what had the focus has been removed or covered, gives the focus to what shows instead.
    fn check(&self) {
        let (Some(focused), active) = (self.focused.borrow().clone(), focus::active()) else {
            return;
        };
        let has_focus = active.as_ref() == Some(&focused.element);
        if dom::is_visible(&focused.element) || active.is_some() && !has_focus {
            if !has_focus {
                self.focused.take();
            }
            return;
        }
        self.focused.take();
        // If only a part of a panel has gone, that is for the app to handle.
        if !dom::is_visible(&focused.part) {
            focus::note_moved_by_us();
            self.focus_successor(&focused, &self.state.screen());
        }
    }

    fn focus_successor(&self, focused: &Focused, screen: &Screen) {
        let shows_panel =
            |group: &&ShownGroup| group.selected.is_some_and(|it| screen.is_in_sight(it));
        let same = focused.group.and_then(|id| screen.group(id)).filter(shows_panel);
        let group = same.or_else(|| screen.groups.iter().find(|group| group.is_active));
        let has_group_gone = focused.group.is_some_and(|id| screen.group(id).is_none());
        let was_in_panel = matches!(focused.target, None | Some(Target::Panel(_)));
        let successor = match group.and_then(|group| group.selected) {
            // When a tool is hidden, the caret goes back into the document.
            Some(key) if was_in_panel && has_group_gone && self.return_to(key) => None,
            Some(key) if was_in_panel => self.elements.panel(screen, key),
            Some(key) => self.elements.tab(screen, key),
            None => self.elements.placeholders().pop(),
        };
        successor.iter().any(focus::force);
    }
}
