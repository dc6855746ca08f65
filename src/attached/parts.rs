use std::sync::{Arc, Mutex};

use leptos::{
    attr::{
        Attribute, NamedAttributeKey,
        any_attribute::{AnyAttribute, AnyAttributeState},
    },
    prelude::*,
};
use web_sys::Element;

use super::{browser::GuestAttribute, page::lock, server::Tag, warn};

/// Attributes and handlers for a container's inner elements.
///
/// `Name` is the container's enum of parts, and `State` is what it tells about one. Classes, styles
/// and handlers add to the container's own. An attribute that the container needs, such as an `id`
/// that ARIA points to, stays the container's, with a warning.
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

struct Rule<Name, State: Send + Sync + 'static> {
    name: Name,
    only_at: Option<usize>,
    make: Make<State>,
    /// Named only here, so that an app which gives no parts links none of the merging.
    join: fn(AnyAttribute, Vec<Guest>) -> AnyAttribute,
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
            join: |own, guests| Merged { own, guests }.into_any_attr(),
        });
        self
    }

    /// For a container's author: the attribute to spread on one part, which joins the container's
    /// `own` attributes with the user's.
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
    ///     let own = view! { <{..} class="title"/> };
    ///     view! { <article><h2 {..parts.merge(CardPart::Title, 0.into(), ().into(), own)}/></article> }
    /// }
    /// ```
    pub fn merge<Own: Attribute>(
        &self,
        name: Name,
        index: Signal<usize>,
        state: Signal<State>,
        own: Own,
    ) -> AnyAttribute {
        let (mut join, mut guests) = (None, Vec::new());
        for rule in self.0.iter().filter(|rule| rule.name == name) {
            join = Some(rule.join);
            guests.push(Guest {
                attribute: (rule.make)(index, state),
                only_at: rule.only_at,
                index,
            });
        }
        match join {
            Some(join) => join(own.into_any_attr(), guests),
            None => own.into_any_attr(),
        }
    }
}

impl<Name: PartialEq, State: Send + Sync + 'static> Default for Parts<Name, State> {
    fn default() -> Self {
        Self::new()
    }
}

#[derive(Clone)]
struct Merged {
    own: AnyAttribute,
    guests: Vec<Guest>,
}

#[derive(Clone)]
struct Guest {
    attribute: AnyAttribute,
    only_at: Option<usize>,
    index: Signal<usize>,
}

fn applies(only_at: Option<usize>, index: Signal<usize>) -> bool {
    only_at.is_none_or(|at| index.try_get() == Some(at))
}

struct MergedState {
    element: Element,
    _own: AnyAttributeState,
    guests: Vec<RenderEffect<Option<GuestAttribute>>>,
}

fn attribute_names(attribute: &AnyAttribute) -> impl Iterator<Item = String> + use<> {
    attribute.keys().into_iter().filter_map(|key| match key {
        NamedAttributeKey::Attribute(name) if name != "class" && name != "style" => {
            Some(name.into_owned())
        }
        _ => None,
    })
}

impl Merged {
    /// The container's attributes that `guest` would overwrite.
    fn clashes_with(&self, guest: &Guest) -> Vec<String> {
        let mut names: Vec<String> = attribute_names(&guest.attribute).collect();
        names.retain(|name| attribute_names(&self.own).any(|own| own == *name));
        for name in &names {
            warn(format_args!(
                "the container needs its own `{name}` on this part, so yours is not used. \
                 Use a class or a data attribute instead."
            ));
        }
        names
    }

    fn write_html(self, tag: &mut Tag) {
        // Of two attributes with one name, HTML keeps the first.
        tag.write_guest(self.own);
        for guest in self.guests {
            if untrack(|| applies(guest.only_at, guest.index)) {
                tag.write_guest(guest.attribute);
            }
        }
    }

    fn apply(self, element: &Element, hydrating: bool) -> MergedState {
        let own = if hydrating {
            self.own.clone().hydrate::<true>(element)
        } else {
            self.own.clone().build(element)
        };
        let guests = self.guests.iter().map(|guest| {
            let (kept, guest, element) = (self.clashes_with(guest), guest.clone(), element.clone());
            // Its own owner, since the effect's is cleaned up before the guest is taken off.
            let owner = Owner::new();
            let (only_at, index) = (guest.only_at, guest.index);
            let applies = ArcMemo::new(move |_| applies(only_at, index));
            RenderEffect::new(move |shown: Option<Option<GuestAttribute>>| {
                let values: Vec<_> =
                    (kept.iter().map(|name| element.get_attribute(name))).collect();
                if let Some(shown) = shown.flatten() {
                    shown.remove(&element);
                }
                let shown = applies
                    .get()
                    .then(|| owner.with(|| GuestAttribute::new(guest.attribute.clone(), &element)));
                for (name, value) in kept.iter().zip(values) {
                    _ = match value {
                        Some(value) => element.set_attribute(name, &value),
                        None => element.remove_attribute(name),
                    };
                }
                shown
            })
        });
        MergedState { element: element.clone(), _own: own, guests: guests.collect() }
    }

    fn reapply(self, state: &mut MergedState) {
        for shown in (state.guests.iter()).filter_map(|guest| guest.take_value().flatten()) {
            shown.remove(&state.element);
        }
        *state = self.apply(&state.element, false);
    }

    fn read_sources(&mut self) {
        self.own.dry_resolve();
        for guest in &mut self.guests {
            guest.attribute.dry_resolve();
        }
    }

    fn made_cloneable(self) -> Self {
        self
    }
}

impl_attribute!(Merged, MergedState);
