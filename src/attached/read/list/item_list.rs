//! Keeps a collection's list up to date, from the HTML on the server and from the DOM in the browser.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;
use rustc_hash::FxHashMap;
use web_sys::{Node, js_sys::Set as NodeSet};

use super::{
    arranged::Arrangement,
    child::Child,
    comments::Comments,
    item::{Item, Snapshot},
    siblings::ItemSiblings,
};
use crate::{
    attached::{
        browser::carrier::Carrier,
        changes::members::Member,
        container::Container,
        marks::Marks,
        server::{
            notes::Note,
            start_tag::{attribute_value, start_of_tag, unescape},
            tag_marks::{Scratch, finish_tag},
        },
        value::Values,
    },
    page::{HYDRATES, ID_PREFIX, SERVER, lock, unique_id},
};

type DescribeItem = Box<dyn Fn(&Item, &mut Marks) + Send + Sync>;

#[derive(Default)]
pub struct ItemList {
    pub items: ArcRwSignal<Vec<Item>>,
    pub index: ItemIndex,
    pub gives_ids: bool,
    pub describe: Option<DescribeItem>,
    pub siblings: Option<Box<dyn ItemSiblings>>,
}

/// Finds a listed item by its key.
#[derive(Clone, Default)]
pub struct ItemIndex(Arc<Mutex<(Vec<Item>, PositionByKey)>>);

type PositionByKey = FxHashMap<u64, usize>;

impl ItemIndex {
    fn get(&self, key: u64) -> Option<Item> {
        let (items, positions) = &*lock(&self.0);
        items.get(*positions.get(&key)?).cloned()
    }

    fn set(&self, items: Vec<Item>) {
        let mut positions = PositionByKey::default();
        for (position, item) in items.iter().enumerate() {
            positions.insert(item.key(), position);
        }
        // Dropping an item can run the app's code, so it must happen outside the lock.
        let old = std::mem::replace(&mut *lock(&self.0), (items, positions));
        drop(old);
    }

    /// Marks the item's element again, and tells the readers of the item. Returns whether it was found.
    pub fn refresh(&self, key: u64) -> bool {
        let Some(item) = self.get(key) else { return false };
        item.make_current();
        Carrier::in_slot(item.snapshot.slot)
            .filter(|carrier| carrier.key.get() == key)
            .map(Carrier::refresh)
            .is_some()
    }
}

/// What one reading of the children has found.
#[derive(Default)]
struct Reading {
    items: Vec<Item>,
    /// The keys of the items that are new or have changed.
    changed: Vec<u64>,
}

impl ItemList {
    fn marks_items(&self) -> bool {
        self.gives_ids || self.describe.is_some()
    }

    /// `own_id` is `None` for a value-only child, and empty for an element that has no id.
    fn add(&self, reading: &mut Reading, values: Values, own_id: Option<String>, slot: u32) {
        let (key, known) = (values.key, self.index.get(values.key));
        let given_id = || {
            let id = known.as_ref().and_then(|known| known.snapshot.id.clone());
            id.filter(|id| id.starts_with(ID_PREFIX)).unwrap_or_else(|| unique_id().into())
        };
        let id = own_id.map(|id| if id.is_empty() { given_id() } else { id.into() });
        let snapshot = Snapshot { values, id, slot };
        let item = match &known {
            Some(known) => known.with(snapshot),
            None => Item::new(snapshot),
        };
        let unchanged = known.filter(|known| *known == item && known.snapshot.slot == slot);
        if unchanged.is_none() {
            reading.changed.push(key);
        }
        reading.items.push(unchanged.unwrap_or(item));
    }

    fn publish(&self, Reading { items, changed }: Reading) {
        let is_different = self.items.with_untracked(|old| *old != items);
        if is_different || !changed.is_empty() {
            self.index.set(items.clone());
        }
        if is_different {
            self.items.set(items);
        }
        if !SERVER {
            for key in changed {
                _ = self.index.refresh(key);
            }
        }
    }

    /// Adds the items in and below `parent`, going down only into the nodes in `paths`.
    fn gather(&self, parent: &Node, paths: &NodeSet, container: &Container, reading: &mut Reading) {
        for node in std::iter::successors(parent.first_child(), Node::next_sibling) {
            if let Some(carrier) = Carrier::find(&node).filter(|carrier| carrier.is_child()) {
                let values = carrier.values_for(container);
                if !values.is_empty() {
                    let id = (self.gives_ids && carrier.is_element).then(|| carrier.element().id());
                    self.add(reading, values, id, carrier.slot());
                }
            }
            if paths.has(&node) {
                self.gather(&node, paths, container, reading);
            }
        }
    }
}

impl Arrangement for ItemList {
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
        let mut reading = Reading::default();
        for note in &notes {
            let tag = tag_of(note).filter(|_| self.gives_ids);
            let id = tag.map(|tag| unescape(attribute_value(&html[tag], "id").unwrap_or_default()));
            self.add(&mut reading, note.values.clone(), id, 0);
        }
        let items = reading.items.clone();
        self.publish(reading);

        let (mut marked, mut copied) = (String::with_capacity(html.len()), 0);
        for (note, item) in notes.iter().zip(items) {
            let Some(tag) = tag_of(note) else { continue };
            let mut marks = Marks::default();
            self.mark(&note.values, &mut marks);
            marked.push_str(&html[copied..tag.start]);
            if let Some(siblings) = &self.siblings {
                siblings.write_html(item, &mut marked);
            }
            copied = tag.end;
            let start = marked.len();
            marked.push_str(&html[tag]);
            finish_tag(&mut marked, start, &marks, &mut Scratch::default());
        }
        if let Some(prerendered) = &mut *lock(&children[0].0.prerendered) {
            prerendered.html = marked + &html[copied..];
        }
        summary
    }

    fn before_hydration(&self, comments: &Comments) {
        if HYDRATES && let Some(siblings) = &self.siblings {
            siblings.remove_server_html(comments);
        }
    }

    fn read_dom(&self, _: &[Child], container: &Container) -> String {
        // Sorting with compareDocumentPosition would scan siblings for each pair.
        let (paths, host) = (NodeSet::default(), container.members().host.borrow().clone());
        let mut are_all_inside = true;
        container.members().for_each(&mut |member| {
            are_all_inside &= host.as_ref().is_some_and(|host| host.contains(Some(member.node())));
            for ancestor in std::iter::successors(member.node().parent_node(), Node::parent_node) {
                if paths.has(&ancestor) {
                    break;
                }
                paths.add(&ancestor);
            }
        });
        let mut reading = Reading::default();
        if let Some(host) = host {
            self.gather(&host, &paths, container, &mut reading);
        }
        container.members().ancestors.replace(are_all_inside.then_some(paths));
        let items = reading.items.clone();
        self.publish(reading);
        if let Some(siblings) = &self.siblings {
            siblings.place(&items);
        }
        items.len().to_string()
    }

    fn mark(&self, values: &Values, marks: &mut Marks) {
        if !self.marks_items() {
            return;
        }
        let snapshot = |id| Snapshot { values: values.clone(), id, slot: 0 };
        let item = match self.index.get(values.key) {
            Some(listed) => listed.with(snapshot(listed.snapshot.id.clone())),
            // It is streamed after the list was rendered, so this is its only chance on the server.
            None if SERVER => Item::new(snapshot(None)),
            None => return,
        };
        if let Some(id) = item.id().filter(|id| id.starts_with(ID_PREFIX)) {
            marks.attribute("id", id.to_owned());
        }
        if let Some(describe) = &self.describe {
            describe(&item, marks);
        }
    }
}
