//! One setter on a node. It keeps the setter's values current.

use std::{
    any::Any,
    cell::{Cell, OnceCell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::*;
use web_sys::Node;

use crate::{
    attached::{
        changes::{
            members::Member,
            watcher::{Job, Watcher},
        },
        container::{Container, WeakContainer},
        value::{Setter, Setting},
    },
    page::{run_under, weak_owner},
};

pub struct Attachment {
    /// Its settings hold their current values.
    pub setter: RefCell<Setter>,
    /// The innermost container around the node.
    container: RefCell<WeakContainer>,
    pub owner: Option<WeakOwner>,
    /// The node that the setter is on. A view with no element may have several placeholders.
    pub carriers: RefCell<Vec<Rc<dyn Member>>>,
    pub is_released: Cell<bool>,
    pub extension: Option<Box<dyn Extension>>,
    /// Empty if the setter reads no signal.
    watcher: OnceCell<Watcher>,
}

/// State that a workaround keeps on an attachment.
pub trait Extension: Any {
    /// Whether the setter's view may have been removed without the setter being told.
    fn may_be_removed(&self, attachment: &Attachment) -> bool;
}

impl Attachment {
    pub fn new(
        setter: Setter,
        container: Option<&Container>,
        extension: Option<Box<dyn Extension>>,
    ) -> Rc<Self> {
        let is_fixed = setter.is_fixed();
        let attachment = Rc::new(Self {
            setter: RefCell::new(setter),
            container: RefCell::new(container.map(Container::downgrade).unwrap_or_default()),
            owner: weak_owner(),
            carriers: RefCell::default(),
            is_released: Cell::new(false),
            extension,
            watcher: OnceCell::new(),
        });
        if !is_fixed {
            let job: Weak<Self> = Rc::downgrade(&attachment);
            let watcher = Watcher::new(job);
            attachment.read_values(&watcher);
            if !watcher.is_idle() {
                watcher.follow_owner();
                _ = attachment.watcher.set(watcher);
            }
        }
        attachment
    }

    pub fn container(&self) -> Option<Container> {
        self.container.borrow().upgrade()
    }

    pub fn first_reader(&self) -> Option<Container> {
        self.container()?.first_reader(&self.setter.borrow())
    }

    /// Whether the setter was spread on a component, and not written on its node.
    pub fn is_from_outside(&self) -> bool {
        self.extension.is_some()
    }

    pub fn node(&self) -> Option<Node> {
        Some(self.carriers.borrow().first()?.node().clone())
    }

    /// Makes `container` the innermost one around the node.
    pub fn move_to(&self, container: &Container) {
        self.container.replace(container.downgrade());
        let carriers = self.carriers.borrow().clone();
        for carrier in carriers {
            carrier.clone().join_containers();
            carrier.value_changed();
        }
        // What `at_width` gives depends on the container.
        self.run();
    }

    fn read_values(&self, watcher: &Watcher) {
        watcher.track(&mut || {
            // The app's closure runs here, so nothing may stay borrowed.
            for index in 0.. {
                let read =
                    self.setter.borrow().settings().nth(index).map(|setting| setting.read.clone());
                let Some(read) = read else { break };
                if let Some(value) = read.map(|read| read())
                    && let Some(setting) = self.setter.borrow_mut().settings_mut().nth(index)
                {
                    setting.value = value;
                }
            }
        });
    }

    pub fn set_paused(&self, is_paused: bool) {
        if let Some(watcher) = self.watcher.get() {
            watcher.set_paused(is_paused);
        }
    }

    /// Removes the setter from its nodes. None of its closures runs again.
    pub fn release(&self) {
        self.is_released.set(true);
        if let Some(watcher) = self.watcher.get() {
            watcher.stop();
        }
        // A closure or a value may own something that must stop now too.
        let mut taken = Vec::new();
        for setting in self.setter.borrow_mut().settings_mut() {
            taken.push(std::mem::replace(setting, Setting { read: None, value: None, ..*setting }));
        }
        drop(taken);
        for carrier in self.carriers.take() {
            carrier.prune_soon();
        }
    }
}

impl Job for Attachment {
    fn run(&self) {
        let Some(watcher) = self.watcher.get() else { return };
        Container::while_rendering(self.container().as_ref(), || {
            run_under(self.owner.as_ref(), &mut || self.read_values(watcher));
        });
        let carriers = self.carriers.borrow().clone();
        for carrier in carriers {
            carrier.value_changed();
        }
    }

    fn may_be_removed(&self) -> bool {
        self.extension.iter().any(|extension| extension.may_be_removed(self))
    }
}
