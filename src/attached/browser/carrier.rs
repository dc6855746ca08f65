use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use leptos::prelude::untrack;
use wasm_bindgen::JsCast;
use web_sys::{Element, MutationRecord, Node, js_sys::Array};

use super::{
    attachment::Attachment,
    container::{Container, Member, Phase},
    observers::{Changes, Observing},
};
use crate::attached::{
    later,
    value::Values,
    write::{Marks, OWN_MARKS, Origin, Written, js},
};

/// A node that carries values: an element, or a comment or text that holds an element's place.
pub struct Carrier {
    pub node: Node,
    pub is_element: bool,
    /// Stays with a child whose root is swapped.
    pub(super) key: Cell<u64>,
    /// From the weakest to the strongest. Those that are gone stay until the next tidy.
    pub(super) attachments: RefCell<Vec<Rc<Attachment>>>,
    /// Those that it is a member of.
    containers: RefCell<Vec<Container>>,
    /// Taken out during a write, which may attach a setter that a container's function returned.
    written: Cell<Option<Written>>,
    pub(super) origin: Cell<Origin>,
    /// The observer of its container's host is not sure to see it.
    pub(super) needs_observer: Cell<bool>,
    is_untidy: Cell<bool>,
    pub slot: u32,
    _observing: Observing,
}

/// A node is labelled with its carrier's slot here, which is cheaper than a `WeakMap`.
#[derive(Default)]
struct Registry {
    slots: Vec<Weak<Carrier>>,
    free: Vec<u32>,
    made: u64,
}

thread_local! {
    static REGISTRY: RefCell<Registry> = RefCell::default();
}

impl Carrier {
    pub fn find(node: &Node) -> Option<Rc<Self>> {
        // A node keeps its label after the slot has gone to another.
        Self::in_slot(js::carrier_slot(node)?).filter(|carrier| carrier.node == *node)
    }

    pub(super) fn in_slot(slot: u32) -> Option<Rc<Self>> {
        REGISTRY.with_borrow(|registry| registry.slots.get(slot as usize)?.upgrade())
    }

    /// Marks the child with `key` again, if it is still in `slot`.
    pub fn refresh_in(slot: u32, key: u64) -> Option<()> {
        Self::in_slot(slot).filter(|carrier| carrier.key.get() == key).map(Self::refresh)
    }

    pub(super) fn of(node: &Node, is_element: bool) -> Rc<Self> {
        Self::find(node).unwrap_or_else(|| {
            REGISTRY.with_borrow_mut(|Registry { slots, free, made }| {
                let slot = free.pop().unwrap_or_else(|| {
                    slots.push(Weak::new());
                    slots.len() as u32 - 1
                });
                js::set_carrier_slot(node, slot);
                *made += 1;
                let carrier = Rc::new(Self {
                    node: node.clone(),
                    is_element,
                    key: Cell::new(*made),
                    attachments: RefCell::default(),
                    containers: RefCell::default(),
                    written: Cell::new(Some(Written::default())),
                    origin: Cell::new(Origin::Nobody),
                    needs_observer: Cell::new(false),
                    is_untidy: Cell::new(false),
                    slot,
                    _observing: Observing::start(),
                });
                slots[slot as usize] = Rc::downgrade(&carrier);
                carrier
            })
        })
    }

    pub fn element(&self) -> &Element {
        self.node.unchecked_ref()
    }

    /// Whether this is an element or a value-only child, and not the placeholder of a lost root.
    pub fn is_child(&self) -> bool {
        self.is_element || self.attachments.borrow().iter().any(|it| it.spread.is_none())
    }

