//! Lets an app put its own attributes on a container's inner elements.

use std::sync::{Arc, Mutex};

use leptos::{
    attr::{Attribute, any_attribute::AnyAttribute},
    prelude::*,
};

use crate::{
    attached::{
        marks::{AddedAttribute, AttributeSource, CreatedAttribute, Marks, attribute_names},
        value::Setter,
    },
    page::{lock, warn, weak_owner},
};

/// Attributes and handlers for a container's inner elements.
///
/// `Name` is the container's enum of parts, and `State` describes one part, such as whether a tab is
/// selected. Your classes, styles and handlers are added to the container's own. An attribute that the
/// container needs, such as an `id` that ARIA refers to, cannot be replaced, and debug builds warn.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_attached::prelude::*;
///
/// # Owner::new().with(|| {
/// let parts = Parts::new()
///     .with(TabsPart::List, view! { <{..} aria-label="Settings"/> })
///     .with_at(TabsPart::Tab, 0, view! { <{..} title="The first tab"/> })
///     .with_fn(TabsPart::Tab, |_index, state: Signal<TabState>| {
///         view! { <{..} class:font-bold=move || state.get().selected/> }
///     });
/// view! { <Tabs parts=parts><p {..Tabs::header("One")}/></Tabs> };
/// # });
/// ```
pub struct Parts<Name, State: Send + Sync + 'static>(Vec<Rule<Name, State>>);

type Make<State> = Arc<dyn Fn(Signal<usize>, Signal<State>) -> AnyAttribute + Send + Sync>;

type Read<T> = Box<dyn Fn() -> T + Send + Sync>;

type MakeSetter<Name, State> =
    fn(&Parts<Name, State>, &Name, &[&str], Read<Option<usize>>, Read<State>) -> Setter;

/// A user's attribute, and the one index that it is for, if any.
type Given = (AnyAttribute, Option<usize>);

struct Rule<Name, State: Send + Sync + 'static> {
    name: Name,
    only_at: Option<usize>,
    make: Make<State>,
    /// A function pointer, so that an app which gives no parts links none of the merging.
    make_setter: MakeSetter<Name, State>,
}

impl<Name: PartialEq, State: Send + Sync + 'static> Parts<Name, State> {
    /// No attributes for any part.
    pub fn new() -> Self {
        Self(Vec::new())
    }

    /// Puts `attributes` on every part of this name.
    #[must_use]
    pub fn with(self, name: Name, attributes: impl Attribute) -> Self {
        let attributes = Mutex::new(attributes.into_any_attr());
        self.with_fn(name, move |_, _| lock(&attributes).clone())
    }

    /// Puts `attributes` on whichever part of this name is at `index`, counted from 0.
    #[must_use]
    pub fn with_at(mut self, name: Name, index: usize, attributes: impl Attribute) -> Self {
        self = self.with(name, attributes);
        if let Some(rule) = self.0.last_mut() {
            rule.only_at = Some(index);
        }
        self
    }

    /// Puts what `make` returns on every part of this name. It gets the part's index and state, and
    /// runs once for each part.
    #[must_use]
    pub fn with_fn<A: Attribute>(
        mut self,
        name: Name,
        make: impl Fn(Signal<usize>, Signal<State>) -> A + Send + Sync + 'static,
    ) -> Self {
        self.0.push(Rule {
            name,
            only_at: None,
            make: Arc::new(move |index, state| make(index, state).into_any_attr()),
            make_setter: |parts, name, reserved, index, state| {
                let index = Memo::new(move |last| index().or(last.copied()).unwrap_or(0)).into();
                let reserved = reserved.iter().map(|name| (*name).to_owned()).collect();
                join(reserved, parts.given(name, index, Signal::derive(state)), index)
            },
        });
        self
    }

    /// For a container's author: the app's attributes for one part, if it has any. Spread them after your own. Those
    /// that are named in `reserved` are left out. While `index` returns `None`, the part keeps its last index.
    ///
    /// ```
    /// # use leptos::prelude::*;
    /// # use leptos_attached::prelude::*;
    /// #[derive(PartialEq)]
    /// enum CardPart {
    ///     Title,
    /// }
    ///
    /// #[component]
    /// fn Card(#[prop(optional)] parts: Parts<CardPart, ()>) -> impl IntoView {
    ///     let given = parts.setter(CardPart::Title, &["id"], || None, || ()).unwrap_or_default();
    ///     view! { <article><h2 id="title" class="title" {..given}/></article> }
    /// }
    /// ```
    pub fn setter(
        &self,
        name: Name,
        reserved: &[&str],
        index: impl Fn() -> Option<usize> + Send + Sync + 'static,
        state: impl Fn() -> State + Send + Sync + 'static,
    ) -> Option<Setter> {
        let rule = self.0.iter().find(|rule| rule.name == name)?;
        Some((rule.make_setter)(self, &name, reserved, Box::new(index), Box::new(state)))
    }

    fn given(&self, name: &Name, index: Signal<usize>, state: Signal<State>) -> Vec<Given> {
        let rules = self.0.iter().filter(|rule| rule.name == *name);
        rules.map(|rule| ((rule.make)(index, state), rule.only_at)).collect()
    }
}

impl<Name: PartialEq, State: Send + Sync + 'static> Default for Parts<Name, State> {
    fn default() -> Self {
        Self::new()
    }
}

fn join(needed: Vec<String>, given: Vec<Given>, index: Signal<usize>) -> Setter {
    let as_added = |(attribute, only_at): Given| {
        let mut reserved = attribute_names(&attribute);
        reserved.retain(|name| needed.contains(name));
        for name in &reserved {
            warn(format_args!(
                "the container needs its own `{name}` on this part, so yours is not used. \
                 Use a class or a data attribute instead."
            ));
        }
        let attribute = Mutex::new(attribute);
        let source = AttributeSource::new(reserved, move |_| {
            Some(CreatedAttribute {
                attribute: lock(&attribute).clone(),
                set_value: Box::new(|_| ()),
            })
        });
        (AddedAttribute { source, value: None, owner: weak_owner() }, only_at)
    };
    let added: Vec<_> = given.into_iter().map(as_added).collect();
    Marks::on_element(move |marks| {
        let applies = |at: &Option<usize>| at.is_none_or(|at| index.try_get() == Some(at));
        marks
            .added
            .extend(added.iter().filter(|(_, at)| applies(at)).map(|(added, _)| added.clone()));
    })
}
