//! A `For` over keys, whose rows are always in the order of the keys.
//!
//! **What Leptos does.** A `For` can leave its rows in the wrong order when some are added and others
//! move at once. Going from `[2, 4, 1]` to `[5, 3, 1, 4, 2]`, it draws `4, 5, 3, 1, 2`.
//!
//! **What we do.** We keep the longest run of rows that is already in order, and move the others.
//!
//! **Not reported.** See `move_in_dom` in `diff`, in `view/keyed.rs` of tachys.
//!
//! **Delete** this file when that is fixed, if the wasm that a `For` adds is acceptable.

use std::{cell::Cell, rc::Rc};

use leptos::{
    attr::any_attribute::AnyAttribute,
    error::{get_error_hook, set_error_hook},
    prelude::*,
    tachys::view::any_view::AnyViewState,
};
use rustc_hash::FxHashMap;
use web_sys::{Element, Node};

use crate::attached::adapter::{Html, Hydration, Nodes, OwnView};

type Keys = Box<dyn Fn() -> Vec<u64> + Send>;
type RenderRow = Box<dyn Fn(u64) -> AnyView + Send>;

/// Renders a row for each of `keys`, which is tracked. A row reads no resource that a `Suspense` around
/// the list must wait for.
pub fn keyed_list(keys: Keys, render: RenderRow) -> AnyView {
    KeyedList { keys, render, owner: Owner::current().unwrap_or_default() }.into_any()
}

struct KeyedList {
    keys: Keys,
    render: RenderRow,
    /// The parent of each row's owner.
    owner: Owner,
}

struct Row {
    key: u64,
    state: AnyViewState,
    _owner: Owner,
}

struct Rows {
    /// Taken out while it is used, because moving a row can run the app's handlers.
    list: Cell<Vec<Row>>,
    /// A comment after the last row.
    end: Node,
}

impl Row {
    fn new(key: u64, render: &RenderRow, parent: &Owner, hydration: Option<Hydration<'_>>) -> Self {
        let owner = parent.child();
        let state = owner.with(|| {
            let view = untrack(|| render(key));
            match hydration {
                Some(at) => at.view_now(view),
                None => view.build(),
            }
        });
        Self { key, state, _owner: owner }
    }
}

impl Rows {
    fn with<T>(&self, job: impl FnOnce(&mut Vec<Row>) -> T) -> T {
        let mut list = self.list.take();
        let result = job(&mut list);
        self.list.set(list);
        result
    }

    fn update(&self, keys: &[u64], new_row: &dyn Fn(u64) -> Row) {
        let (mut old, mut index_of) = (Vec::new(), FxHashMap::default());
        for row in self.list.take() {
            index_of.insert(row.key, old.len());
            old.push(Some(row));
        }
        let (mut kept, mut old_indexes) = (Vec::new(), Vec::new());
        for key in keys {
            let index = index_of.get(key).copied();
            let row = index.and_then(|index| old[index].take());
            old_indexes.push(index.filter(|_| row.is_some()));
            kept.push(row);
        }
        for mut row in old.into_iter().flatten() {
            row.state.unmount();
        }
        let mut list = Vec::new();
        for (row, key) in kept.into_iter().zip(keys) {
            list.push(row.unwrap_or_else(|| new_row(*key)));
        }

        let stays = longest_ascending(&old_indexes);
        let mut next: &dyn Mountable = &self.end;
        for (index, row) in list.iter_mut().enumerate().rev() {
            if !stays[index] {
                next.insert_before_this(&mut row.state);
            }
            next = &row.state;
        }
        self.list.set(list);
    }
}

/// Whether each of `numbers` is in one longest ascending subsequence of them.
fn longest_ascending(numbers: &[Option<usize>]) -> Vec<bool> {
    // `ends[n]` is the index of the lowest number that ends a subsequence of `n + 1` numbers.
    let (mut ends, mut before): (Vec<usize>, _) = (Vec::new(), Vec::new());
    for (index, number) in numbers.iter().enumerate() {
        let length = ends.partition_point(|end| numbers[*end] < *number);
        before.push(ends[..length].last().copied());
        match ends.get_mut(length) {
            _ if number.is_none() => {}
            Some(end) => *end = index,
            None => ends.push(index),
        }
    }
    let (mut is_included, mut next) = (vec![false; numbers.len()], ends.last().copied());
    while let Some(index) = next {
        is_included[index] = true;
        next = before[index];
    }
    is_included
}

