//! Makes a [`Setter`] a Leptos attribute. This is where a value starts on its way to the element.

use std::rc::Rc;

use web_sys::{Element, Node};

use crate::{
    attached::{
        adapter::{OwnAttribute, Tag},
        browser::{
            adoption,
            attachment::{Attachment, Extension},
            carrier::Carrier,
        },
        changes::members::Member,
        container::Container,
        server::write_setter,
        value::Setter,
        workarounds::{self, Copies},
    },
    page::{HYDRATES, SERVER},
};

/// The state that Leptos keeps for a setter on a node. Dropping it removes the setter.
pub struct Attached {
    carrier: Rc<Carrier>,
    /// `None` for an element that the setter passes over.
    attachment: Option<Rc<Attachment>>,
}

impl Attached {
    /// Attaches `setter` to the comment that a value-only child renders.
    pub fn to_comment(setter: Setter, comment: &Node) -> Self {
        let mut attached = Self::empty(comment, false);
        attached.put(setter, None, false);
        attached
    }

    fn empty(node: &Node, is_element: bool) -> Self {
        Self { carrier: Carrier::find_or_create(node, is_element), attachment: None }
    }

    /// The setter takes the place of the one that this has. If there is none, it goes after the node's
    /// others, so that it wins.
    fn put(&mut self, setter: Setter, extension: Option<Box<dyn Extension>>, is_hydrating: bool) {
        let (container, replaced, carrier) =
            (Container::nearest(), self.attachment.take(), &self.carrier);
        carrier.expect(&setter, container.as_ref());
        let attachment = Attachment::new(setter, container.as_ref(), extension);
        carrier.add(&attachment, &|other| match &replaced {
            Some(replaced) => std::ptr::eq(other, &**replaced),
            None => workarounds::is_outer(other, &attachment),
        });
        workarounds::on_attached(&attachment, carrier);
        adoption::check_when_mounted(&attachment);
        if HYDRATES && is_hydrating {
            carrier.note_hydrated(&attachment);
        }
        self.attachment = Some(attachment);
        if let Some(replaced) = replaced {
            replaced.release();
        }
        carrier.clone().value_changed();
    }
}

impl Drop for Attached {
    fn drop(&mut self) {
        if let Some(attachment) = &self.attachment
            && !workarounds::outlives_state(attachment, &self.carrier)
        {
            attachment.release();
        }
    }
}

impl OwnAttribute for Setter {
    type State = Attached;
    type Held = HeldSetter;

    fn into_held(self) -> HeldSetter {
        HeldSetter { setter: self, copies: (!SERVER).then(Copies::default) }
    }

    fn write(self, tag: &mut Tag) {
        write_setter(&self, tag);
    }

    fn attach(self, element: &Element, is_hydrating: bool) -> Attached {
        let mut attached = Attached::empty(element, true);
        attached.put(self, None, is_hydrating);
        attached
    }

    fn replace(self, state: &mut Attached) {
        state.put(self, None, false);
    }

    fn read_sources(&self) {
        for setting in self.settings() {
            setting.current();
        }
    }
}

impl_attribute!(Setter);

/// A setter in Leptos's hands, which copies it for each root of a component that it is spread on.
#[derive(Clone)]
pub struct HeldSetter {
    setter: Setter,
    /// `None` on the server.
    copies: Option<Copies>,
}

impl HeldSetter {
    fn put_in(self, attached: &mut Attached, is_hydrating: bool) {
        let extension = self.copies.and_then(Copies::into_extension);
        attached.put(self.setter, extension, is_hydrating);
    }
}

impl OwnAttribute for HeldSetter {
    type State = Attached;
    type Held = Self;

    fn into_held(self) -> Self {
        self
    }

    fn write(self, tag: &mut Tag) {
        self.setter.write(tag);
    }

    fn attach(self, element: &Element, is_hydrating: bool) -> Attached {
        let mut attached = Attached::empty(element, true);
        if !self.copies.iter().any(|copies| copies.passes_over(element)) {
            self.put_in(&mut attached, is_hydrating);
        }
        attached
    }

    fn replace(self, state: &mut Attached) {
        self.put_in(state, false);
    }

    fn read_sources(&self) {
        self.setter.read_sources();
    }

    fn on_erased(&self) {
        if let Some(copies) = &self.copies {
            copies.on_erased(&self.setter);
        }
    }
}

impl_attribute!(HeldSetter);

// Apps keep setters in closures and contexts, which needs these bounds.
const _: fn() = || {
    fn assert_shareable<A: leptos::attr::Attribute + Clone + Send + Sync>() {}
    assert_shareable::<Setter>();
    assert_shareable::<HeldSetter>();
};
