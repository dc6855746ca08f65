//! A Sortable's lists and items as they are on the page now. The DOM is the only record of their order.

use wasm_bindgen::JsCast;
use web_sys::Element;

use super::{
    SortableMove,
    options::{ITEM, LIST, Options},
};
use crate::dom::{
    self,
    flow::{Flow, Rect, likely_direction, visible_box},
    reach::{self, Reach},
};
use crate::selectable;

pub struct List {
    /// For items with no list around them, this is their parent.
    pub element: Element,
    pub key: String,
    /// How many lists are around it.
    pub depth: usize,
    pub items: Vec<Element>,
}

/// An index into some lists, and one into that list's items. For where items land, those that move are not counted.
#[derive(Clone, Copy, PartialEq)]
pub struct Place {
    pub list: usize,
    pub index: usize,
}

/// What the next element may be inside.
enum Ancestor {
    Item,
    List(usize),
    /// The parent of items that have no list.
    Parent(usize),
}

/// The lists in the document or shadow root that `root` is, from one pass over their elements.
pub fn read(options: &Options, root: &Element) -> Vec<List> {
    let (mut lists, mut ancestors) = (Vec::<List>::new(), Vec::<(Element, Ancestor)>::new());
    let selector = [options.selector(ITEM), options.selector(LIST)].join(",");
    for element in dom::find_all(root, &selector) {
        while ancestors.pop_if(|(outer, _)| !outer.contains(Some(&element))).is_some() {}
        let mut begin = |element: Element, key: Option<String>, ancestors: &mut Vec<_>| {
            let is_list = |(_, kind): &&(Element, Ancestor)| !matches!(kind, Ancestor::Item);
            let (index, depth) = (lists.len(), ancestors.iter().filter(is_list).count());
            let kind = if key.is_some() { Ancestor::List(index) } else { Ancestor::Parent(index) };
            ancestors.push((element.clone(), kind));
            lists.push(List { element, key: key.unwrap_or_default(), depth, items: Vec::new() });
            index
        };
        let mut list_of_item = None;
        if options.key(&element, ITEM).is_some() {
            list_of_item = match (ancestors.last(), element.parent_element()) {
                (Some((_, Ancestor::List(list))), _) => Some(*list),
                (Some((outer, Ancestor::Parent(list))), Some(parent)) if *outer == parent => {
                    Some(*list)
                }
                (_, parent) => parent.map(|parent| begin(parent, None, &mut ancestors)),
            };
            ancestors.push((element.clone(), Ancestor::Item));
        }
        if let Some(key) = options.key(&element, LIST) {
            begin(element.clone(), Some(key), &mut ancestors);
        }
        if let Some(list) = list_of_item {
            lists[list].items.push(element);
        }
    }
    lists
}

/// A document or a shadow root. Both have the methods of an element that are used on it here.
pub fn root_of(element: &Element) -> Element {
    element.get_root_node().unchecked_into()
}

/// An item, whichever element shows it. In another list it is a new element.
pub struct Identity {
    pub element: Element,
    root: Element,
    key: String,
    /// A column and a card may have the same key.
    level: usize,
}

/// How many items are around `item`, itself included.
fn level_of(options: &Options, item: &Element) -> usize {
    let outer = |it: &Element| dom::closest(&it.parent_element()?, &options.selector(ITEM));
    std::iter::successors(Some(item.clone()), outer).count()
}

impl Identity {
    pub fn of(options: &Options, item: &Element) -> Option<Self> {
        let (key, level) = (options.key(item, ITEM)?, level_of(options, item));
        Some(Self { element: item.clone(), root: root_of(item), key, level })
    }

    /// The element that shows the item now.
    pub fn find(&self, options: &Options) -> Option<Element> {
        let has_key = |it: &Element| options.key(it, ITEM).as_ref() == Some(&self.key);
        if self.element.is_connected() && has_key(&self.element) {
            return Some(self.element.clone());
        }
        let mut items = dom::find_all(&self.root, &options.selector(ITEM)).into_iter();
        items.find(|item| has_key(item) && level_of(options, item) == self.level)
    }
}

/// One item, and the lists that it can go to.
pub struct Choices {
    pub key: String,
    pub from: Place,
    /// The indexes of all that move with it, in ascending order: its selection, or just its own.
    pub moving: Vec<usize>,
    pub lists: Vec<List>,
}

