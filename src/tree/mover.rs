//! Moving rows: tells the app of one move at a time, and sees the rows arrive. `dragging.rs` has the pointer.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent};

use super::{
    TreeLabel, TreeMove,
    dragging::{self, Host},
    places::{Moving, Place, Step},
    state::State,
};
use crate::dom::{
    self, Listener,
    drag::{Drags, MoveQueue},
    focus, weak_handler,
};

/// Call it in an effect. The listeners last as long as it does.
pub type FollowMoves = Box<dyn Fn()>;

/// The type of the prop `on_move`. It takes a `Callback`, or a closure of one `TreeMove`.
#[derive(Clone, Copy)]
pub struct OnMove {
    report: Callback<TreeMove>,
    /// Only `from` names this function, so other apps link no code for dragging.
    connect: fn(Arc<State>, &Element, Callback<TreeMove>) -> FollowMoves,
}

impl From<Callback<TreeMove>> for OnMove {
    fn from(report: Callback<TreeMove>) -> Self {
        Self { report, connect: Mover::connect }
    }
}

impl<F: Fn(TreeMove) + Send + Sync + 'static> From<F> for OnMove {
    fn from(report: F) -> Self {
        Callback::new(report).into()
    }
}

impl OnMove {
    pub(super) fn connect(self, state: Arc<State>, root: &Element) -> FollowMoves {
        (self.connect)(state, root, self.report)
    }
}

struct Mover {
    this: Weak<Self>,
    state: Arc<State>,
    root: Element,
    on_move: Callback<TreeMove>,
    queue: Rc<MoveQueue<TreeMove>>,
    expected: Cell<Option<Expected>>,
    drags: Rc<Drags>,
    _keys: Listener,
}

/// A move that the app has been told of.
struct Expected {
    change: TreeMove,
    /// The folder and the position that each of its rows had.
    places: Vec<Option<(Option<String>, usize)>>,
    is_by_key: bool,
}

impl Mover {
    fn connect(state: Arc<State>, root: &Element, on_move: Callback<TreeMove>) -> FollowMoves {
        let mover = Rc::new_cyclic(|this: &Weak<Self>| {
            let (host, for_drags, element) = (this.clone(), state.clone(), root.clone());
            let on_press =
                move |event: &_| dragging::start(&for_drags, &element, host.clone(), event);
            Self {
                this: this.clone(),
                state,
                root: root.clone(),
                on_move,
                queue: MoveQueue::new(),
                expected: Cell::new(None),
                drags: Drags::listen(root, Box::new(on_press)),
                _keys: Listener::bubbling(root, "keydown", weak_handler(this, Self::on_key)),
            }
        });
        Box::new(move || {
            _ = (mover.state.list.rows(), mover.state.folders.outline());
            untrack(|| mover.check_arrival());
        })
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let Some(index) = self.state.list.row_of_key(event).filter(|_| dom::is_alt_key(event))
        else {
            return;
        };
        let [outward, inward] = dom::inline_arrows(&self.root);
        let step = match dom::key_of(event).as_str() {
            "ArrowUp" => Step::Up,
            "ArrowDown" => Step::Down,
            key if key == outward => Step::Out,
            key if key == inward => Step::In,
            _ => return,
        };
        event.prevent_default();
        self.drags.cancel();
        if !(event.repeat() && self.queue.is_waiting()) {
            let key = self.state.list.rows().keys.list[index].clone();
            self.request(true, Box::new(move |state| move_toward(state, &key, step)));
        }
    }

    /// `find` runs in the move's turn, when an earlier one may have changed the rows.
    fn request(&self, is_by_key: bool, find: FindMove) {
        let this = self.this.clone();
        self.queue.push(Box::new(move || {
            if let Some(this) = this.upgrade()
                && let Some(change) = find(&this.state)
                && this.queue.begin(change.clone())
            {
                let places = this.places_of(&change);
                this.expected.set(Some(Expected { change: change.clone(), places, is_by_key }));
                this.on_move.try_run(change);
            }
        }));
    }

    fn places_of(&self, change: &TreeMove) -> Vec<Option<(Option<String>, usize)>> {
        let (rows, outline) = (self.state.list.rows(), self.state.folders.outline());
        let place = |key: &String| {
            let node = outline.nodes[rows.keys.index_of(key)?];
            Some((node.parent.map(|parent| rows.keys.list[parent].clone()), node.look.position))
        };
        change.items.iter().map(place).collect()
    }

    fn check_arrival(&self) {
        let Some(expected) = self.expected.take() else { return };
        if self.places_of(&expected.change) == expected.places {
            return self.expected.set(Some(expected));
        }
        let (State { list, folders, .. }, items) = (&*self.state, &expected.change.items);
        let rows = list.rows();
        if let Some(index) = rows.keys.index_of(&items[0]) {
            let node = folders.outline().nodes[index];
            let label = TreeLabel::Moved {
                item: rows.text(index).unwrap_or_default(),
                position: node.look.position,
                count: node.look.siblings,
                folder: node.parent.and_then(|parent| rows.text(parent)).unwrap_or_default(),
            };
            dom::announce_near(&self.root, self.state.text(label));
            if expected.is_by_key && focus::is_in(&self.root) {
                rows.element(index).iter().for_each(dom::scroll_to);
            }
        }
        self.queue.end();
    }
}

type FindMove = Box<dyn Fn(&State) -> Option<TreeMove>>;

fn move_toward(state: &State, key: &str, step: Step) -> Option<TreeMove> {
    let (rows, outline) = (state.list.rows(), state.folders.outline());
    let index = rows.keys.index_of(key)?;
    let moving = Moving::new(&outline, &rows.keys.flags(&state.keys_moving_with(index)));
    let allowed = |place: Place| Some((place, state.allowed_move(&rows, &moving, place)?));
    let (place, change) = moving.toward(index, step).into_iter().find_map(allowed)?;
    // The folder opens first, so that the focus can stay on the row.
    if let Some(folder) = place.parent.filter(|it| outline.nodes[*it].look.is_open == Some(false)) {
        let index = state.list.rows().keys.index_of(&rows.keys.list[folder])?;
        state.folders.toggle(index);
    }
    Some(change)
}

impl Host for Mover {
    fn cancel_drag(&self) {
        self.drags.cancel();
    }

    fn dropped(&self, change: TreeMove) {
        if !self.queue.is_waiting() {
            return self.request(false, Box::new(move |_| Some(change.clone())));
        }
        self.request(
            false,
            Box::new(move |state| {
                let (rows, outline) = (state.list.rows(), state.folders.outline());
                let find = |key: &Option<String>| {
                    key.as_ref().map_or(Some(None), |key| rows.keys.index_of(key).map(Some))
                };
                let parent = find(&change.parent)?;
                let before = find(&change.before)?.filter(|it| outline.nodes[*it].parent == parent);
                state.allowed_move(
                    &rows,
                    &Moving::new(&outline, &rows.keys.flags(&change.items)),
                    Place { parent, before },
                )
            }),
        );
    }
}
