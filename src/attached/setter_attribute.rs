//! Makes a [`Setter`] a Leptos attribute. This is where a value starts on its way to the element.

use std::rc::Rc;

use leptos::attr::Attribute;
use web_sys::{Element, Node};

use super::{
    adapter::{OwnAttribute, Tag},
    browser::{
        attachment::Attachment, carrier::Carrier, members::Member, written_marks::PreviousWriter,
    },
    container::{Container, has_effect},
    server::open_tag,
    value::Setter,
    workarounds::{erased_views, replaced_attributes},
};

/// The state that Leptos keeps for a setter on a node. Dropping it removes the setter.
pub struct Attached {
    carrier: Rc<Carrier>,
    /// `None` if no container reads the setter.
    attachment: Option<Rc<Attachment>>,
}

impl Attached {
    /// Attaches `setter` to the comment that a value-only child renders.
    pub fn to_comment(setter: Setter, comment: &Node) -> Self {
        let attached = Self::new(setter, Carrier::find_or_create(comment, false), None);
        attached.carrier.clone().value_changed();
        attached
    }

    /// The setter goes after the node's others, so that it wins, or in the place of `replaced`.
    fn new(setter: Setter, carrier: Rc<Carrier>, replaced: Option<&Attachment>) -> Self {
        let container = Container::nearest();
        let extension = erased_views::on_reached_node(&setter, carrier.is_element);
        if !has_effect(&setter, container.as_ref()) {
            return Self { carrier, attachment: None };
        }
        if replaced_attributes::needs_own_observer(&setter, container.as_ref()) {
            carrier.needs_observer.set(true);
        }
        let attachment = Attachment::new(setter, container, extension);
        carrier.add(&attachment, &|other| match replaced {
            Some(replaced) => std::ptr::eq(other, replaced),
            None => erased_views::is_outer(other, &attachment),
        });
        erased_views::on_attached(&attachment, &carrier);
        Self { carrier, attachment: Some(attachment) }
    }

    /// The server's styles need no rewriting if all the element's setters have fixed values.
    fn note_server_html(&self) {
        let Self { carrier, attachment: Some(attachment) } = self else { return };
        let is_fixed = attachment.setter.borrow().is_fixed() && attachment.extension.is_none();
        let are_others_fixed = carrier.previous_writer.get() == PreviousWriter::TrustedServer
            || carrier.attachments.borrow().len() == 1;
        carrier.previous_writer.set(match is_fixed && are_others_fixed {
            true => PreviousWriter::TrustedServer,
            false => PreviousWriter::Server,
        });
    }
}

impl Drop for Attached {
    fn drop(&mut self) {
        if let Some(attachment) = &self.attachment
            && !erased_views::outlives_state(attachment, &self.carrier)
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
        let attached = Attached::new(self, Carrier::find_or_create(element, true), None);
        if is_hydrating {
            attached.note_server_html();
        }
        attached.carrier.clone().value_changed();
        attached
    }

    fn replace(self, state: &mut Attached) {
        let old = state.attachment.take();
        *state = Attached::new(self, state.carrier.clone(), old.as_deref());
        old.inspect(|old| old.release());
        state.carrier.clone().value_changed();
    }

    fn read_sources(&self) {
        self.settings().for_each(|setting| drop(setting.current()));
    }

    fn made_cloneable(mut self) -> Self {
        self.copies.is_held_by_leptos = true;
        self
    }

    fn on_erased(&self) {
        erased_views::on_erased(self);
    }
}

impl_attribute!(Setter);

// Apps keep setters in closures and contexts, which needs these bounds.
const _: fn() = || {
    fn assert_shareable<A: Attribute + Clone + Send + Sync>() {}
    assert_shareable::<Setter>();
};
