//! The values on one element, as a container's function sees them.

use std::{any::Any, num::NonZeroUsize, sync::Arc};

use super::{AttachedProperty, Breakpoint, PropertyId};

/// A property's value, with its type erased.
#[derive(Clone)]
pub enum Value {
    /// A `usize` needs no allocation, which matters for thousands of rows and columns.
    Index(usize),
    Other(Arc<dyn Any + Send + Sync>),
}

impl Value {
    pub fn new<T: Send + Sync + 'static>(value: T) -> Self {
        match (&value as &dyn Any).downcast_ref() {
            Some(index) => Self::Index(*index),
            None => Self::Other(Arc::new(value)),
        }
    }

    pub fn get<T: 'static>(&self) -> Option<&T> {
        match self {
            Self::Index(index) => (index as &dyn Any).downcast_ref(),
            Self::Other(value) => value.downcast_ref(),
        }
    }

    /// Not every type can be compared, so a value that was read again counts as changed.
    pub fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Index(own), Self::Index(other)) => own == other,
            (Self::Other(own), Self::Other(other)) => Arc::ptr_eq(own, other),
            _ => false,
        }
    }
}

/// The values that one element carries for one container.
#[derive(Clone, Default)]
pub struct Values {
    /// Identifies this child in its container.
    pub(crate) key: u64,
    /// The container that is reading these values.
    pub(crate) reader: Option<ContainerId>,
    /// The values for all containers. There is one entry for each property and breakpoint.
    pub(crate) entries: Vec<Entry>,
    /// The marks from `Marks::on_element`, by their breakpoints from the narrowest. Later ones win.
    pub(crate) own_marks: Vec<(Breakpoint, Value)>,
    pub(crate) width: Option<Breakpoint>,
}

#[derive(Clone)]
pub struct Entry {
    pub property: PropertyId,
    pub value: Value,
    /// The breakpoint from which the value applies.
    pub breakpoint: Breakpoint,
    pub readers: Readers,
}

#[derive(Clone, Copy, PartialEq)]
pub struct ContainerId(pub NonZeroUsize);

/// The containers that see a value.
#[derive(Clone, Copy, Default)]
pub struct Readers {
    /// The nearest container that names the property.
    pub by_name: Option<ContainerId>,
    /// The nearest `walk_children` inside that container.
    pub walk: Option<ContainerId>,
}

impl Readers {
    pub fn any(self) -> bool {
        self.by_name.is_some() || self.walk.is_some()
    }
}

impl Entry {
    fn is_for(&self, reader: Option<ContainerId>) -> bool {
        reader.is_some() && (self.readers.by_name == reader || self.readers.walk == reader)
    }
}

impl Values {
    /// The element's value of `property`, or else the property's default.
    #[inline]
    pub fn get<T: Clone + 'static>(&self, property: &AttachedProperty<T>) -> Option<T> {
        self.carried(property).cloned().or_else(|| property.default_value())
    }

    /// In a container that lays out [by width](crate::attached::Visitor::by_width): the breakpoint from
    /// which these values apply, or `None` if they are the same at all widths. Pass it to
    /// [`Live::at_width`](crate::attached::Live::at_width).
    pub fn width(&self) -> Option<Breakpoint> {
        self.width
    }

    pub(crate) fn carried<T: 'static>(&self, property: &AttachedProperty<T>) -> Option<&T> {
        self.find(property.id())?.get()
    }

    #[inline]
    pub(crate) fn find(&self, property: PropertyId) -> Option<&Value> {
        let mut widest: Option<&Entry> = None;
        for entry in self.entries.iter().filter(|entry| entry.property == property) {
            let holds = self.width.is_none_or(|width| entry.breakpoint.holds_at(width));
            if holds && widest.is_none_or(|widest| widest.breakpoint < entry.breakpoint) {
                widest = Some(entry);
            }
        }
        let entry = widest?;
        entry.is_for(self.reader).then_some(&entry.value)
    }

    /// The entries that are for the container that is reading.
    pub(crate) fn visible(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| entry.is_for(self.reader))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.visible().next().is_none()
    }

    /// A later value of a property wins, whichever container it is for.
    pub(crate) fn put(&mut self, entry: Entry) {
        for held in self
            .entries
            .iter()
            .filter(|held| cfg!(debug_assertions) && held.property == entry.property)
        {
            held.breakpoint.warn_if_mixed(entry.breakpoint);
        }
        match self
            .entries
            .iter_mut()
            .find(|held| held.property == entry.property && held.breakpoint == entry.breakpoint)
        {
            Some(held) => *held = entry,
            None => self.entries.push(entry),
        }
    }

    pub(crate) fn put_own_marks(&mut self, from: Breakpoint, marks: Value) {
        let index = self.own_marks.iter().take_while(|(other, _)| *other <= from).count();
        self.own_marks.insert(index, (from, marks));
    }

    /// Whether both hold the very same values for the same child.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        let is_in_other = |own: &Entry| {
            other
                .visible()
                .any(|entry| entry.property == own.property && entry.value.is_same(&own.value))
        };
        self.key == other.key
            && self.visible().count() == other.visible().count()
            && self.visible().all(is_in_other)
    }
}
