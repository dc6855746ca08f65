//! A node with setters on it. It gathers their values, asks its containers for marks, and writes them.
//!
//! This file keeps the setters in their order. Each other job has a file of its own.

mod hydration;
mod marking;
mod membership;
mod registry;
mod replaced_attributes;

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use self::registry::Slot;
pub use self::replaced_attributes::mounted_in;
use super::{
    attachment::Attachment,
    written_marks::{PreviousWriter, WrittenMarks},
};
use crate::attached::{
    changes::observers::ObserverGuard,
    container::{Container, WeakContainer},
    marks::OWN_MARKS,
    value::Values,
};

/// An element, or a comment or text node that stands in for one.
pub struct Carrier {
    pub node: Node,
    pub is_element: bool,
    /// Identifies the child to a collection. It moves to the new root when a component swaps its root.
    pub key: Cell<u64>,
    /// Later ones win. Released ones stay until the next microtask.
    pub attachments: RefCell<Vec<Rc<Attachment>>>,
    /// The containers that read any of its values.
    containers: RefCell<Vec<WeakContainer>>,
    /// Empty during a write, which may attach a setter that a container's function returned.
    written: Cell<Option<WrittenMarks>>,
    previous_writer: Cell<PreviousWriter>,
    /// Whether the observer on its container's element may miss changes to this element.
    needs_observer: Cell<bool>,
    is_prune_queued: Cell<bool>,
    slot: Slot,
    _observers: ObserverGuard,
}

impl Carrier {
    pub fn find_or_create(node: &Node, is_element: bool) -> Rc<Self> {
        Self::find(node).unwrap_or_else(|| {
            Rc::new_cyclic(|this| Self {
                node: node.clone(),
                is_element,
                key: Cell::new(registry::next_key()),
                attachments: RefCell::default(),
                containers: RefCell::default(),
                written: Cell::new(Some(WrittenMarks::default())),
                previous_writer: Cell::new(PreviousWriter::None),
                needs_observer: Cell::new(false),
                is_prune_queued: Cell::new(false),
                slot: Slot::new(node, this.clone()),
                _observers: ObserverGuard::new(),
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
            || self.attachments.borrow().iter().any(|attachment| !attachment.is_from_outside())
    }

    /// Inserts `new` before the first attachment that `beats` it, or else last.
    pub fn add(self: &Rc<Self>, new: &Rc<Attachment>, beats: &dyn Fn(&Attachment) -> bool) {
        let mut attachments = self.attachments.borrow_mut();
        let index = attachments.iter().position(|other| beats(other)).unwrap_or(attachments.len());
        attachments.reserve_exact(1);
        attachments.insert(index, new.clone());
        new.carriers.borrow_mut().push(self.clone());

        self.join_readers_of(new);
    }

    /// When a `Show` replaces this node by `new_roots`, a collection still lists the same child. A second call
    /// changes nothing, since the new root then has the older key.
    pub fn pass_key_to(&self, new_roots: &[Node]) {
        let mut children = new_roots.iter().filter_map(Self::find).filter(|new| new.is_child());
        if let (true, Some(new), None) = (self.is_child(), children.next(), children.next())
            && self.key.get() < new.key.get()
        {
            self.key.swap(&new.key);
            new.refresh_soon();
        }
    }

    /// The values that `container` sees on this node.
    pub fn values_for(&self, container: &Container) -> Values {
        Values { reader: Some(container.id()), ..self.values() }
    }

    fn values(&self) -> Values {
        let mut values = Values { key: self.key.get(), ..Values::default() };
        let attachments = self.attachments.borrow();
        for attachment in attachments.iter().filter(|attachment| !attachment.is_released.get()) {
            let container = attachment.container();
            for setting in attachment.setter.borrow().settings() {
                match (&setting.value, &container) {
                    (Some(own), _) if setting.property == OWN_MARKS => {
                        values.put_own_marks(setting.breakpoint, own.clone());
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
}
