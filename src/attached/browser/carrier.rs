//! A node with setters on it. It gathers their values, asks its containers for marks, and writes them.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::untrack;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::{
    attachment::Attachment,
    js,
    members::{Member, Phase},
    observers::ObserverGuard,
    written_marks::{PreviousWriter, WrittenMarks},
};
use crate::attached::{
    container::Container,
    marks::{Marks, OWN_MARKS},
    microtask,
    value::Values,
    workarounds::replaced_attributes::{self, RestoreMarks},
};

/// An element, or a comment or text node that stands in for one.
pub struct Carrier {
    pub node: Node,
    pub is_element: bool,
    /// Identifies the child to a collection. It moves to the new root when a component swaps its root.
    pub key: Cell<u64>,
    /// Later ones win. Released ones stay until the next [`prune`](Self::prune).
    pub attachments: RefCell<Vec<Rc<Attachment>>>,
    /// The containers that read any of its values.
    containers: RefCell<Vec<Container>>,
    /// Empty during a write, which may attach a setter that a container's function returned.
    written: Cell<Option<WrittenMarks>>,
    pub previous_writer: Cell<PreviousWriter>,
    /// Whether the observer on its container's element may miss changes to this element.
    pub needs_observer: Cell<bool>,
    is_prune_queued: Cell<bool>,
    /// Its index in the registry.
    pub slot: u32,
    _observers: ObserverGuard,
}

/// Finds a node's carrier. The node stores its slot in a property, which is faster than a `WeakMap`.
#[derive(Default)]
struct Registry {
    slots: Vec<Weak<Carrier>>,
    free_slots: Vec<u32>,
    last_key: u64,
}

thread_local! {
    static REGISTRY: RefCell<Registry> = RefCell::default();
}

impl Carrier {
    pub fn find(node: &Node) -> Option<Rc<Self>> {
        // A node keeps its slot number after the slot has gone to another node.
        Self::in_slot(js::carrier_slot(node)?).filter(|carrier| carrier.node == *node)
    }

    pub fn in_slot(slot: u32) -> Option<Rc<Self>> {
        REGISTRY.with_borrow(|registry| registry.slots.get(slot as usize)?.upgrade())
    }

    pub fn find_or_create(node: &Node, is_element: bool) -> Rc<Self> {
        Self::find(node).unwrap_or_else(|| {
            REGISTRY.with_borrow_mut(|Registry { slots, free_slots, last_key }| {
                let slot = free_slots.pop().unwrap_or_else(|| {
                    slots.push(Weak::new());
                    slots.len() as u32 - 1
                });
                js::set_carrier_slot(node, slot);
                *last_key += 1;
                let carrier = Rc::new(Self {
                    node: node.clone(),
                    is_element,
                    key: Cell::new(*last_key),
                    attachments: RefCell::default(),
                    containers: RefCell::default(),
                    written: Cell::new(Some(WrittenMarks::default())),
                    previous_writer: Cell::new(PreviousWriter::None),
                    needs_observer: Cell::new(false),
                    is_prune_queued: Cell::new(false),
                    slot,
                    _observers: ObserverGuard::new(),
                });
                slots[slot as usize] = Rc::downgrade(&carrier);
                carrier
            })
        })
    }

    pub fn element(&self) -> &Element {
        self.node.unchecked_ref()
    }

    /// True for an element and for a value-only child. False for a placeholder that only keeps a
    /// setter until its component renders an element.
    pub fn is_child(&self) -> bool {
        self.is_element
            || self.attachments.borrow().iter().any(|attachment| attachment.extension.is_none())
    }

    /// Inserts `new` before the first attachment that `beats` it, or else last.
    pub fn add(self: &Rc<Self>, new: &Rc<Attachment>, beats: &dyn Fn(&Attachment) -> bool) {
        let mut attachments = self.attachments.borrow_mut();
        let index = attachments.iter().position(|other| beats(other)).unwrap_or(attachments.len());
        attachments.reserve_exact(1);
        attachments.insert(index, new.clone());
        new.carriers.borrow_mut().push(self.clone());

        let Some(innermost) = &new.container else { return };
        for setting in new.setter.borrow().settings() {
            innermost.readers_of(setting.property, &mut |container| self.join(container));
        }
    }

    fn join(self: &Rc<Self>, container: &Container) {
        let mut containers = self.containers.borrow_mut();
        if !containers.iter().any(|joined| joined.id() == container.id()) {
            containers.push(container.clone());
            let (members, member) = (container.members(), Rc::downgrade(self));
            members.add(member);
            members.observe_attributes.set(Some(replaced_attributes::observe::<Self>));
            if members.phase.get() == Phase::Built {
                self.needs_observer.set(true);
            }
        }
    }