impl KeyedList {
    fn start(self, hydration: Option<Hydration<'_>>) -> ListNodes {
        let Self { keys, render, owner } = self;
        let mut list = Vec::new();
        for key in untrack(&keys) {
            list.push(Row::new(key, &render, &owner, hydration));
        }
        let end = hydration.map_or_else(|| Dom::create_placeholder().into(), Hydration::comment);
        let rows = Rc::new(Rows { list: Cell::new(list), end });
        let (for_effect, error_hook) = (rows.clone(), get_error_hook());
        let effect = RenderEffect::new(move |_| {
            let (keys, _guard) = (keys(), error_hook.clone().map(set_error_hook));
            if !for_effect.with(|list| list.iter().map(|row| &row.key).eq(&keys)) {
                untrack(|| for_effect.update(&keys, &|key| Row::new(key, &render, &owner, None)));
            }
        });
        ListNodes { rows, _effect: effect }
    }
}

impl_view!(KeyedList);

impl OwnView for KeyedList {
    type Nodes = ListNodes;

    fn build_nodes(self) -> ListNodes {
        self.start(None)
    }

    async fn hydrate_nodes(self, at: Hydration<'_>) -> ListNodes {
        self.start(Some(at))
    }

    fn write_html(self, html: &mut Html, spread: Vec<AnyAttribute>) {
        for key in untrack(&self.keys) {
            let owner = self.owner.child();
            owner.with(|| html.view(untrack(|| (self.render)(key)), spread.clone()));
            // A row may send more HTML later.
            Owner::on_cleanup(|| drop(owner));
        }
        html.comment("<!>");
    }
}

struct ListNodes {
    rows: Rc<Rows>,
    _effect: RenderEffect<()>,
}

impl Nodes for ListNodes {
    fn insert(&mut self, parent: &Element, before: Option<&Node>) {
        self.rows.with(|list| {
            for row in list {
                row.state.mount(parent, before);
            }
        });
        self.rows.end.clone().mount(parent, before);
    }

    fn remove(&mut self) {
        self.rows.with(|list| {
            for row in list {
                row.state.unmount();
            }
        });
        Dom::remove(&self.rows.end);
    }

    fn insert_before(&self, other: &mut dyn Mountable) -> bool {
        self.rows.with(|list| list.first().is_some_and(|row| row.state.insert_before_this(other)))
            || self.rows.end.insert_before_this(other)
    }

    fn roots(&self) -> Vec<Element> {
        let mut roots = Vec::new();
        self.rows.with(|list| {
            for row in list {
                roots.append(&mut row.state.elements());
            }
        });
        roots
    }
}

#[cfg(test)]
mod tests {
    use super::longest_ascending;

    #[test]
    fn keeps_as_many_rows_as_can_stay() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..2000 {
            let mut numbers: Vec<_> = (0..random.usize(..9))
                .map(|number| (random.u8(..4) > 0).then_some(number))
                .collect();
            random.shuffle(&mut numbers);
            let length_of = |includes: &dyn Fn(usize) -> bool| {
                let chosen: Vec<_> = (0..numbers.len())
                    .filter(|index| includes(*index))
                    .map(|index| numbers[index])
                    .collect();
                (chosen.is_sorted() && !chosen.contains(&None)).then_some(chosen.len())
            };
            let subsets = 0..1_usize << numbers.len();
            let longest =
                subsets.filter_map(|bits| length_of(&|index| bits >> index & 1 == 1)).max();
            let stays = longest_ascending(&numbers);
            assert_eq!(length_of(&|index| stays[index]), longest, "{numbers:?}");
        }
    }
}
