//! Tells the model which panel the user is working in, and keeps the focus on something that shows.

use std::{
    cell::{Cell, RefCell},
    iter,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent};

use super::{
    elements::{Elements, Target},
    focus_order::{Guard, guard_focused_region},
    model::Model,
    props::Cause,
    screen::{Screen, ShownGroup},
    state::State,
};
use crate::dom::{self, Listener, Timer, focus, weak_handler, weak_job};

/// The page gets no event when the focus moves from one iframe to another, so we look this often.
const IFRAME_POLL_MILLISECONDS: u16 = 100;

pub(super) struct Usage {
    this: Weak<Self>,
    state: Arc<State>,
    elements: Elements,
    focused: RefCell<Option<Focused>>,
    /// While the focus is in an iframe.
    guards: RefCell<Vec<Guard>>,
    iframe_poll: Cell<Option<Timer>>,
    is_moving_focus: Cell<bool>,
    /// Removed at the first press or key.
    first_input: Cell<Option<[Listener; 2]>>,
    _listeners: [Listener; 6],
}

/// What has the focus. It is kept when the browser takes the focus from an element that goes.
#[derive(Clone)]
struct Focused {
    element: Element,
    /// The panel, placeholder, tab, actions or separator that it is in, or else the root.
    part: Element,
    /// The id of its group.
    group: Option<u64>,
    is_in_panel: bool,
}

impl Usage {
    pub fn new(elements: Elements, state: Arc<State>) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let handler = |method: fn(&Self, &Event)| weak_handler(this, method);
            let on_first =
                |name| Listener::capturing(&window(), name, handler(|usage, _| usage.note_input()));
            let on = |name, method| Listener::capturing(&elements.root, name, handler(method));
            Self {
                this: this.clone(),
                state,
                focused: RefCell::default(),
                guards: RefCell::default(),
                iframe_poll: Cell::new(None),
                is_moving_focus: Cell::new(false),
                first_input: Cell::new(Some([on_first("pointerdown"), on_first("keydown")])),
                _listeners: [
                    on("pointerdown", Self::on_press),
                    on("keydown", Self::on_press),
                    on("click", Self::on_click),
                    on("focusin", Self::on_focus),
                    on("focusout", Self::on_blur),
                    Listener::bubbling(&window(), "blur", handler(Self::on_window_blur)),
                ],
                elements,
            }
        })
    }

    fn note_input(&self) {
        if self.first_input.take().is_some() {
            self.state.model.update(Cause::Other, &Model::note_input);
        }
    }

    fn on_press(&self, event: &Event) {
        let screen = self.state.screen();
        if let Some((target, _)) = self.elements.target_of(&screen, event) {
            self.note_use(target, &screen);
        }
    }

    /// A screen reader clicks with no press.
    fn on_click(&self, event: &Event) {
        if event.unchecked_ref::<MouseEvent>().detail() == 0 {
            self.on_press(event);
        }
    }

    /// A tab that is not selected counts only when it is clicked.
    fn note_use(&self, target: Target, screen: &Screen) {
        if let Some(key) = target.key().filter(|key| screen.is_in_sight(*key))
            && screen.group_of(key).is_some_and(|group| !group.is_active)
            && let Some(panel) = screen.panels.with_key(key)
        {
            self.state.update(&|model| model.use_panel(&panel.name));
        }
    }

    fn on_focus(&self, event: &Event) {
        // A menu that closes returns the focus, and must not undo what its item has shown.
        let is_use = !focus::is_moved_by_overlay() && !self.is_moving_focus.get();
        self.note_focus(dom::path_of(event), is_use);
    }

    /// `path` goes from the focused element outward.
    fn note_focus(&self, path: Vec<Element>, is_use: bool) {
        let (screen, Some(element)) = (self.state.screen(), path.first().cloned()) else { return };
        if dom::matches(&element, "[data-attached-part=stop]") {
            return;
        }
        let is_iframe = is_iframe(&element);
        let placeholder = self.elements.placeholders().into_iter().find(focus::is_in);
        let (target, part) = self.elements.target_on(&screen, path).unzip();
        let part = match target {
            // The actions of the next panel take the same box.
            Some(Target::Actions(_)) => element.clone(),
            _ => part.or(placeholder).unwrap_or_else(|| self.elements.root.clone()),
        };
        let group = target.and_then(|target| Some(screen.group_of(target.key()?)?.id));
        let is_in_panel = matches!(target, None | Some(Target::Panel(_)));
        self.focused.replace(Some(Focused { element, part, group, is_in_panel }));
        self.guards.take();
        if is_iframe {
            self.guards.replace(guard_focused_region(&self.state, &self.elements));
        }
        if let Some(target) = target.filter(|_| is_use) {
            self.note_use(target, &screen);
        }
    }

    fn on_blur(&self, _: &Event) {
        dom::next_task(weak_job(&self.this, Self::check_focus));
    }

    /// Some browsers name the iframe as the active element only after this event.
    fn on_window_blur(&self, _: &Event) {
        self.follow_iframes();
        dom::next_task(weak_job(&self.this, Self::follow_iframes));
    }

    fn follow_iframes(&self) {
        let iframe = focus::active().filter(is_iframe);
        let known = self.focused.borrow().as_ref().map(|focused| focused.element.clone());
        let Some(iframe) = iframe else { return drop(self.guards.take()) };
        if !focus::is_in(&self.elements.root) {
            self.guards.take();
        } else if known.as_ref() != Some(&iframe) {
            self.note_input();
            self.note_focus(
                iter::successors(Some(iframe), |element| element.parent_element()).collect(),
                true,
            );
        }
        let again = weak_job(&self.this, Self::follow_iframes);
        self.iframe_poll.set(Some(Timer::after(IFRAME_POLL_MILLISECONDS, again)));
    }

    /// Call this in an effect.
    pub fn follow_screen(&self) {
        self.state.screen();
        if self.focused.borrow().is_some() {
            dom::next_task(weak_job(&self.this, Self::check_focus));
        }
    }

    /// If what had the focus has been removed or covered, gives the focus to what shows instead.
    fn check_focus(&self) {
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
            self.is_moving_focus.set(true);
            if let Some(successor) = self.successor(&focused, &self.state.screen()) {
                focus::force(&successor);
            }
            self.is_moving_focus.set(false);
        }
    }

    fn successor(&self, focused: &Focused, screen: &Screen) -> Option<Element> {
        let is_uncovered = |group: &&ShownGroup| !group.is_covered && group.selected.is_some();
        let same = focused.group.and_then(|id| screen.group(id)).filter(is_uncovered);
        let group = same.or_else(|| screen.groups.iter().find(|group| group.is_active));
        match group.and_then(|group| group.selected) {
            Some(key) if focused.is_in_panel => self.elements.panel(screen, key),
            Some(key) => self.elements.tab(screen, key),
            None => self.elements.placeholders().pop(),
        }
    }
}

fn is_iframe(element: &Element) -> bool {
    dom::matches(element, "iframe, object, embed")
}
