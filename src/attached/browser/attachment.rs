use std::{
    cell::{Cell, OnceCell, RefCell},
    iter,
    rc::{Rc, Weak},
};

use leptos::prelude::*;

use super::{
    container::{Container, Member},
    loans::Loans,
    watcher::{Job, Watcher},
};
use crate::attached::{
    page::{owner_now, run_under},
    value::{Setter, Setting},
    write::OWN_MARKS,
};

/// A setter at work in the browser.
pub struct Attachment {
    /// Its settings hold their present values.
    pub setter: RefCell<Setter>,
    /// The innermost container around it.
    pub container: Option<Container>,
    pub owner: Option<WeakOwner>,
    /// The node that Leptos put it on, and then those that borrow it.
    pub carriers: RefCell<Vec<Rc<dyn Member>>>,
    pub is_gone: Cell<bool>,
    /// For one that was spread on a component, and may have to follow a swapped root.
    pub spread: Option<Box<Spread>>,
    watcher: OnceCell<Watcher>,
}

#[derive(Default)]
pub struct Spread {
    pub age: Cell<Age>,
    /// Leptos dropped its state at once, as it does when it rebuilds an erased component.
    pub is_orphan: Cell<bool>,
    pub has_been_away: Cell<bool>,
    pub is_on_fallback: Cell<bool>,
    pub loans: RefCell<Loans>,
    /// The component's own `Suspense` fallback. It passes the setter on, but does not show it.
    pub fallbacks: Vec<web_sys::Node>,
    /// An owner inside the component. While that lives, so does the component.
    pub view_owner: Option<WeakOwner>,
}

impl Spread {
    pub fn is_current(&self) -> bool {
        self.age.get() == Age::Current
    }
}

/// Whether the view that a setter came from has been cleaned up.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Age {
    #[default]
    Current,
    JustCleanedUp,
    CleanedUp,
}

impl Attachment {
    pub fn new(
        setter: Setter,
        container: Option<Container>,
        spread: Option<Box<Spread>>,
    ) -> Rc<Self> {
        let can_change = setter.settings().any(|setting| setting.read.is_some());
        let attachment = Rc::new(Self {
            setter: RefCell::new(setter),
            container,
            owner: owner_now(),
            carriers: RefCell::default(),
            is_gone: Cell::new(false),
            spread,
            watcher: OnceCell::new(),
        });
        if can_change {
            let job: Weak<Self> = Rc::downgrade(&attachment);
            _ = attachment.watcher.set(Watcher::new(job));
            attachment.read_values();
        }
        attachment
    }

    pub fn applies_to(&self, node: &web_sys::Node) -> bool {
        !self.is_gone.get() && !self.spread.iter().any(|spread| spread.fallbacks.contains(node))
    }

    pub fn can_change(&self) -> bool {
        self.watcher.get().is_some()
    }

    fn read_values(&self) {
        let Some(watcher) = self.watcher.get() else { return };
        watcher.track(&mut || {
            // A user's closure runs here, so nothing may stay borrowed.
            for index in 0.. {
                let read = self.setter.borrow().settings().nth(index).map(|it| it.read.clone());
                let Some(read) = read else { break };
                if let Some(value) = read.map(|read| read())
                    && let Some(setting) = self.setter.borrow_mut().settings_mut().nth(index)
                {
                    setting.value = value;
                }
            }
        });
    }

    pub fn set_asleep(&self, is_asleep: bool) {
        self.watcher.get().inspect(|watcher| watcher.set_asleep(is_asleep));
    }

    /// Takes it off its elements. None of its closures runs again.
    pub fn release(&self) {
        self.is_gone.set(true);
        self.watcher.get().inspect(|watcher| watcher.stop());
        // A closure or a value may own something that has to stop now too.
        let take = |it: &mut Setting| (it.read.take(), it.value.take());
        let taken: Vec<_> = self.setter.borrow_mut().settings_mut().map(take).collect();
        drop(taken);
        self.carriers.take().into_iter().for_each(Member::tidy_soon);
    }

    /// Whether this was attached further inside the view than `outer`.
    pub fn is_inside(&self, outer: &Self) -> bool {
        let [own, outer] = [self, outer].map(|it| it.owner.as_ref().and_then(WeakOwner::upgrade));
        iter::successors(own, Owner::parent).skip(1).any(|owner| Some(owner) == outer)
    }

    pub fn shares_property(&self, other: &Self) -> bool {
        let (own, other) = (self.setter.borrow(), other.setter.borrow());
        let mut properties = own.settings().map(|it| it.property).filter(|it| *it != OWN_MARKS);
        properties.any(|property| other.settings().any(|it| it.property == property))
    }
}

impl Job for Attachment {
    /// Leptos keeps no state for an orphan, so only the page tells that its view has gone.
    fn may_be_gone(&self) -> bool {
        self.spread.as_ref().is_some_and(|spread| spread.is_orphan.get())
            && !self.carriers.borrow().iter().any(|carrier| carrier.node().is_connected())
    }

    fn run(&self) {
        run_under(self.owner.as_ref(), &mut || self.read_values());
        let carriers = self.carriers.borrow().clone();
        carriers.into_iter().for_each(Member::value_changed);
    }
}
