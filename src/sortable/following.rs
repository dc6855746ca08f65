//! Follows the item that the user is working with, in case the app moves it, as from a "Move to" menu.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use web_sys::{Element, Event};

use super::{
    lists::{self, Identity},
    options::{ITEM, LIST, Options},
    welcome,
};
use crate::{
    attached::microtask::debounced,
    dom::{self, CONTROL, Mutations, Timer, focus, weak_job},
};

/// The events that show which item the user is working with.
pub const EVENTS: [&str; 4] = ["focusin", "keydown", "click", "contextmenu"];
const OVERLAY: &str = "dialog[open],:popover-open";
/// An item that has been gone for this long was deleted.
const WAIT_MILLISECONDS: u16 = 10_000;

/// The keys of an item's list, and of the items before and after it.
fn surroundings(options: &Options, item: &Element) -> [Option<String>; 3] {
    let list = item.parent_element().and_then(|it| dom::closest(&it, &options.selector(LIST)));
    let key = |element: Option<Element>, attribute| options.key(&element?, attribute);
    [
        key(list, LIST),
        key(item.previous_element_sibling(), ITEM),
        key(item.next_element_sibling(), ITEM),
    ]
}

pub struct Follower {
    this: Weak<Self>,
    options: Arc<Options>,
    followed: RefCell<Option<Rc<Followed>>>,
    check_soon: Rc<dyn Fn()>,
}

struct Followed {
    item: Identity,
    surroundings: [Option<String>; 3],
    /// The items after and before it, one of which gets the focus if it is deleted.
    neighbours: [Option<Element>; 2],
    /// The item has moved while its drawer had the focus, and gets the focus when that closes.
    is_owed_focus: bool,
    /// Runs from when the item is first missed.
    timeout: Cell<Option<Timer>>,
    _changes: Option<Mutations>,
}

impl Follower {
    pub fn new(options: &Arc<Options>) -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            options: options.clone(),
            followed: RefCell::default(),
            check_soon: debounced(weak_job(this, Self::check)),
        })
    }

    pub fn stop(&self) {
        self.followed.take();
    }

    pub fn follow(&self, item: &Element, is_owed_focus: bool) {
        let check = weak_job(&self.this, |follower| (follower.check_soon)());
        self.followed.replace(Identity::of(&self.options, item).map(|identity| {
            Rc::new(Followed {
                item: identity,
                surroundings: surroundings(&self.options, item),
                neighbours: [item.next_element_sibling(), item.previous_element_sibling()],
                is_owed_focus,
                timeout: Cell::new(None),
                _changes: Mutations::around(item, &[ITEM, "open"], check),
            })
        }));
    }

    pub fn on_event(&self, event: &Event) {
        let (followed, name) = (self.followed.borrow().clone(), event.type_());
        let is_elsewhere = |it: &Followed| it.is_owed_focus || !it.item.element.is_connected();
        if name == "focusin" && followed.as_deref().is_some_and(is_elsewhere) {
            // This is the focus falling back to a neighbour.
            return (self.check_soon)();
        }
        let path = dom::path_of(event);
        let is_on = |selector| path.iter().find(|element| dom::matches(element, selector));
        let item = path.iter().find(|element| self.options.key(element, ITEM).is_some());
        let is_used = |item: &&Element| {
            name != "click"
                || focus::is_in(item)
                || is_on(CONTROL).is_some_and(|control| item.contains(Some(control)))
        };
        match (item.filter(is_used), followed) {
            (Some(item), Some(followed)) if followed.item.element == *item => {}
            (Some(item), _) => self.follow(item, false),
            (None, Some(followed)) => {
                // A drawer or a context menu is not inside the item that it was opened for.
                let item = Some(&*followed.item.element);
                if is_on(OVERLAY).is_none_or(|overlay| overlay.contains(item)) {
                    self.stop();
                }
            }
            (None, None) => {}
        }
    }

    fn check(&self) {
        let (options, Some(old)) = (&self.options, self.followed.borrow().clone()) else { return };
        let Some(item) = old.item.find(options) else {
            let is_item = |it: &&Element| it.is_connected() && options.key(it, ITEM).is_some();
            let neighbour = old.neighbours.iter().flatten().find(is_item);
            if let (Some(neighbour), None) = (neighbour, focus::active()) {
                welcome::give_focus(options, neighbour);
            }
            let start = || Timer::after(WAIT_MILLISECONDS, weak_job(&self.this, Self::stop));
            return old.timeout.set(Some(old.timeout.take().unwrap_or_else(start)));
        };
        let now = surroundings(options, &item);
        let has_changed = |index: usize| now[index] != old.surroundings[index];
        // A new neighbour on one side is another item's move.
        let has_moved = has_changed(0) || has_changed(1) && has_changed(2);
        let wants_focus = has_moved || old.is_owed_focus || item != old.item.element;
        if !wants_focus && now == old.surroundings {
            return;
        }
        let active = focus::active().filter(|active| !item.contains(Some(active)));
        let overlay = active.as_ref().and_then(|active| dom::closest(active, OVERLAY));
        let is_covered = overlay.is_some_and(|overlay| !overlay.contains(Some(&item)));
        // The app may have sent the user to a field.
        if wants_focus && !is_covered && !active.is_some_and(|it| dom::matches(&it, ":read-write"))
        {
            welcome::give_focus(options, &item);
        }
        self.follow(&item, wants_focus && is_covered);
        if has_moved {
            dom::scroll_to(&item);
            let lists = lists::read(options, &lists::root_of(&item));
            if let Some(list) = lists.iter().find(|list| list.items.contains(&item)) {
                welcome::announce(options, list, &item);
            }
        }
    }
}
