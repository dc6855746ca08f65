//! Finds a node's carrier. The node stores its slot in a property, which is faster than a `WeakMap`.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use web_sys::Node;

use super::Carrier;
use crate::attached::js;

struct Registry {
    slots: Vec<Weak<Carrier>>,
    free_slots: Vec<u32>,
}

thread_local! {
    static REGISTRY: RefCell<Registry> = const { RefCell::new(Registry { slots: Vec::new(), free_slots: Vec::new() }) };
    static LAST_KEY: Cell<u64> = const { Cell::new(0) };
}

pub fn next_key() -> u64 {
    LAST_KEY.set(LAST_KEY.get() + 1);
    LAST_KEY.get()
}

/// A carrier's index in the registry, which is free again when this is dropped.
pub struct Slot(u32);

impl Slot {
    pub fn new(node: &Node, carrier: Weak<Carrier>) -> Self {
        REGISTRY.with_borrow_mut(|Registry { slots, free_slots }| {
            let index = free_slots.pop().unwrap_or_else(|| {
                slots.push(Weak::new());
                slots.len() as u32 - 1
            });
            slots[index as usize] = carrier;
            js::set_carrier_slot(node, index);
            Self(index)
        })
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        REGISTRY.with_borrow_mut(|registry| {
            registry.slots[self.0 as usize] = Weak::new();
            registry.free_slots.push(self.0);
        });
    }
}

impl Carrier {
    pub fn find(node: &Node) -> Option<Rc<Self>> {
        // A node keeps its slot number after the slot has gone to another node.
        Self::in_slot(js::carrier_slot(node)?).filter(|carrier| carrier.node == *node)
    }

    pub fn in_slot(slot: u32) -> Option<Rc<Self>> {
        REGISTRY.with_borrow(|registry| registry.slots.get(slot as usize)?.upgrade())
    }

    pub fn slot(&self) -> u32 {
        self.slot.0
    }
}
