//! Finds a node's carrier. The node is labelled with a slot here, which is cheaper than a `WeakMap`.

use std::{cell::RefCell, rc::Rc};

use web_sys::Node;

use super::{Carrier, js};

#[derive(Default)]
struct Registry {
    slots: Vec<Option<Rc<Carrier>>>,
    free: Vec<u32>,
    made: u64,
}

thread_local! {
    static REGISTRY: RefCell<Registry> = RefCell::default();
}

impl Carrier {
    pub fn find(node: &Node) -> Option<Rc<Self>> {
        let slot = js::carrier_slot(node)? as usize;
        // A node keeps its label after the slot has gone to another.
        REGISTRY
            .with_borrow(|registry| registry.slots.get(slot).cloned().flatten())
            .filter(|carrier| carrier.node == *node)
    }

    pub(super) fn for_node(node: &Node) -> Rc<Self> {
        Self::find(node).unwrap_or_else(|| {
            REGISTRY.with_borrow_mut(|Registry { slots, free, made }| {
                let slot = free.pop().unwrap_or_else(|| {
                    slots.push(None);
                    slots.len() as u32 - 1
                });
                js::set_carrier_slot(node, slot);
                *made += 1;
                slots[slot as usize].insert(Rc::new(Self::new(node, slot, *made))).clone()
            })
        })
    }

    pub(super) fn leave_registry(self: &Rc<Self>) {
        REGISTRY.with_borrow_mut(|registry| {
            if registry.slots[self.slot as usize].take_if(|held| Rc::ptr_eq(held, self)).is_some() {
                registry.free.push(self.slot);
            }
        });
    }

    pub(super) fn none_left() -> bool {
        REGISTRY.with_borrow(|registry| registry.slots.len() == registry.free.len())
    }
}
