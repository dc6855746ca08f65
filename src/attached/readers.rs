//! The two things that a visit can make of a value: marks, or any Leptos attribute.

use std::sync::Arc;

use leptos::{attr::any_attribute::AnyAttribute, prelude::*};
use web_sys::Element;

use super::{
    AnyProperty, AttachedProperty, Marks, SERVER, Values,
    browser::{GuestAttribute, WrittenMarks},
    property::{AnyValue, PropertyId},
    scope::{Output, Reader},
    server::Tag,
};

pub(super) type Describe = Box<dyn Fn(&Values, &mut Marks) + Send + Sync>;

pub(super) struct MarksReader {
    /// `None` reads all.
    properties: Option<Vec<PropertyId>>,
    describe: Describe,
}

impl MarksReader {
    pub fn new(properties: &[&'static dyn AnyProperty], describe: Describe) -> Self {
        let properties = properties.iter().map(|each| PropertyId::of(*each));
        Self { properties: Some(properties.collect()), describe }
    }

    pub fn of_all(describe: Describe) -> Self {
        Self { properties: None, describe }
    }

    fn marks(&self, values: &Values) -> Marks {
        let mut marks = Marks::default();
        (self.describe)(values, &mut marks);
        marks
    }
}

impl Reader for MarksReader {
    fn reads(&self, property: PropertyId) -> bool {
        (self.properties.as_ref()).is_none_or(|list| list.contains(&property))
    }

    fn write_html(&self, values: &Values, tag: &mut Tag) {
        if SERVER {
            tag.write_marks(&self.marks(values));
        }
    }

    fn output(self: Arc<Self>) -> Option<Box<dyn Output>> {
        Some(Box::new((self, WrittenMarks::default())))
    }
}

impl Output for (Arc<MarksReader>, WrittenMarks) {
    fn update(&mut self, element: &Element, values: &Values, is_served: &dyn Fn() -> bool) {
        self.1.update(element, self.0.marks(values), is_served);
    }

    fn restore(&mut self, element: &Element) {
        self.1.restore(element);
    }

    fn clear(&mut self, element: &Element) {
        self.1.update(element, Marks::default(), &|| false);
    }
}

pub(super) struct AttributeReader<T: Send + Sync + 'static> {
    pub property: &'static AttachedProperty<T>,
    pub make: Box<dyn Fn(Signal<T>) -> AnyAttribute + Send + Sync>,
}

impl<T: Clone + Send + Sync + 'static> Reader for AttributeReader<T> {
    fn reads(&self, property: PropertyId) -> bool {
        PropertyId::of(self.property) == property
    }

    fn write_html(&self, values: &Values, tag: &mut Tag) {
        if SERVER && let Some(value) = values.get(self.property) {
            tag.write_guest((self.make)(Signal::stored(value)));
        }
    }

    fn output(self: Arc<Self>) -> Option<Box<dyn Output>> {
        Some(Box::new(AttributeOutput { reader: self, shown: None }))
    }
}

struct AttributeOutput<T: Send + Sync + 'static> {
    reader: Arc<AttributeReader<T>>,
    shown: Option<Shown<T>>,
}

struct Shown<T> {
    guest: GuestAttribute,
    source: AnyValue,
    signal: ArcRwSignal<T>,
    _owner: Owner,
}

impl<T: Clone + Send + Sync + 'static> Output for AttributeOutput<T> {
    fn update(&mut self, element: &Element, values: &Values, _: &dyn Fn() -> bool) {
        let property = self.reader.property;
        let source = values.erased(PropertyId::of(property));
        let (Some(source), Some(value)) = (source, values.get(property)) else {
            return;
        };
        match &mut self.shown {
            Some(shown) if Arc::ptr_eq(&shown.source, source) => {}
            Some(shown) => {
                shown.source = source.clone();
                shown.signal.set(value);
            }
            None => {
                let (owner, signal) = (Owner::new(), ArcRwSignal::new(value));
                let guest = owner.with(|| {
                    let attribute = untrack(|| (self.reader.make)(signal.clone().into()));
                    GuestAttribute::new(attribute, element)
                });
                self.shown = Some(Shown { guest, source: source.clone(), signal, _owner: owner });
            }
        }
    }

    fn restore(&mut self, element: &Element) {
        if let Some(shown) = &mut self.shown {
            shown.guest.restore(element);
        }
    }

    fn clear(&mut self, element: &Element) {
        if let Some(shown) = self.shown.take() {
            shown.guest.remove(element);
        }
    }
}
