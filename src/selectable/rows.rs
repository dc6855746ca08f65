//! The rows of a list as its Collection has found them, and their elements.

use std::{iter, sync::Arc};

use leptos::prelude::*;
use rustc_hash::FxHashMap;
use web_sys::Element;

use super::{
    selection::Keys,
    setters::{DISABLED, KEY, KIND, TEXT},
};
use crate::{
    attached::Item,
    dom::{self, CONTROL},
    page::warn,
    props::Cached,
};

/// On each row. Its value is the row's key.
pub const ITEM: &str = "data-attached-selectable-item";

#[derive(Default)]
pub struct Rows {
    pub items: Vec<Item>,
    pub keys: Arc<Keys>,
    /// The element that has `Selectable::list` or `Selectable::table`.
    pub list: Option<Item>,
    index_of_item: FxHashMap<u64, usize>,
}

impl PartialEq for Rows {
    fn eq(&self, other: &Self) -> bool {
        self.items == other.items && self.list == other.list
    }
}

/// The row that an event or the focus is in.
#[derive(Clone, Copy)]
pub struct Target {
    pub index: usize,
    /// Whether it is on a control inside the row, which keeps its own clicks and keys.
    pub is_on_control: bool,
}

impl Rows {
    pub fn follow(items: ArcSignal<Vec<Item>>) -> Cached<Self> {
        Cached::new(move |_| Self::new(items.get()))
    }

    fn new(items: Vec<Item>) -> Self {
        let (mut rows, mut keys, mut repeated) = (Self::default(), Keys::default(), None);
        for item in items {
            if let Some(key) = item.get(&KEY) {
                if !keys.push(key, item.get(&DISABLED).is_some()) {
                    repeated = repeated.or(keys.list.last().cloned());
                }
                rows.index_of_item.insert(item.key(), rows.items.len());
                rows.items.push(item);
            } else if rows.list.is_none() && item.get(&KIND).is_some() {
                rows.list = Some(item);
            }
        }
        if let Some(key) = repeated {
            warn(format_args!(
                "two items have the key {key:?}, so it selects the first. Give each item a key of its own."
            ));
        }
        Self { keys: Arc::new(keys), ..rows }
    }

    pub fn index_of(&self, item: &Item) -> Option<usize> {
        self.index_of_item.get(&item.key()).copied()
    }

    pub fn element(&self, index: usize) -> Option<Element> {
        self.items.get(index)?.element()
    }

    pub fn is_drawn(&self, index: usize) -> bool {
        self.element(index).is_some_and(|element| dom::has_box(&element))
    }

    pub fn text(&self, index: usize) -> Option<String> {
        self.items
            .get(index)?
            .get(&TEXT)
            .or_else(|| Some(dom::accessible_name(&self.element(index)?)))
    }

    /// `None` in a nested list, and in an overlay that is declared in a row.
    pub fn target_at(&self, element: &Element) -> Option<Target> {
        let mut is_on_control = false;
        for outer in iter::successors(Some(element.clone()), dom::parent_or_host) {
            if let Some(key) = outer.get_attribute(ITEM) {
                // The search goes on only for a repeated key.
                let mut rest = self.keys.index_of(&key)?..self.items.len();
                let index = rest.find(|index| self.element(*index).as_ref() == Some(&outer))?;
                return Some(Target { index, is_on_control });
            }
            if dom::matches(&outer, "dialog,[popover]") {
                break;
            }
            is_on_control |= dom::matches(&outer, CONTROL) || dom::matches(&outer, "label");
        }
        None
    }

    pub fn target_of(&self, event: &web_sys::Event) -> Option<Target> {
        self.target_at(dom::path_of(event).first()?)
    }
}
