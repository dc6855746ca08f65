//! After `on_move`: waits for the app to move the item, and then gives it the focus, announces it and
//! slides it. The app may do so at once, when its server has answered, or never.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use web_sys::Element;

use super::{
    SortableMove,
    lists::{self, Choices, List, Place},
    options::{ITEM, Options},
    slide::{self, Position, Slide},
    welcome,
};
use crate::{
    attached::microtask::debounced,
    dom::{self, FocusFallback, Mutations, Point, Timer, focus, weak_job},
};

/// After this, the page may have scrolled, so the items do not slide from their old positions.
const SLIDE_WAIT_MILLISECONDS: u16 = 1000;
const WAIT_MILLISECONDS: u16 = 10_000;

pub struct Arrival {
    options: Arc<Options>,
    root: Element,
    change: SortableMove,
    depth: usize,
    /// `None` for a move by key.
    dropped_at: Option<Point>,
    before: RefCell<Vec<Position>>,
    /// What has the focus on the item's behalf. It is `None` if the item did not have the focus.
    focused: RefCell<Option<Element>>,
    fallback: FocusFallback,
    changes: Cell<Option<Mutations>>,
    slides: Cell<Vec<Slide>>,
    on_arrival: Box<dyn Fn(&Element)>,
    _timers: [Timer; 2],
}

impl Arrival {
    /// Call this before `on_move`. `dropped_at` is the corner of the item's picture.
    pub fn expect(
        options: &Arc<Options>,
        choices: &Choices,
        to: Place,
        dropped_at: Option<Point>,
        on_arrival: Box<dyn Fn(&Element)>,
    ) -> Rc<Self> {
        let (item, from) = (choices.item(), &choices.lists[choices.from.list]);
        let mut before = Vec::new();
        if let Some(corner) = dropped_at {
            // This is found before the item's own position.
            before.push(Position { key: choices.key.clone(), corner, element: item.clone() });
        }
        slide::add_positions(options, from, &mut before);
        if to.list != choices.from.list {
            slide::add_positions(options, &choices.lists[to.list], &mut before);
        }
        Rc::new_cyclic(|this: &Weak<Self>| Self {
            options: options.clone(),
            root: lists::root_of(item),
            change: choices.move_to(options, to),
            depth: from.depth,
            dropped_at,
            before: RefCell::new(before),
            focused: RefCell::new(focus::active().filter(|_| focus::is_in(item))),
            fallback: FocusFallback::near(item),
            changes: Cell::new(Mutations::around(item, &[ITEM], {
                // Each list has an effect of its own.
                let check = debounced(weak_job(this, Self::check));
                move || check()
            })),
            slides: Cell::default(),
            on_arrival,
            _timers: [
                Timer::after(SLIDE_WAIT_MILLISECONDS, weak_job(this, |it| drop(it.before.take()))),
                Timer::after(WAIT_MILLISECONDS, weak_job(this, |it| drop(it.changes.take()))),
            ],
        })
    }

    /// Puts the items where they will be, so that they can be measured.
    pub fn end_slides(&self) {
        self.slides.take();
    }

    fn check(&self) {
        let mut lists = lists::read(&self.options, &self.root);
        lists.retain(|list| list.depth == self.depth);
        let has_focus = self.focused.borrow().as_ref().is_some_and(|own| {
            focus::active()
                .is_none_or(|active| active == *own || dom::matches(&active, "dialog,[popover]"))
        });
        match self.find_moved(&lists) {
            Some((list, item)) => {
                self.changes.take();
                if has_focus {
                    welcome::give_focus(&self.options, item);
                    if self.dropped_at.is_none() {
                        dom::scroll_to(item);
                    }
                }
                welcome::announce(&self.options, list, item);
                self.slide(&lists, list);
                (self.on_arrival)(item);
            }
            // The item may be on its way between two lists, or gone for good.
            None if has_focus => {
                self.fallback.catch();
                self.focused.replace(focus::active());
            }
            None => {}
        }
    }

    /// The item, if it is no longer where it was. The app may have put it elsewhere than it was asked to.
    fn find_moved<'a>(&self, lists: &'a [List]) -> Option<(&'a List, &'a Element)> {
        let SortableMove { item: key, from_list, from_index, to_list, to_index, items, .. } =
            &self.change;
        let to_index = to_index + items.iter().take_while(|other| *other != key).count();
        let mut found = None;
        for list in lists {
            for (index, item) in list.items.iter().enumerate() {
                if self.options.key(item, ITEM).as_ref() != Some(key) {
                    continue;
                }
                if (&list.key, index) == (to_list, to_index) {
                    return Some((list, item));
                }
                if (&list.key, index) != (from_list, *from_index) {
                    found = Some((list, item));
                }
            }
        }
        found
    }

    fn slide(&self, lists: &[List], to: &List) {
        let mut after = Vec::new();
        for list in lists {
            if list.element == to.element || list.key == self.change.from_list {
                slide::add_positions(&self.options, list, &mut after);
            }
        }
        self.slides.set(slide::start(&self.before.take(), &after));
    }
}
