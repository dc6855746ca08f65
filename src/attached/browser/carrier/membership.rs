//! The containers that a carrier belongs to.

use std::rc::Rc;

use super::Carrier;
use crate::attached::{
    browser::attachment::Attachment, changes::members::Phase, container::Container,
};

impl Carrier {
    pub(super) fn join_readers_of(self: &Rc<Self>, attachment: &Attachment) {
        let Some(innermost) = attachment.container() else { return };
        for setting in attachment.setter.borrow().settings() {
            innermost.readers_of(setting.property, &mut |container| self.join(container));
        }
    }

    fn join(self: &Rc<Self>, container: &Container) {
        let mut containers = self.containers.borrow_mut();
        if !containers.iter().any(|joined| joined.is(container)) {
            containers.push(container.downgrade());
            let (members, member) = (container.members(), Rc::downgrade(self));
            members.add(member);
            if members.phase.get() == Phase::Built {
                self.needs_observer.set(true);
            }
        }
    }

    pub fn for_each_container(&self, each: &mut dyn FnMut(&Container)) {
        // `each` may run the app's code, so nothing may stay borrowed.
        for index in 0.. {
            let Some(container) = self.containers.borrow().get(index).cloned() else { break };
            if let Some(container) = container.upgrade().filter(|it| !it.members().is_stopped()) {
                each(&container);
            }
        }
    }
}
