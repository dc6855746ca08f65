//! One Sortable in the browser. It has one set of listeners, for as long as it has any element.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::{Callable, document, untrack};
use web_sys::{Element, Event, KeyboardEvent};

use super::{
    SortableMove,
    arrival::Arrival,
    checks,
    dragging::{self, Host},
    following::{self, Follower},
    grip, keys,
    lists::{Choices, Place},
    options::{HANDLE, Options},
    request::Request,
};
use crate::{
    attached::microtask,
    dom::{
        Listener, Point,
        drag::{Drags, MoveQueue},
        focus, weak_handler,
    },
    shared::Shared,
};

struct Sorter {
    this: Weak<Self>,
    options: Arc<Options>,
    drags: Rc<Drags>,
    arrival: RefCell<Option<Rc<Arrival>>>,
    queue: Rc<MoveQueue<SortableMove>>,
    follower: Rc<Follower>,
    _keys: Listener,
    _uses: [Listener; 4],
}

thread_local! {
    static SORTERS: Shared<Sorter, String> = const { Shared::new() };
}

impl Sorter {
    fn new(this: &Weak<Self>, options: &Arc<Options>) -> Self {
        let (host, for_drags) = (this.clone(), options.clone());
        let on_press = Box::new(move |event: &_| dragging::start(&for_drags, host.clone(), event));
        let on_use =
            |name| Listener::capturing(&document(), name, weak_handler(this, Self::on_use));
        Self {
            this: this.clone(),
            options: options.clone(),
            drags: Drags::listen(&document(), on_press),
            arrival: RefCell::default(),
            queue: MoveQueue::new(),
            follower: Follower::new(options),
            _keys: Listener::bubbling(&document(), "keydown", weak_handler(this, Self::on_key)),
            _uses: following::EVENTS.map(on_use),
        }
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let Some((item, arrow)) = keys::read(&self.options, event) else { return };
        event.prevent_default();
        self.drags.cancel();
        if !(event.repeat() && self.queue.is_waiting()) {
            self.request(Request::toward(&self.options, &item, arrow));
        }
    }

    fn on_use(&self, event: &Event) {
        if !self.queue.is_waiting() {
            self.follower.on_event(event);
        }
    }

    fn request(&self, request: Option<Request>) {
        let this = self.this.clone();
        self.queue.push(Box::new(move || {
            let (Some(this), Some(request)) = (this.upgrade(), request) else { return };
            this.end_slides();
            if let Some((choices, to)) = request.resolve(&this.options) {
                this.report(&choices, to, None);
            }
        }));
    }

    fn report(&self, choices: &Choices, to: Place, dropped_at: Option<Point>) {
        if self.queue.begin(choices.move_to(&self.options, to)) {
            self.follower.stop();
            let on_arrival = Box::new(weak_handler(&self.this, Self::on_arrival));
            let arrival = Arrival::expect(&self.options, choices, to, dropped_at, on_arrival);
            self.arrival.replace(Some(arrival));
            self.options.on_move.try_run(choices.move_to(&self.options, to));
        }
    }

    fn on_arrival(&self, item: &Element) {
        if focus::is_in(item) {
            self.follower.follow(item, false);
        }
        self.queue.end();
    }
}

impl Host for Sorter {
    fn end_slides(&self) {
        if let Some(arrival) = &*self.arrival.borrow() {
            arrival.end_slides();
        }
    }

    fn cancel_drag(&self) {
        self.drags.cancel();
    }

    fn dropped(&self, choices: &Choices, to: Place, dropped_at: Option<Point>) {
        if self.queue.is_waiting() {
            self.request(Request::to_place(&self.options, choices, to));
        } else {
            self.report(choices, to, dropped_at);
        }
    }
}

/// A new element is not in its parent yet, and a Selectable marks it only in the first of these two batches.
fn after_marks(job: Box<dyn FnOnce()>) {
    microtask::batch(Box::new(|| microtask::batch(job)));
}

/// An item, a list or a handle, for as long as it has its current marks.
pub struct Member {
    sorter: Rc<Sorter>,
    element: Element,
    /// For a handle: its item, which is the grip again when the handle goes.
    item: Cell<Option<Element>>,
}

impl Member {
    pub fn new(options: &Arc<Options>, element: &Element) -> Rc<Self> {
        let create = |this: &Weak<Sorter>| Sorter::new(this, options);
        let sorter = SORTERS.with(|sorters| sorters.get(options.id.clone(), create));
        let member = Rc::new(Self { sorter, element: element.clone(), item: Cell::new(None) });
        let weak = Rc::downgrade(&member);
        let join = move || {
            if let Some(member) = weak.upgrade() {
                untrack(|| member.join());
            }
        };
        after_marks(Box::new(join));
        member
    }

    fn join(&self) {
        let (options, element) = (&self.sorter.options, &self.element);
        if options.is_disabled() {
            self.sorter.drags.cancel();
        }
        grip::update(options, element);
        if options.key(element, HANDLE).is_some() {
            let item = grip::item_around(options, element);
            match &item {
                Some(item) => grip::update(options, item),
                None => checks::warn_of_lone_handle(options, element),
            }
            self.item.set(item);
        }
        if cfg!(debug_assertions) {
            checks::check_keys_soon(options, element);
        }
    }
}

impl Drop for Member {
    fn drop(&mut self) {
        let (sorter, elements) =
            (self.sorter.clone(), [Some(self.element.clone()), self.item.take()]);
        // The job keeps the sorter while the app replaces all of its items.
        let update = move || {
            for element in elements.iter().flatten().filter(|element| element.is_connected()) {
                untrack(|| grip::update(&sorter.options, element));
            }
        };
        after_marks(Box::new(update));
    }
}
