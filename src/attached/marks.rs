//! Marks are the styles, classes and attributes that a container wants on an element.

use std::{
    any::Any,
    borrow::Cow,
    sync::{Arc, Mutex},
};

use leptos::{
    attr::{Attribute, NamedAttributeKey, any_attribute::AnyAttribute},
    prelude::WeakOwner,
};
use web_sys::Element;

use crate::{
    attached::{
        adapter::Tag,
        value::{Breakpoint, PropertyId, Setter, Setting, Value, Values},
    },
    css,
    page::lock,
};

/// The property of [`Marks::on_element`], whose values are marks and need no container.
pub const OWN_MARKS: PropertyId = PropertyId::NONE;

/// CSS cannot switch an attribute by width. One with this value gets the widths at which it starts and ends instead.
pub const WHERE_SET: &str = "where-set";

/// The styles, classes and attributes that a container wants on one element.
///
/// Only changes are written, and a mark is removed when the container stops asking for it. If the element
/// has its own of the same name, one rule holds on the server and in the browser. It holds for the attributes of
/// [`visit`](crate::attached::AttachedProperty::visit) and of [`Parts`](crate::attached::Parts) too. When a mark goes, what it
/// covered comes back.
///
/// | Mark | Beside the element's own |
/// |---|---|
/// | A style | The mark wins, and is put back if the element changes or replaces its `style` |
/// | A class | The element has both, and keeps its own when the mark goes |
/// | A `data-*` attribute | The mark wins |
/// | Any other attribute | The element's own wins |
///
/// See [`Visitor::marks`](crate::attached::Visitor::marks) for children, and [`Marks::on_element`] for a
/// container's own elements.
#[derive(Default)]
pub struct Marks {
    pub(crate) list: Vec<Mark>,
    pub(crate) added: Vec<AddedAttribute>,
    /// The breakpoints whose CSS rules these marks need on the page.
    pub(crate) widths: Vec<Breakpoint>,
    pub(crate) holds: Vec<Hold>,
}

/// Runs in the browser after an element's marks are written. Its result is kept for as long as they are.
pub type Hold = Arc<dyn Fn(&Element) -> Box<dyn Any> + Send + Sync>;

pub type Describe<'a> = &'a mut dyn FnMut(Option<Breakpoint>, &mut Marks);

#[derive(Clone, Copy)]
pub struct ByWidth {
    pub join: fn(&[Breakpoint], Describe, &mut Marks),
    pub write_rule: fn(Breakpoint, &mut Tag, &mut usize),
    /// Called in the browser with an element's marks, if they name breakpoints. The result is kept
    /// until the element is marked again.
    pub on_marked: fn(&Element, &Marks) -> Box<dyn Any>,
}

/// Set when the app first names a breakpoint, so that an app with none does not link that code.
/// That saves a Grid 4.5 KB of gzipped wasm.
pub static BY_WIDTH: Mutex<Option<ByWidth>> = Mutex::new(None);

#[derive(Clone)]
pub struct Mark {
    pub kind: MarkKind,
    pub name: Cow<'static, str>,
    pub value: Cow<'static, str>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum MarkKind {
    Style,
    Class,
    Attribute,
    /// A class that the app has also put on the element, so it must never be removed.
    OwnClass,
    /// Text for a start tag, which a container cuts out again on the server.
    Note,
}

/// A Leptos attribute that a container adds to an element of the app's.
#[derive(Clone)]
pub struct AddedAttribute {
    pub source: Arc<AttributeSource>,
    pub value: Option<Value>,
    pub owner: Option<WeakOwner>,
}

pub struct CreatedAttribute {
    pub attribute: AnyAttribute,
    /// Gives the attribute the child's new value.
    pub set_value: Box<dyn Fn(&Value)>,
}

type Make = dyn Fn(Option<&Value>) -> Option<CreatedAttribute> + Send + Sync;

pub struct AttributeSource {
    pub make: Box<Make>,
    /// The names of attributes that must not be changed.
    pub reserved: Vec<String>,
    /// With this pointer and its trait, an app with no added attributes does not link that code. That saves
    /// a Grid 7.1 KB of gzipped wasm.
    pub new_state: fn(&Element) -> Box<dyn AddedAttributes>,
}

/// Applies, updates and removes the added attributes of one element.
pub trait AddedAttributes {
    /// `marks` are the ones that are on the element.
    fn update(&self, added: Vec<AddedAttribute>, marks: &[Mark], is_hydrated: bool);
    /// Writes their styles again, after the element's `style` has changed.
    fn restore_styles(&self);

    /// Stops their effects until the next update.
    fn pause(&self);
}

impl Marks {
    /// Sets a CSS property or variable. Text that is not [one value](css::is_single_value) is
    /// written as a quoted string, so it can never become a second declaration.
    pub fn style(&mut self, name: &'static str, value: impl Into<Cow<'static, str>>) -> &mut Self {
        self.named_style(name.into(), value.into())
    }

    /// Adds a class, or several with spaces between them.
    pub fn class(&mut self, names: &str) -> &mut Self {
        for name in names.split_ascii_whitespace() {
            self.put(MarkKind::Class, name.to_owned().into(), "".into());
        }
        self
    }

    /// Sets an attribute. If the element has its own attribute of that name, that one is kept, unless
    /// it is a `data-*` attribute.
    pub fn attribute(
        &mut self,
        name: &'static str,
        value: impl Into<Cow<'static, str>>,
    ) -> &mut Self {
        self.put(MarkKind::Attribute, name.into(), value.into())
    }

    /// Sets an attribute that has no value, if `is_on`.
    pub(crate) fn flag(&mut self, name: &'static str, is_on: bool) -> &mut Self {
        if is_on { self.attribute(name, "") } else { self }
    }

