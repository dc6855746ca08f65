use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use leptos::prelude::*;
use web_sys::{Node, js_sys::Set as NodeSet};

use super::{
    arranged::{Arranged, Arrangement},
    child::Child,
    item::Item,
};
use crate::attached::{
    browser::{carrier::Carrier, members::Member},
    container::Container,
    marks::Marks,
    microtask,
    page::{ID_PREFIX, SERVER, lock, unique_id},
    server::{
        notes::Note,
        start_tag::{attribute_value, splice_marks, start_of_tag},
    },
    value::{AnyProperty, AttachedProperty, Values, keys_of},
};

/// A live list of the descendants that carry some properties, in document order, for a container to
/// draw its own markup from.
///
/// It follows inserts, removals and reorders at any depth, in linear time. For one property,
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
/// The list is complete in the HTML. The one exception is what out-of-order streaming sends later:
/// a value inside a pending `Suspense` below the container joins the list on hydration. Put the
/// `Suspense` around the container to have it waited for.
#[must_use = "finish with .collect(children, draw)"]
pub struct Collection {
    properties: Vec<&'static dyn AnyProperty>,
    list: List,
}

type DescribeItem = Box<dyn Fn(&Item, &mut Marks) + Send + Sync>;

#[derive(Default)]
struct List {
    items: ArcRwSignal<Vec<Item>>,
    /// Kept only when items get ids or marks.
    by_key: Mutex<HashMap<u64, Item>>,
    /// The slot of each key's carrier. Kept only for [`Collection::mark_again`].
    slots: Option<Arc<Mutex<HashMap<u64, u32>>>>,
    gives_ids: bool,
    describe: Option<DescribeItem>,
}

impl Collection {
    /// Lists the descendants that carry any of `properties`.
    pub fn new(properties: &[&'static dyn AnyProperty]) -> Self {
        Self { properties: properties.to_vec(), list: List::default() }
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
    /// A signal that `marks` reads has every item marked again. Where few of many change, as with a
    /// selection, read it untracked, and call this for those few.
    pub fn mark_again(&mut self) -> impl Fn(u64) + Clone + Send + Sync + use<> {
        let slots = self.list.slots.get_or_insert_default().clone();
        move |key| {
            let slots = slots.clone();
            let refresh = move || {
                let slot = *lock(&slots).get(&key)?;
                Carrier::in_slot(slot)
                    .filter(|carrier| carrier.key.get() == key)
                    .map(Carrier::refresh)
            };
            // A child that has just swapped its root is about to be listed anew.
            if !SERVER && refresh().is_none() {
                microtask::batch(Box::new(move || _ = refresh()));
            }
        }
    }

    /// Renders `children`, and returns what `draw` makes. That gets the finished content to place.
    pub fn collect<Markup: IntoView + 'static>(
        self,
        children: impl Into<Option<Children>>,
        draw: impl FnOnce(Child) -> Markup + Send + 'static,
    ) -> AnyView {
        let children = children.into();
        Arranged::new(
            || vec![children.map_or_else(|| ().into_any(), |children| children())],
            Some(keys_of(&self.properties)),
            Arc::new(self.list),
            Box::new(|mut content| draw(content.remove(0)).into_any()),
        )
        .into_any()
    }
}

impl<T: Clone + Send + Sync + 'static> AttachedProperty<T> {
    /// Renders `children`, and returns what `draw` makes of the finished content and a live list of
    /// this property's values in it, in document order. See [`Collection`] for more, and
    /// [`Setter::into_child`](crate::attached::Setter::into_child) for an example.
    pub fn collect<Markup: IntoView + 'static>(
        &'static self,
        children: Children,
        draw: impl FnOnce(Signal<Vec<T>>, Child) -> Markup + Send + 'static,
    ) -> AnyView {
        let collection = Collection::new(&[self]);
        let items = collection.list.items.clone();
        let values =
            Signal::derive(move || items.read().iter().filter_map(|it| it.get(self)).collect());
        collection.collect(children, move |content| draw(values, content))
    }
}

impl List {
    fn marks_items(&self) -> bool {
        self.gives_ids || self.describe.is_some()
    }

