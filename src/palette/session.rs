//! Keeps the app's `open` and the dialog in step, and runs the chosen command once the dialog has closed.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent};

use super::open_palette::OpenPalette;
use crate::{
    attached::microtask::after_all_effects,
    dom::{self, Listener, focus},
    props::Bound,
};

pub struct Session {
    open: Bound<bool>,
    /// The dialog's own `open`. It is set only once the commands have been found.
    is_shown: ArcRwSignal<bool>,
    palette: RefCell<Option<Rc<OpenPalette>>>,
    held_enter: Rc<Cell<Option<Listener>>>,
}

impl Session {
    pub fn new(open: Bound<bool>, is_shown: ArcRwSignal<bool>) -> Rc<Self> {
        Rc::new(Self { open, is_shown, palette: RefCell::default(), held_enter: Rc::default() })
    }

    /// Call this in an effect.
    pub fn follow(self: &Rc<Self>, root: Element) {
        let (is_open, is_shown, has_palette) =
            (self.open.get(), self.is_shown.get(), self.palette.borrow().is_some());
        untrack(|| match (is_open, has_palette) {
            // The user has closed the dialog.
            (true, true) if !is_shown => {
                self.end();
                self.open.set(false);
            }
            (false, true) => self.end(),
            // A menu's item has opened the palette. The menu first closes, and gives the focus back.
            (true, false)
                if focus::active()
                    .is_some_and(|it| dom::closest(&it, ":popover-open").is_some()) =>
            {
                let this = Rc::downgrade(self);
                dom::next_task(move || {
                    this.upgrade().into_iter().for_each(|it| it.start(root.clone()))
                });
            }
            (true, false) => self.start(root),
            (false, false) if is_shown => self.is_shown.set(false),
            _ => {}
        });
    }

    fn start(&self, root: Element) {
        if self.open.get_untracked() && self.palette.borrow().is_none() {
            let open = self.open.clone();
            self.palette.replace(OpenPalette::new(root, Box::new(move || open.set(false))));
            self.is_shown.set(true);
        }
    }

    fn end(&self) {
        self.is_shown.set(false);
        if let Some(command) = self.palette.take().and_then(|palette| palette.take_chosen()) {
            self.ignore_held_enter();
            after_all_effects(Box::new(move || untrack(|| command.run())));
        }
    }

    /// The Enter that has chosen a command would go on to press whatever has the focus next.
    fn ignore_held_enter(&self) {
        let own = Rc::downgrade(&self.held_enter);
        self.held_enter.set(Some(Listener::capturing(
            &window(),
            "keydown",
            move |event: &KeyboardEvent| {
                if event.repeat() && dom::key_of(event) == "Enter" {
                    event.prevent_default();
                } else if let Some(own) = own.upgrade() {
                    own.take();
                }
            },
        )));
    }
}