    pub fn for_each_container(&self, each: &mut dyn FnMut(&Container)) {
        // `each` may run the app's code, so nothing may stay borrowed.
        for index in 0.. {
            let Some(container) = self.containers.borrow().get(index).cloned() else { break };
            if !container.members().is_stopped() {
                each(&container);
            }
        }
    }

    /// The values that `container` sees on this node.
    pub fn values_for(&self, container: &Container) -> Values {
        Values { reader: Some(container.id()), ..self.values() }
    }

    fn values(&self) -> Values {
        let mut values = Values { key: self.key.get(), ..Values::default() };
        let attachments = self.attachments.borrow();
        for attachment in attachments.iter().filter(|attachment| attachment.applies_to(&self.node))
        {
            for setting in attachment.setter.borrow().settings() {
                match (&setting.value, &attachment.container) {
                    (Some(own), _) if setting.property == OWN_MARKS => {
                        values.own_marks.push((setting.breakpoint, own.clone()));
                    }
                    (Some(value), Some(innermost)) => {
                        innermost.add_value(setting, value.clone(), &mut values, &mut |_| ());
                    }
                    _ => {}
                }
            }
        }
        values
    }

    /// Returns `false`, and does nothing, if a write is already in progress.
    fn try_write(&self, write: impl FnOnce(&mut WrittenMarks)) -> bool {
        let Some(mut written) = self.written.take() else { return false };
        write(&mut written);
        self.written.set(Some(written));
        true
    }

    fn write_marks(&self, written: &mut WrittenMarks) {
        let mut marks = Marks::default();
        let mut values = self.values();
        marks.add_own(&values);
        let mut previous_writer = self.previous_writer.replace(PreviousWriter::None);
        self.for_each_container(&mut |container| {
            let members = container.members();
            members.watcher.track(&mut || container.describe(&mut values, &mut marks));
            if previous_writer == PreviousWriter::TrustedServer
                && !members.trusts_server(self.element())
            {
                previous_writer = PreviousWriter::Server;
            }
        });
        untrack(|| written.update(self.element(), marks, previous_writer));
        // Observing starts after the write, so that the write itself is not reported.
        if self.needs_observer.get() && written.has_style_or_class() {
            self.needs_observer.set(false);
            replaced_attributes::observe::<Self>(&self.node);
        }
    }

    /// Forgets released attachments and stopped containers.
    fn prune(self: Rc<Self>) {
        self.is_prune_queued.set(false);
        let mut attachments = self.attachments.take();
        attachments.retain(|attachment| !attachment.is_released.get());
        // An element that has been removed needs no write.
        let is_in_use = !attachments.is_empty() || self.node.is_connected();
        self.attachments.replace(attachments);
        self.for_each_container(&mut |container| container.members().changed());
        self.containers.borrow_mut().retain(|container| !container.members().is_stopped());
        if is_in_use {
            self.refresh();
        }
    }

    pub fn refresh_soon(self: Rc<Self>) {
        if !self.is_prune_queued.replace(true) {
            microtask::batch(Box::new(|| self.prune()));
        }
    }
}

impl Member for Carrier {
    fn node(&self) -> &Node {
        &self.node
    }

    fn refresh(self: Rc<Self>) {
        let (mut is_building, mut must_wait) = (false, false);
        self.for_each_container(&mut |container| {
            is_building |= container.members().phase.get() == Phase::Building;
            // Reading a changed prop now would be ahead of a `Show` that guards it.
            must_wait |= container.members().watcher.is_pending();
        });
        if self.is_element
            && !is_building
            && (must_wait || !self.try_write(|written| self.write_marks(written)))
        {
            self.refresh_soon();
        }
    }

    fn value_changed(self: Rc<Self>) {
        self.for_each_container(&mut |container| container.members().changed());
        self.refresh();
    }

    fn prune_soon(self: Rc<Self>) {
        self.try_write(|written| written.pause());
        self.refresh_soon();
    }
}

impl RestoreMarks for Carrier {
    fn restore_marks(node: &Node) {
        if let Some(carrier) = Self::find(node) {
            carrier.try_write(|written| written.restore(carrier.element()));
        }
    }
}

impl Drop for Carrier {
    fn drop(&mut self) {
        REGISTRY.with_borrow_mut(|registry| {
            registry.slots[self.slot as usize] = Weak::new();
            registry.free_slots.push(self.slot);
        });
    }
}