    /// `own_id` gives `None` for a value-only child, and an empty id for an element with none.
    fn item(&self, values: Values, own_id: impl FnOnce() -> Option<String>) -> Item {
        let given = || {
            let known = lock(&self.by_key).get(&values.key).and_then(|known| known.id.clone());
            known.filter(|id| id.starts_with(ID_PREFIX)).unwrap_or_else(|| unique_id().into())
        };
        let id = self.gives_ids.then(own_id).flatten();
        let id = id.map(|id| if id.is_empty() { given() } else { id.into() });
        Item { values: Arc::new(values), id }
    }

    fn publish(&self, items: Vec<Item>) {
        if self.items.with_untracked(|old| *old != items) {
            if self.marks_items() {
                *lock(&self.by_key) = items.iter().map(|it| (it.key(), it.clone())).collect();
            }
            self.items.set(items);
        }
    }

    /// Adds the items in and below `parent`, going down only where `paths` leads.
    fn gather(&self, parent: &Node, paths: &NodeSet, container: &Container, items: &mut Vec<Item>) {
        for node in std::iter::successors(parent.first_child(), Node::next_sibling) {
            if let Some(carrier) = Carrier::find(&node).filter(|carrier| carrier.is_child()) {
                let values = carrier.values_for(container);
                if !values.is_empty() {
                    self.slots
                        .iter()
                        .for_each(|slots| _ = lock(slots).insert(values.key, carrier.slot));
                    let own_id = || carrier.is_element.then(|| carrier.element().id());
                    items.push(self.item(values, own_id));
                }
            }
            if paths.has(&node) {
                self.gather(&node, paths, container, items);
            }
        }
    }
}

impl Arrangement for List {
    fn read_html(&self, children: &[Child], mut found: Vec<(String, Vec<Note>)>) -> String {
        let Some((html, notes)) = found.pop().filter(|_| SERVER) else {
            return String::new();
        };
        let summary = if notes.iter().any(|note| note.is_fallback) {
            "?".to_owned()
        } else {
            notes.len().to_string()
        };
        let tag_of = |note: &Note| {
            let start = start_of_tag(&html[..note.at]);
            let end = note.at + html[note.at..].find('>')?;
            (!html[start..].starts_with("<!")).then_some(start..end)
        };
        let item_of = |note: &Note| {
            self.item(note.values.clone(), || {
                let id = attribute_value(&html[tag_of(note)?], "id").unwrap_or_default();
                Some(unescape(id))
            })
        };
        self.publish(notes.iter().map(item_of).collect());

        let (mut marked, mut copied) = (String::with_capacity(html.len()), 0);
        for note in notes.iter().filter(|_| self.marks_items()) {
            let Some(tag) = tag_of(note) else { continue };
            let mut marks = Marks::default();
            self.mark(&note.values, &mut marks);
            marked.push_str(&html[copied..tag.start]);
            copied = tag.end;
            marked.push_str(&splice_marks(&html[tag], &marks));
        }
        if let Some(prerendered) = &mut *lock(&children[0].0.prerendered) {
            prerendered.html = marked + &html[copied..];
        }
        summary
    }

    fn read_dom(&self, _: &[Child], container: &Container) -> String {
        // Sorting with compareDocumentPosition would scan siblings for each pair.
        let paths = NodeSet::default();
        container.members().for_each(&mut |member| {
            for ancestor in std::iter::successors(member.node().parent_node(), Node::parent_node) {
                if paths.has(&ancestor) {
                    break;
                }
                paths.add(&ancestor);
            }
        });
        self.slots.iter().for_each(|slots| lock(slots).clear());
        let mut items = Vec::new();
        let host = container.members().host.borrow().clone();
        if let Some(host) = host {
            self.gather(&host, &paths, container, &mut items);
        }
        let summary = items.len().to_string();
        self.publish(items);
        summary
    }

    fn mark(&self, values: &Values, marks: &mut Marks) {
        if !self.marks_items() {
            return;
        }
        self.items.track();
        let id = match lock(&self.by_key).get(&values.key) {
            Some(listed) => listed.id.clone(),
            // Streamed in after the list was drawn: this is its only chance on the server.
            None if SERVER => None,
            None => return,
        };
        if let Some(id) = id.as_ref().filter(|id| id.starts_with(ID_PREFIX)) {
            marks.attribute("id", id.to_string());
        }
        if let Some(describe) = &self.describe {
            let values = Arc::new(values.clone());
            describe(&Item { values, id }, marks);
        }
    }
}

fn unescape(value: &str) -> String {
    let entities = [("&quot;", "\""), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")];
    (entities.iter()).fold(value.to_owned(), |text, (from, to)| text.replace(from, to))
}