    /// Puts `new` before the first attachment that `is_stronger`.
    pub(super) fn add(
        self: &Rc<Self>,
        new: &Rc<Attachment>,
        is_stronger: &dyn Fn(&Attachment) -> bool,
    ) {
        let mut attachments = self.attachments.borrow_mut();
        let place = attachments.iter().position(|other| is_stronger(other));
        let place = place.unwrap_or(attachments.len());
        attachments.reserve_exact(1);
        attachments.insert(place, new.clone());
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
            members.join(member);
            members.observe[Changes::Rewrites as usize].set(Some(watch_rewrites));
            self.needs_observer
                .set(self.needs_observer.get() || members.phase.get() == Phase::Built);
        }
    }

    pub(super) fn for_each_container(&self, each: &mut dyn FnMut(&Container)) {
        for index in 0.. {
            // `each` may run a user's function.
            let Some(container) = self.containers.borrow().get(index).cloned() else { break };
            if container.members().phase.get() != Phase::Closed {
                each(&container);
            }
        }
    }

    pub fn values(&self, container: &Container) -> Values {
        Values { reader: container.id(), ..self.read() }
    }

    fn read(&self) -> Values {
        let mut values = Values { key: self.key.get(), ..Values::default() };
        for attachment in self.attachments.borrow().iter().filter(|it| it.applies_to(&self.node)) {
            for setting in attachment.setter.borrow().settings() {
                match (&setting.value, &attachment.container) {
                    (Some(own), _) if setting.property == OWN_MARKS => {
                        values.own.push((setting.from, own.clone()));
                    }
                    (Some(value), Some(innermost)) => {
                        innermost.take_in(setting, value.clone(), &mut values, &mut |_| ());
                    }
                    _ => {}
                }
            }
        }
        values
    }

    fn with_written(&self, write: impl FnOnce(&mut Written)) -> bool {
        let Some(mut written) = self.written.take() else { return false };
        write(&mut written);
        self.written.set(Some(written));
        true
    }

    fn mark(&self, written: &mut Written) {
        let mut marks = Marks::default();
        let mut values = self.read();
        marks.add_own(&values);
        let mut origin = self.origin.replace(Origin::Nobody);
        self.for_each_container(&mut |container| {
            let members = container.members();
            members.watcher.track(&mut || container.describe(&mut values, &mut marks));
            if origin == Origin::TrustedServer && !members.trusts_server(self.element()) {
                origin = Origin::Server;
            }
        });
        untrack(|| written.update(self.element(), marks, origin));
        // After the first write, to miss it.
        if self.needs_observer.take() {
            watch_rewrites(&self.node);
        }
    }

    fn tidy(self: Rc<Self>) {
        self.is_untidy.set(false);
        let mut attachments = self.attachments.take();
        attachments.retain(|attachment| !attachment.is_gone.get());
        // An element on its way out is not worth a write.
        let is_in_use = !attachments.is_empty() || self.node.is_connected();
        self.attachments.replace(attachments);
        self.for_each_container(&mut |container| container.members().changed());
        self.containers.borrow_mut().retain(|it| it.members().phase.get() != Phase::Closed);
        if is_in_use {
            self.refresh();
        }
    }

    pub(super) fn refresh_soon(self: Rc<Self>) {
        if !self.is_untidy.replace(true) {
            later::soon(Box::new(|| self.tidy()));
        }
    }
}

impl Member for Carrier {
    fn node(&self) -> &Node {
        &self.node
    }

    fn refresh(self: Rc<Self>) {
        let (mut is_building, mut is_due) = (false, false);
        self.for_each_container(&mut |container| {
            is_building |= container.members().phase.get() == Phase::Building;
            // Out of turn, its props would be read before the `Show` that guards them has run.
            is_due |= container.members().watcher.is_due();
        });
        if self.is_element && !is_building && (is_due || !self.with_written(|it| self.mark(it))) {
            self.refresh_soon();
        }
    }

    fn value_changed(self: Rc<Self>) {
        self.for_each_container(&mut |container| container.members().changed());
        self.refresh();
    }

    fn tidy_soon(self: Rc<Self>) {
        self.with_written(|written| written.pause());
        self.refresh_soon();
    }
}

impl Drop for Carrier {
    fn drop(&mut self) {
        REGISTRY.with_borrow_mut(|registry| {
            registry.slots[self.slot as usize] = Weak::new();
            registry.free.push(self.slot);
        });
    }
}

fn watch_rewrites(node: &Node) {
    Changes::Rewrites.watch(node, |records: Array| {
        for record in records.iter() {
            let target = record.unchecked_ref::<MutationRecord>().target();
            if let Some(carrier) = target.as_ref().and_then(Carrier::find) {
                carrier.with_written(|written| written.restore(carrier.element()));
            }
        }
    });
}
