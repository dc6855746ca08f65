//! The builder for a container that marks its descendants.

use std::fmt::Display;

use leptos::{attr::Attribute, prelude::*};

use super::visit::Visit;
use crate::{
    attached::{
        container::{Container, Reader},
        marks::{AddedAttribute, AttributeSource, CreatedAttribute, Marks},
        server::bare_suspend::Request,
        stylesheet::ContainerCss,
        value::{AnyProperty, AttachedProperty, Breakpoint, Value, Values, as_children, keys_of},
    },
    css,
    page::weak_owner,
};

/// Builds a container that gives styles, classes or attributes to the descendants that carry its properties.
///
/// A visitor reaches descendants at any depth, inside `For` and `Show`, and on the server too. It adds no
/// element. If containers are nested, a value goes to the nearest one that reads its property.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_attached::prelude::*;
///
/// static ALIGN: AttachedProperty<String> = AttachedProperty::new("textAlign");
/// static URGENT: AttachedProperty<bool> = AttachedProperty::new("urgent");
///
/// #[component]
/// fn Notes(children: Children) -> impl IntoView {
///     let notes = Visitor::new().css_variable(&ALIGN).state_class(&URGENT).visit(children);
///     view! { <ul>{notes}</ul> }
/// }
///
/// let html = Owner::new().with(|| {
///     view! { <Notes><li {..ALIGN.set("end")} {..URGENT.set(true)}/></Notes> }.to_html()
/// });
/// assert!(html.contains(r#"<li class="urgent" style="--text-align:end;">"#));
/// ```
#[derive(Default)]
#[must_use = "finish with .visit(children)"]
pub struct Visitor {
    readers: Vec<Reader>,
    widths: Option<Vec<Breakpoint>>,
    css: Option<&'static ContainerCss>,
    provide: Vec<Box<dyn FnOnce() + Send>>,
}

impl Visitor {
    /// A visitor that reads nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Puts the container's CSS on the page.
    pub fn css(mut self, css: &'static ContainerCss) -> Self {
        self.css = Some(css);
        self
    }

    /// Makes this container's marks follow the width in plain CSS, with no script. `widths` are the
    /// breakpoints of its own [`Responsive`](crate::Responsive) props.
    ///
    /// The container's functions then run once for each of those breakpoints, and for each one in a child's
    /// [`at_width`](crate::attached::Setter::at_width). [`Values::width`] says which one. CSS switches
    /// between the styles that they set. Classes and attributes apply at all widths.
    pub fn by_width(mut self, widths: Vec<Breakpoint>) -> Self {
        self.widths = Some(widths);
        self
    }

