//! When a carrier's marks are written.

use std::rc::Rc;

use leptos::prelude::untrack;
use web_sys::Node;

use super::{Carrier, replaced_attributes};
use crate::attached::{
    browser::{moves, written_marks::WrittenMarks},
    changes::members::{Member, Phase},
    marks::Marks,
    microtask,
};

impl Carrier {
    /// Returns `false`, and does nothing, if a write is already in progress.
    pub(super) fn try_write(&self, write: impl FnOnce(&mut WrittenMarks)) -> bool {
        let Some(mut written) = self.written.take() else { return false };
        write(&mut written);
        self.written.set(Some(written));
        true
    }

    fn write_marks(&self, written: &mut WrittenMarks) {
        let mut marks = Marks::default();
        let mut values = self.values();
        marks.add_own(&values);
        self.for_each_container(&mut |container| {
            container.members().watcher.track(&mut || container.describe(&mut values, &mut marks));
        });
        let previous_writer = self.take_previous_writer();
        untrack(|| written.update(self.element(), marks, previous_writer));
        // Observing starts after the write, so that the write itself is not reported.
        if written.has_contested_attribute() {
            replaced_attributes::observe_all_attributes(&self.node);
        }
        if self.needs_observer.get() && written.has_style_or_class() {
            self.needs_observer.set(false);
            replaced_attributes::observe(&self.node);
        }
    }

    /// Forgets released attachments and stopped containers.
    fn prune(self: Rc<Self>) {
        // If this root has been swapped, the new one takes over its key.
        moves::process_pending();
        self.is_prune_queued.set(false);
        let mut attachments = self.attachments.take();
        attachments.retain(|attachment| !attachment.is_released.get());
        // An element that has been removed needs no write.
        let is_in_use = !attachments.is_empty() || self.node.is_connected();
        self.attachments.replace(attachments);
        self.for_each_container(&mut |container| container.members().changed());
        self.containers.borrow_mut().retain(|container| container.upgrade().is_some());
        if is_in_use {
            self.refresh();
        }
    }

    /// Runs [`prune`](Self::prune) in a microtask, once however often this is called.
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

    fn join_containers(self: Rc<Self>) {
        for attachment in self.attachments.borrow().iter() {
            self.join_readers_of(attachment);
        }
    }

    fn prune_soon(self: Rc<Self>) {
        self.try_write(|written| written.pause());
        self.refresh_soon();
    }
}
