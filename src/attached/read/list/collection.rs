//! The public API of a collection. [`ItemList`] does the work.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    arranged::{Arranged, Draw},
    child::Child,
    item::Item,
    item_list::ItemList,
    siblings::Siblings,
};
use crate::{
    attached::{
        marks::Marks,
        microtask,
        value::{AnyProperty, AttachedProperty, keys_of},
    },
    page::SERVER,
};

/// A live list of the descendants that carry some properties, in document order, for a container to
/// draw its own markup from.
///
/// The list follows inserts, removals and reorders at any depth. For one property,
/// [`AttachedProperty::collect`] is shorter.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_attached::prelude::*;
///
/// static TITLE: AttachedProperty<String> = AttachedProperty::new("title");
///
/// #[component]
/// fn Contents(children: Children) -> impl IntoView {
///     let sections = Collection::new(&[&TITLE]).with_ids();
///     let items = sections.items();
///     let link = |item: Item| {
///         view! { <a href=item.id().map(|id| format!("#{id}"))>{item.get(&TITLE)}</a> }
///     };
///     sections.collect(children, move |content| {
///         view! { <nav>{move || items.get().into_iter().map(link).collect_view()}</nav> {content} }
///     })
/// }
///
/// let html = Owner::new().with(|| {
///     view! { <Contents><section id="end" {..TITLE.set("The end")}/></Contents> }.to_html()
/// });
/// assert!(html.contains(r##"<a href="#end">The end</a>"##));
/// ```
///
/// # On the server
/// The list is complete in the server's HTML, with one exception. With out-of-order streaming, a value
/// inside a pending `Suspense` below the container joins the list only on hydration. To have it in the
/// HTML, put the `Suspense` around the container.
#[must_use = "finish with .collect(children, draw)"]
pub struct Collection {
    properties: Vec<&'static dyn AnyProperty>,
    list: ItemList,
}

impl Collection {
    /// Lists the descendants that carry any of `properties`.
    pub fn new(properties: &[&'static dyn AnyProperty]) -> Self {
        Self { properties: properties.to_vec(), list: ItemList::default() }
    }

    /// The list. It is filled before `draw` runs.
    pub fn items(&self) -> Signal<Vec<Item>> {
        self.list.items.clone().into()
    }

    /// Gives each listed element an HTML id unless it has one, so that markup can point to it.
    pub fn with_ids(mut self) -> Self {
        self.list.gives_ids = true;
        self
    }

    /// Marks each listed element. `describe` may read the list and other signals.
    pub fn marks(mut self, describe: impl Fn(&Item, &mut Marks) + Send + Sync + 'static) -> Self {
        self.list.describe = Some(Box::new(describe));
        self
    }

    /// A function that runs [`marks`](Self::marks) again for the one item with a [key](Item::key).
    ///
    /// When a signal that `marks` reads changes, every item is marked again. If only a few items are
    /// affected, as with a selection, read the signal untracked and call this function for those items.
    /// Readers of that item's [`current`](Item::current) run again too.
    pub fn mark_again(&mut self) -> impl Fn(u64) + Clone + Send + Sync + use<> {
        let index = self.list.index.clone();
        move |key| {
            // A child that has just swapped its root is about to be listed again.
            if !SERVER && !index.refresh(key) {
                let index = index.clone();
                microtask::batch(Box::new(move || _ = index.refresh(key)));
            }
        }
    }

    /// Puts what `render` returns just before each listed element, as its sibling, in the server's
    /// HTML too. `render` runs once for each element. The elements are not moved.
    ///
    /// The view is built again on hydration, and the server renders it without waiting for resources.
    ///
    /// ```
    /// use leptos::prelude::*;
    /// use leptos_attached::prelude::*;
    ///
    /// static TITLE: AttachedProperty<String> = AttachedProperty::new("title");
    ///
    /// #[component]
    /// fn Article(children: Children) -> impl IntoView {
    ///     Collection::new(&[&TITLE])
    ///         .before_each(|item| view! { <h2>{move || item.current().get(&TITLE)}</h2> })
    ///         .collect(children, |content| view! { <article>{content}</article> })
    /// }
    ///
    /// let html = Owner::new().with(|| view! { <Article><p {..TITLE.set("One")}/></Article> }.to_html());
    /// assert!(html.find("<h2>One</h2>").unwrap() < html.find("<p").unwrap());
    /// ```
    pub fn before_each<Markup: IntoView + 'static>(
        mut self,
        render: impl Fn(Item) -> Markup + Send + Sync + 'static,
    ) -> Self {
        let siblings = Siblings::new(Box::new(move |item| render(item).into_any()));
        self.list.siblings = Some(Box::new(siblings));
        self
    }

    /// Renders `children`, and passes them to `draw`, which returns the container's markup around them.
    pub fn collect<Markup: IntoView + 'static>(
        self,
        children: impl Into<Option<Children>>,
        draw: impl FnOnce(Child) -> Markup + Send + 'static,
    ) -> AnyView {
        self.arrange(children.into(), Box::new(|mut content| draw(content.remove(0)).into_any()))
            .into_any()
    }

    /// Renders `children` with no markup around them, for a container that only marks them. Attributes that are
    /// spread on the result go to the children.
    pub fn visit(self, children: impl Into<Option<Children>>) -> AnyView {
        self.arrange(children.into(), Box::new(|mut content| content.remove(0).into_any()))
            .with_no_markup()
            .into_any()
    }

    fn arrange(self, children: Option<Children>, draw: Draw) -> Arranged {
        let children = || vec![children.map_or_else(|| ().into_any(), |children| children())];
        Arranged::new(children, Some(keys_of(&self.properties)), Arc::new(self.list), draw)
    }
}

impl<T: Clone + Send + Sync + 'static> AttachedProperty<T> {
    /// Renders `children`, and calls `draw` with a live list of this property's values, in document order,
    /// and with the rendered children. `draw` returns the container's markup. See [`Collection`] for more, and
    /// [`Setter::into_child`](crate::attached::Setter::into_child) for an example.
    pub fn collect<Markup: IntoView + 'static>(
        &'static self,
        children: Children,
        draw: impl FnOnce(Signal<Vec<T>>, Child) -> Markup + Send + 'static,
    ) -> AnyView {
        let collection = Collection::new(&[self]);
        let items = collection.list.items.clone();
        let values =
            Signal::derive(move || items.read().iter().filter_map(|item| item.get(self)).collect());
        collection.collect(children, move |content| draw(values, content))
    }
}
