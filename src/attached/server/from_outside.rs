//! Attributes that are spread on a container that has no element. The server writes them among its children, but a
//! setter among them is for the container further out.

use leptos::{attr::any_attribute::AnyAttribute, prelude::*};
use web_sys::Element;

use crate::attached::{
    adapter::{OwnAttribute, Tag},
    container::Container,
};

#[derive(Clone)]
pub struct FromOutside {
    attributes: Vec<AnyAttribute>,
    owner: Owner,
    rendering: Option<Container>,
}

impl_attribute!(FromOutside);

impl FromOutside {
    pub fn wrap(spread: Vec<AnyAttribute>) -> Vec<AnyAttribute> {
        match Owner::current() {
            Some(owner) if !spread.is_empty() => {
                vec![
                    Self { attributes: spread, owner, rendering: Container::rendering() }
                        .into_any_attr(),
                ]
            }
            _ => spread,
        }
    }
}

impl OwnAttribute for FromOutside {
    type State = ();
    type Held = Self;

    fn into_held(self) -> Self {
        self
    }

    fn write(self, tag: &mut Tag) {
        let write = || {
            for attribute in self.attributes {
                tag.write(attribute);
            }
        };
        Container::while_rendering(self.rendering.as_ref(), || self.owner.with(write));
    }

    // `FromOutside` is created only on the server.
    fn attach(self, _: &Element, _: bool) {}

    fn replace(self, (): &mut ()) {}
}