    /// Puts `value` in context for the children only. In contrast, `provide_context` in a component reaches its
    /// later siblings too.
    pub fn provide<T: Send + Sync + 'static>(mut self, value: T) -> Self {
        self.provide.push(Box::new(|| provide_context(value)));
        self
    }

    /// Gives each element that carries `property` the attribute that `make` returns: any Leptos
    /// attribute, handler or tuple of them. `make` runs once for each element.
    ///
    /// For styles and classes, [`marks`](Self::marks) costs less.
    pub fn attribute<T: Clone + Send + Sync + 'static, A: Attribute>(
        self,
        property: &'static AttachedProperty<T>,
        make: impl Fn(Signal<T>) -> A + Send + Sync + 'static,
    ) -> Self {
        let source = AttributeSource::new(Vec::new(), move |value| {
            let signal = ArcRwSignal::new(value?.get::<T>()?.clone());
            let attribute = make(signal.clone().into()).into_any_attr();
            let set_value = move |value: &Value| {
                if let Some(new) = value.get().cloned() {
                    signal.set(new);
                }
            };
            Some(CreatedAttribute { attribute, set_value: Box::new(set_value) })
        });
        self.marks(&[property], move |values, marks| {
            let value = values.find(property.id()).cloned();
            marks.added.push(AddedAttribute { source: source.clone(), value, owner: weak_owner() });
        })
    }

    /// Gives each element that carries any of `properties` the marks that `describe` asks for.
    ///
    /// `describe` runs again for one element when its values change, and for all when a signal that
    /// it reads does.
    ///
    /// ```
    /// # use leptos::prelude::*;
    /// # use leptos_attached::prelude::*;
    /// static WIDTH: AttachedProperty<u32> = AttachedProperty::new("width").with_default(|| 1);
    /// static HEIGHT: AttachedProperty<u32> = AttachedProperty::new("height").with_default(|| 1);
    ///
    /// let ratios = Visitor::new().marks(&[&WIDTH, &HEIGHT], |values, marks| {
    ///     if let (Some(width), Some(height)) = (values.get(&WIDTH), values.get(&HEIGHT)) {
    ///         marks.style("aspect-ratio", format!("{width} / {height}"));
    ///     }
    /// });
    /// ```
    pub fn marks(
        mut self,
        properties: &[&'static dyn AnyProperty],
        describe: impl Fn(&Values, &mut Marks) + Send + Sync + 'static,
    ) -> Self {
        self.readers.push(Reader::new(Some(keys_of(properties)), Box::new(describe)));
        self
    }

    /// Writes the value of `property` to a CSS variable on the child, and escapes it. The names `textAlign` and
    /// `text_align` give `--text-align`.
    pub fn css_variable<T: Display + Send + Sync + 'static>(
        self,
        property: &'static AttachedProperty<T>,
    ) -> Self {
        self.css_variable_with(property, |value| Some(value.to_string()))
    }

    /// Like [`css_variable`](Self::css_variable), with the text that `map` returns, if any.
    pub fn css_variable_with<T: Send + Sync + 'static>(
        self,
        property: &'static AttachedProperty<T>,
        map: impl Fn(&T) -> Option<String> + Send + Sync + 'static,
    ) -> Self {
        let name = format!("--{}", css::kebab_case(property.name()));
        self.marks(&[property], move |values, marks| {
            if let Some(text) = values.carried(property).and_then(&map) {
                marks.named_style(name.clone().into(), text.into());
            }
        })
    }

    /// Gives a child a class named after `property` while its value is true: `isOpen` gives
    /// `is-open`.
    pub fn state_class(self, property: &'static AttachedProperty<bool>) -> Self {
        let name = css::kebab_case(property.name());
        self.state_class_with(property, move |on| on.then(|| name.clone()))
    }

    /// Gives a child the class that `map` returns for its value, if any. `map` may read signals.
    pub fn state_class_with<T: Send + Sync + 'static, Class: AsRef<str>>(
        self,
        property: &'static AttachedProperty<T>,
        map: impl Fn(&T) -> Option<Class> + Send + Sync + 'static,
    ) -> Self {
        self.marks(&[property], move |values, marks| {
            if let Some(class) = values.carried(property).and_then(&map) {
                marks.class(class.as_ref());
            }
        })
    }

    /// Renders `children`, if there are any, under this visitor.
    pub fn visit(self, children: impl Into<Option<Children>>) -> AnyView {
        self.render(children.into())
    }

    fn render(self, children: Option<Children>) -> AnyView {
        let css = self.css.map(ContainerCss::install);
        let (container, owner) = Container::new(self.readers, self.widths);
        let children = owner.with(|| {
            for provide in self.provide {
                provide();
            }
            children.map_or_else(|| ().into_any(), as_children)
        });
        Visit { container, css, children, owner, request: Request::current() }.into_any()
    }
}

impl ContainerCss {
    /// A view that shows nothing, and brings this CSS to wherever it is put. See the
    /// [type's example](ContainerCss).
    pub fn view(&'static self) -> AnyView {
        Visitor::new().css(self).visit(None)
    }
}

impl<T: Clone + Send + Sync + 'static> AttachedProperty<T> {
    /// Renders `children`, and gives each element below that carries this property the attribute
    /// that `make` returns. See [`Visitor`] for several properties, and the
    /// [type's example](AttachedProperty).
    pub fn visit<A: Attribute>(
        &'static self,
        children: Children,
        make: impl Fn(Signal<T>) -> A + Send + Sync + 'static,
    ) -> AnyView {
        Visitor::new().attribute(self, make).visit(children)
    }
}
