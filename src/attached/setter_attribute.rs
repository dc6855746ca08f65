//! A setter as a Leptos attribute: where it starts and ends its work.

use std::rc::Rc;

use leptos::{attr::Attribute, prelude::*, reactive::computed::suspense::SuspenseContext};
use web_sys::{Element, Node};

use super::{
    attachment::Attachment,
    carrier::Carrier,
    container::{Container, Member},
    empty_root, open_tag,
    spread::{self, SPREADING},
};
use crate::attached::{
    adapter::{OwnAttribute, Tag, may_drop_spread_attributes},
    page::SERVER,
    value::Setter,
    write::{OWN_MARKS, Origin},
};

impl Clone for Setter {
    fn clone(&self) -> Self {
        let mut copy = self.duplicate();
        // The copy goes on in its place.
        self.take_pending();
        if !SERVER && self.copies.made_cloneable > 0 {
            copy.copies.is_copy = true;
            SPREADING.set(Some(&spread::HOOKS));
        }
        copy
    }
}

/// The state that Leptos keeps for a setter on a node. Dropping it takes the setter off.
pub struct Attached(Rc<Carrier>, Option<Rc<Attachment>>);

impl Attached {
    /// For a value-only child.
    pub fn to_comment(mut setter: Setter, comment: &Node) -> Self {
        setter.copies.is_copy = false;
        Self::new(setter, Carrier::of(comment, false), None, false).show()
    }

    fn new(
        setter: Setter,
        carrier: Rc<Carrier>,
        old: Option<&Attachment>,
        is_hydrating: bool,
    ) -> Self {
        setter.take_pending();
        let container = Container::nearest();
        let has_own_marks = setter.settings().any(|it| it.property == OWN_MARKS);
        if !empty_root::is_read(&setter, container.as_ref()) {
            return Self(carrier, None);
        }
        if has_own_marks || container.as_ref().is_some_and(may_be_away) {
            carrier.needs_observer.set(true);
        }

        let spreading = SPREADING.get().filter(|_| setter.copies.is_copy);
        let new = Attachment::new(setter, container, spreading.map(|_| Box::default()));
        if is_hydrating {
            // What can change, or was spread, may not be what the server wrote.
            let is_as_served = !new.can_change() && spreading.is_none();
            let are_others = carrier.origin.get() == Origin::TrustedServer
                || carrier.attachments.borrow().is_empty();
            let is_trusted = is_as_served && are_others;
            carrier.origin.set(if is_trusted { Origin::TrustedServer } else { Origin::Server });
        }
        // What is spread on a component counts as later than what the component sets inside, even
        // when the inside has run again since.
        carrier.add(&new, &|other| match old {
            Some(old) => std::ptr::eq(other, old),
            None => SPREADING.get().is_some_and(|hooks| (hooks.is_outer)(other, &new)),
        });
        if let Some(hooks) = spreading {
            (hooks.start)(&new, &carrier);
        }
        Self(carrier, Some(new))
    }

    fn show(self) -> Self {
        self.0.clone().value_changed();
        self
    }
}

/// Whether an element may rewrite itself while a fallback has it off the page, unseen by its host.
fn may_be_away(container: &Container) -> bool {
    Owner::current().is_some_and(|owner| owner.debug_id() != container.members().owner)
        && (leptos::error::get_error_hook().is_some()
            || with_context(|_: &SuspenseContext| ()).is_some())
}

impl Drop for Attached {
    fn drop(&mut self) {
        if let Some(attachment) = &self.1
            && !SPREADING.get().is_some_and(|hooks| (hooks.outlives_state)(attachment, &self.0))
        {
            attachment.release();
        }
    }
}

impl OwnAttribute for Setter {
    type State = Attached;

    fn write(self, tag: &mut Tag) {
        open_tag::write_setter(&self, tag);
    }

    fn attach(self, element: &Element, is_hydrating: bool) -> Attached {
        Attached::new(self, Carrier::of(element, true), None, is_hydrating).show()
    }

    fn replace(mut self, state: &mut Attached) {
        let old = state.1.take();
        self.copies.is_copy &= state.0.is_element;
        *state = Attached::new(self, state.0.clone(), old.as_deref(), false);
        old.inspect(|old| old.release());
        state.0.clone().value_changed();
    }

    fn read_sources(&self) {
        self.settings().for_each(|setting| drop(setting.current()));
    }

    fn made_cloneable(mut self) -> Self {
        self.copies.made_cloneable = self.copies.made_cloneable.saturating_add(1);
        self
    }

    fn on_erased(&self) {
        if may_drop_spread_attributes() {
            empty_root::watch(self);
        }
    }
}

impl_attribute!(Setter);

// Setters are spread in hoisted closures and stored in contexts.
const _: fn() = || {
    fn assert_shareable<A: Attribute + Clone + Send + Sync>() {}
    assert_shareable::<Setter>();
};