    /// Creates a setter that marks the element it is spread on, with no container. `describe` runs again
    /// when a signal that it reads changes. An app's `attr:style` or `attr:class` does not undo the marks.
    ///
    /// ```
    /// use leptos::prelude::*;
    /// use leptos_attached::attached::{Live, Marks, css::Length};
    ///
    /// #[component]
    /// fn Stack(#[prop(into)] gap: Live<Length>, children: Children) -> impl IntoView {
    ///     let marks = Marks::on_element(move |marks| {
    ///         marks.style("display", "grid").style("gap", gap.get().to_string());
    ///     });
    ///     view! { <div {..marks}>{children()}</div> }
    /// }
    /// ```
    #[track_caller]
    pub fn on_element(describe: impl Fn(&mut Self) + Send + Sync + 'static) -> Setter {
        let read = move || {
            let mut marks = Self::default();
            describe(&mut marks);
            Some(Value::new(marks))
        };
        Setter::new("Marks::on_element", Setting::changing(OWN_MARKS, Arc::new(read)))
    }

    /// Like [`on_element`](Self::on_element), for props that may be [`Responsive`](crate::Responsive).
    ///
    /// `describe` runs for the narrowest window and for each of `widths`. If `widths` is empty, it runs once
    /// with `None`. CSS switches between the styles that it sets. Classes and attributes apply at all widths.
    #[track_caller]
    pub fn on_element_by_width(
        widths: Vec<Breakpoint>,
        describe: impl Fn(Option<Breakpoint>, &mut Self) + Send + Sync + 'static,
    ) -> Setter {
        Self::on_element(move |marks| marks.by_width(&widths, &mut |at, marks| describe(at, marks)))
    }

    /// Calls `create` in the browser once the element has these marks, and keeps the result for as long as it does.
    /// This makes a behavior a setter: return a value that stops a listener or an observer when it is dropped.
    ///
    /// Each time that the element is marked again, `create` runs again, and then the old result is dropped. The
    /// element may not have its children or its parent yet. The guide to writing a container has an example.
    pub fn hold<Held: 'static>(
        &mut self,
        create: impl Fn(&Element) -> Held + Send + Sync + 'static,
    ) -> &mut Self {
        self.holds.push(Arc::new(move |element| Box::new(create(element))));
        self
    }

    pub(crate) fn by_width(&mut self, widths: &[Breakpoint], describe: Describe) {
        match widths.first().and_then(|_| *lock(&BY_WIDTH)) {
            Some(by_width) => (by_width.join)(widths, describe, self),
            None => describe(None, self),
        }
    }

    pub(crate) fn note(&mut self, text: String) {
        self.list.push(Mark { kind: MarkKind::Note, name: text.into(), value: "".into() });
    }

    /// Adds the marks of an element's [`Marks::on_element`] setters.
    pub(crate) fn add_own(&mut self, values: &Values) {
        let mut breakpoints: Vec<_> = values.own_marks.iter().map(|(from, _)| *from).collect();
        breakpoints.retain(|from| *from != Breakpoint::ALWAYS);
        self.by_width(&breakpoints, &mut |width, marks| {
            for (from, own) in &values.own_marks {
                if let Some(own) = own.get().filter(|_| from.holds_at(width.unwrap_or_default())) {
                    marks.add(own);
                }
            }
        });
    }

    fn add(&mut self, other: &Self) {
        self.widths.extend_from_slice(&other.widths);
        for mark in &other.list {
            self.put(mark.kind, mark.name.clone(), mark.value.clone());
        }
        self.added.extend_from_slice(&other.added);
        self.holds.extend_from_slice(&other.holds);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.list.is_empty() && self.added.is_empty()
    }

    pub(crate) fn clear(&mut self) {
        self.list.clear();
        self.added.clear();
        self.widths.clear();
        self.holds.clear();
    }

    pub(crate) fn named_style(
        &mut self,
        name: Cow<'static, str>,
        value: Cow<'static, str>,
    ) -> &mut Self {
        let value = if css::is_single_value(&value) { value } else { css::quote(&value).into() };
        self.put(MarkKind::Style, name, value)
    }

    pub(crate) fn put(
        &mut self,
        kind: MarkKind,
        name: Cow<'static, str>,
        value: Cow<'static, str>,
    ) -> &mut Self {
        let mark = Mark { kind, name, value };
        match self.list.iter_mut().find(|held| held.has_same_name(&mark)) {
            Some(held) => *held = mark,
            None => self.list.push(mark),
        }
        self
    }
}

/// A setter that sets nothing.
impl Default for Setter {
    fn default() -> Self {
        Marks::on_element(|_| ())
    }
}

impl Mark {
    pub fn has_same_name(&self, other: &Self) -> bool {
        let is_class = |mark: &Self| matches!(mark.kind, MarkKind::Class | MarkKind::OwnClass);
        (self.kind == other.kind || is_class(self) && is_class(other)) && self.name == other.name
    }
}

/// The attributes, other than `class` and `style`, that `attribute` sets.
pub fn attribute_names(attribute: &AnyAttribute) -> Vec<String> {
    let name = |key| match key {
        NamedAttributeKey::Attribute(name) if kind_of(&name).is_none() => Some(name.into_owned()),
        _ => None,
    };
    attribute.keys().into_iter().filter_map(name).collect()
}

/// The kind of mark that shares the attribute `name` with the element: `class` or `style`.
pub fn kind_of(name: &str) -> Option<MarkKind> {
    match name {
        "class" => Some(MarkKind::Class),
        "style" => Some(MarkKind::Style),
        _ => None,
    }
}