impl Choices {
    /// `None` if `item` is no longer an item on the page.
    pub fn of(options: &Options, item: &Element) -> Option<Self> {
        let key = options.key(item, ITEM).filter(|_| item.is_connected())?;
        let mut lists = read(options, &root_of(item));
        let own = lists.iter().find(|list| list.items.contains(item))?;
        let (element, list_key, depth) = (own.element.clone(), own.key.clone(), own.depth);
        // The app could not tell a move to another list of the same key from one within the list.
        lists.retain(|list| list.element == element || list.depth == depth && list.key != list_key);
        let reach = Reach::near(item);
        let is_in_reach = |list: &Element| reach::is_shown(list) && reach.includes(list);
        lists.retain(|list| list.element == element || is_in_reach(&list.element));
        let list = lists.iter().position(|list| list.element == element)?;
        let index = lists[list].items.iter().position(|other| other == item)?;
        let is_selected = |it: &Element| {
            it.has_attribute(selectable::ITEM) && dom::matches(it, "[aria-selected=true]")
        };
        let items = &lists[list].items;
        let moving = match is_selected(item) {
            true => (0..items.len()).filter(|index| is_selected(&items[*index])).collect(),
            false => vec![index],
        };
        Some(Self { key, from: Place { list, index }, moving, lists })
    }

    pub fn item(&self) -> &Element {
        &self.lists[self.from.list].items[self.from.index]
    }

    pub fn moving_items(&self) -> impl Iterator<Item = &Element> {
        self.moving.iter().map(|index| &self.lists[self.from.list].items[*index])
    }

    pub fn is_moving(&self, Place { list, index }: Place) -> bool {
        list == self.from.list && self.moving.binary_search(&index).is_ok()
    }

    /// The place in front of the item at `index`, or at the end.
    pub fn place_before(&self, list: usize, index: usize) -> Place {
        let moving =
            if list == self.from.list { self.moving.partition_point(|it| *it < index) } else { 0 };
        Place { list, index: index - moving }
    }

    /// Whether anything would change.
    pub fn is_move(&self, to: Place) -> bool {
        to.list != self.from.list
            || !self.moving.iter().copied().eq(to.index..to.index + self.moving.len())
    }

    /// The items of a list, without those that move.
    pub fn others_in(&self, list: usize) -> impl Iterator<Item = &Element> {
        let all = self.lists[list].items.iter().enumerate();
        all.filter(move |(index, _)| !self.is_moving(Place { list, index: *index }))
            .map(|(_, item)| item)
    }

    pub fn move_to(&self, options: &Options, to: Place) -> SortableMove {
        let place = |Place { list, index }| (self.lists[list].key.as_str(), index);
        SortableMove {
            items: self.moving_items().filter_map(|item| options.key(item, ITEM)).collect(),
            before: self.others_in(to.list).nth(to.index).and_then(|item| options.key(item, ITEM)),
            from_indexes: self.moving.clone(),
            ..SortableMove::new(self.key.clone(), place(self.from), place(to))
        }
    }

    pub fn measure(&self, list: usize) -> Measured {
        let List { element, items, .. } = &self.lists[list];
        let (mut boxes, mut indexes, mut own) = (Vec::new(), Vec::new(), None);
        for (index, item) in items.iter().enumerate() {
            if let Some(rect) = visible_box(item) {
                if self.from == (Place { list, index }) {
                    own = Some(boxes.len());
                }
                boxes.push(rect);
                indexes.push(index);
            }
        }
        let parent = items.first().and_then(|item| item.parent_element());
        let flow = Flow::new(boxes, likely_direction(parent.as_ref().unwrap_or(element)));
        Measured { list, flow, indexes, own }
    }

    /// Where the item ends up if it goes into this gap of a list's visible items.
    pub fn place_in(&self, measured: &Measured, gap: usize) -> Place {
        let Measured { list, indexes, own, .. } = measured;
        // An item goes no further than it must past hidden ones.
        let index = match own.is_some_and(|own| gap > own) {
            true => indexes[gap - 1] + 1,
            false => indexes.get(gap).copied().unwrap_or(self.lists[*list].items.len()),
        };
        self.place_before(*list, index)
    }
}

/// The layout of the visible items of one list.
pub struct Measured {
    pub list: usize,
    pub flow: Flow,
    /// The index in the list for each box of `flow`.
    pub indexes: Vec<usize>,
    /// Which box is that of the item that moves.
    pub own: Option<usize>,
}

impl Measured {
    /// A scroll or a change of size moves the first item or the last.
    pub fn is_current(&self, choices: &Choices) -> bool {
        let is_still = |(index, rect): (&usize, &Rect)| {
            visible_box(&choices.lists[self.list].items[*index]) == Some(*rect)
        };
        self.indexes.first().zip(self.flow.boxes.first()).is_some_and(is_still)
            && self.indexes.last().zip(self.flow.boxes.last()).is_some_and(is_still)
    }
}
