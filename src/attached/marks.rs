use std::{borrow::Cow, sync::Arc};

use super::{AttachedProperty, Setter, css, readers::MarksReader, scope::Scope};

/// The styles, classes and attributes that a container wants on one element.
///
/// Only what differs from the last time is written. Marks sit beside the element's own: they come
/// back if it rewrites its `style` or `class`, and go when they are no longer asked for.
///
/// See [`Visitor::marks`](super::Visitor::marks) for children, and [`Marks::on_element`] for a
/// container's own elements.
#[derive(Default)]
pub struct Marks(pub(super) Vec<Mark>);

pub(super) struct Mark {
    pub kind: MarkKind,
    pub name: Cow<'static, str>,
    pub value: Cow<'static, str>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum MarkKind {
    Style,
    Class,
    Attribute,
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

    /// Sets an attribute. An element that has its own of that name keeps it, except for a `data-*`.
    pub fn attribute(
        &mut self,
        name: &'static str,
        value: impl Into<Cow<'static, str>>,
    ) -> &mut Self {
        self.put(MarkKind::Attribute, name.into(), value.into())
    }

    /// An attribute that keeps marks on the element it is spread on, and runs `describe` again when
    /// a signal that it reads changes. A user's `attr:style` or `attr:class` does not undo them.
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
    pub fn on_element(describe: impl Fn(&mut Self) + Send + Sync + 'static) -> Setter {
        static OWN: AttachedProperty<()> = AttachedProperty::new("marks");
        let reader = MarksReader::of_all(Box::new(move |_, marks| describe(marks)));
        OWN.set(()).read_by(Scope::new(vec![Arc::new(reader)], false))
    }

    pub(super) fn named_style(
        &mut self,
        name: Cow<'static, str>,
        value: Cow<'static, str>,
    ) -> &mut Self {
        let value = if css::is_single_value(&value) { value } else { css::quote(&value).into() };
        self.put(MarkKind::Style, name, value)
    }

    fn put(
        &mut self,
        kind: MarkKind,
        name: Cow<'static, str>,
        value: Cow<'static, str>,
    ) -> &mut Self {
        let mark = Mark { kind, name, value };
        match self.0.iter_mut().find(|held| held.has_place_of(&mark)) {
            Some(held) => *held = mark,
            None => self.0.push(mark),
        }
        self
    }
}

impl Mark {
    pub fn has_place_of(&self, other: &Self) -> bool {
        self.kind == other.kind && self.name == other.name
    }
}
