use std::sync::Arc;

use super::{
    AttachedProperty,
    property::{AnyValue, PropertyId},
    scope::{Readership, Scope},
};

/// The values that one element carries for one container.
#[derive(Clone, Default)]
pub struct Values {
    /// Tells this element from every other in its container.
    pub(super) key: u64,
    held: Vec<(PropertyId, AnyValue)>,
}

/// One setter's say on one element.
#[derive(Clone)]
pub(super) struct Claim {
    pub property: PropertyId,
    /// `None` while the setter's condition is off.
    pub value: Option<AnyValue>,
    pub readership: Readership,
}

impl Values {
    /// The element's value of `property`, else the property's default.
    pub fn get<T: Clone + 'static>(&self, property: &AttachedProperty<T>) -> Option<T> {
        self.carried(property).cloned().or_else(|| property.default_value())
    }

    pub(super) fn carried<T: 'static>(&self, property: &AttachedProperty<T>) -> Option<&T> {
        self.erased(PropertyId::of(property))?.downcast_ref()
    }

    pub(super) fn erased(&self, property: PropertyId) -> Option<&AnyValue> {
        let (_, value) = self.held.iter().find(|(held, _)| *held == property)?;
        Some(value)
    }

    pub(super) fn properties(&self) -> impl Iterator<Item = PropertyId> {
        self.held.iter().map(|(property, _)| *property)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.held.is_empty()
    }

    /// Takes in the next claim on the element. A later one wins, whichever container it is for.
    pub(super) fn admit(&mut self, claim: &Claim, scope: &Scope) {
        let Some(value) = &claim.value else { return };
        self.held.retain(|(held, _)| *held != claim.property);
        if claim.readership.includes(scope) {
            self.held.push((claim.property, value.clone()));
        }
    }

    /// Whether both hold the very same values, with no setter run again in between.
    pub(super) fn is_same(&self, other: &Self) -> bool {
        self.key == other.key
            && self.held.len() == other.held.len()
            && (self.held.iter().zip(&other.held)).all(|(a, b)| Arc::ptr_eq(&a.1, &b.1))
    }
}
