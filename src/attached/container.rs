//! A container as its descendants see it. Containers form a chain in Leptos's context.

use std::{
    cell::{Cell, RefCell},
    ops::Deref,
    rc::{Rc, Weak},
    sync::{Arc, Mutex},
};

use leptos::prelude::*;
use send_wrapper::SendWrapper;
use uuid::Uuid;
use web_sys::{Element, Node};

use super::{
    observers::Observing,
    watcher::{Job, Watcher},
};
use crate::attached::{
    later,
    page::{SERVER, is_in_island, lock, owner_now, run_under},
    value::{Entry, Setting, Value, Values},
    write::{Marks, js},
};

pub type Describe = Box<dyn Fn(&Values, &mut Marks) + Send + Sync>;

/// What a container makes of some properties.
pub struct Reader {
    /// `None` for a walk, which sees every property and hides none from the containers above.
    pub properties: Option<Vec<Uuid>>,
    pub describe: Describe,
    /// On the server: runs under the owner of each element, and says whether to describe it.
    pub admits_tag: Option<Box<dyn Fn() -> bool + Send + Sync>>,
}

impl Reader {
    pub fn new(properties: Option<Vec<Uuid>>, describe: Describe) -> Self {
        Self { properties, describe, admits_tag: None }
    }
}

#[derive(Clone)]
pub struct Container(Arc<Data>);

struct Data {
    readers: Vec<Reader>,
    /// For a container by width: the widths of its own props.
    widths: Option<Vec<u32>>,
    parent: Mutex<Option<Container>>,
    /// The owner of the container itself, under which its functions run.
    outside: Option<WeakOwner>,
    members: Option<SendWrapper<Rc<Members>>>,
}

impl Container {
    /// Returns the owner for its children too.
    pub fn new(readers: Vec<Reader>, widths: Option<Vec<u32>>) -> (Self, Owner) {
        let owner = Owner::new();
        let container = Self(Arc::new(Data {
            readers,
            widths,
            parent: Mutex::new(Self::nearest()),
            outside: owner_now(),
            members: (!SERVER).then(|| SendWrapper::new(Members::new(&owner))),
        }));
        owner.with(|| provide_context(container.clone()));
        (container, owner)
    }

    pub fn nearest() -> Option<Self> {
        use_context()
    }

    pub fn id(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    /// Called as it is rendered, since it may have been made outside the container that it is in.
    pub fn find_parent(&self) {
        if let Some(parent) = Self::nearest() {
            *lock(&self.0.parent) = Some(parent);
        }
    }

    /// Who sees `property` from here: the nearest container that names it, and a walk within that.
    pub fn readers_of(&self, property: Uuid, each: &mut dyn FnMut(&Self)) -> [usize; 2] {
        let (mut walk, mut above, mut container) = (0, None, self);
        loop {
            for reader in &container.0.readers {
                match &reader.properties {
                    Some(named) if named.contains(&property) => {
                        each(container);
                        return [container.id(), walk];
                    }
                    None if walk == 0 => {
                        each(container);
                        walk = container.id();
                    }
                    _ => {}
                }
            }
            let Some(parent) = lock(&container.0.parent).clone() else { return [0, walk] };
            container = above.insert(parent);
        }
    }

    /// Adds a value to an element's, and calls `each` with the containers that see it.
    pub fn take_in(
        &self,
        setting: &Setting,
        value: Value,
        values: &mut Values,
        each: &mut dyn FnMut(&Self),
    ) {
        let (property, from) = (setting.property, setting.from);
        let readers = self.readers_of(property, each);
        if readers != [0, 0] {
            values.put(Entry { property, value, from, readers });
        }
    }

    /// Adds the marks that it wants for an element with `values`.
    pub fn describe(&self, values: &mut Values, marks: &mut Marks) {
        let admits = |reader: &Reader| reader.admits_tag.as_ref().is_none_or(|admits| admits());
        if SERVER && !self.0.readers.iter().all(admits) {
            return;
        }
        values.reader = self.id();
        let mut widths = Vec::new();
        if let Some(own) = &self.0.widths {
            own.iter()
                .chain(values.seen().map(|it| &it.from))
                .filter(|it| **it > 0)
                .for_each(|it| widths.push(*it));
        }
        run_under(self.0.outside.as_ref(), &mut || {
            marks.by_width(&widths, &mut |width, marks| {
                values.width = width;
                for Reader { properties, describe, .. } in &self.0.readers {
                    let is_read = |it: &Entry| {
                        properties.as_ref().is_none_or(|all| all.contains(&it.property))
                    };
                    if values.seen().any(is_read) {
                        describe(values, marks);
                    }
                }
            });
        });
    }

    pub fn reads_by_width(&self, property: Uuid) -> bool {
        let mut is_by_width = false;
        self.readers_of(property, &mut |reader| is_by_width = reader.0.widths.is_some());
        is_by_width
    }

    pub fn is_in_island(&self) -> bool {
        self.0.outside.as_ref().and_then(WeakOwner::upgrade).is_some_and(|it| it.with(is_in_island))
    }

    /// Its side in the browser. Never call it on the server.
    pub fn members(&self) -> &Rc<Members> {
        self.0.members.as_ref().expect("only a browser has members")
    }

    /// Starts its life in the browser. Its members are marked once it is [built](Members::built).
    pub fn open(self) -> Open {
        self.find_parent();
        Open { container: self, _observing: Observing::start() }
    }
}

/// A node that carries values for a container.
pub trait Member {
    fn node(&self) -> &Node;

    /// Brings the element into line with its values.
    fn refresh(self: Rc<Self>);

    /// Also tells the containers that draw from its values.
    fn value_changed(self: Rc<Self>);

    /// Catches up after a setter went.
    fn tidy_soon(self: Rc<Self>);
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Building,
    Built,
    Closed,
}

type Observe = fn(&Node);

/// The children of one container in the browser.
pub struct Members {
    list: RefCell<Vec<Weak<dyn Member>>>,
    pub phase: Cell<Phase>,
    /// The element that the children are mounted in.
    pub host: RefCell<Option<Element>>,
    /// The id of the children's owner.
    pub owner: usize,
    /// Follows the signals that the container's own functions read.
    pub watcher: Watcher,
    /// Starts to observe a host: for rewrites, and for moves.
    pub observe: [Cell<Option<Observe>>; 2],
    /// Lists the children anew, for a container that draws from them.
    pub on_change: RefCell<Option<Rc<dyn Fn()>>>,
    has_changed: Cell<bool>,
    server_styles_work: Cell<Option<bool>>,
}

impl Members {
    fn new(owner: &Owner) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| Self {
            list: RefCell::default(),
            phase: Cell::new(Phase::Building),
            host: RefCell::default(),
            owner: owner.debug_id(),
            watcher: Watcher::new(this.clone()),
            observe: Default::default(),
            on_change: RefCell::default(),
            has_changed: Cell::new(false),
            server_styles_work: Cell::new(None),
        })
    }

    pub fn join(&self, member: Weak<dyn Member>) {
        let mut list = self.list.borrow_mut();
        if list.len() == list.capacity() {
            // Leaves as much room again, so that weeding stays rare.
            list.retain(|member| member.strong_count() > 0);
            let alive = list.len();
            list.reserve(alive);
        }
        list.push(member);
    }

    pub fn for_each(&self, each: &mut dyn FnMut(Rc<dyn Member>)) {
        let list = self.list.borrow().clone();
        list.iter().filter_map(Weak::upgrade).for_each(each);
    }

    /// Marks each member for the first time, now that all its setters are known.
    pub fn built(&self) {
        self.phase.set(Phase::Built);
        self.run();
    }

    pub fn mounted(&self, host: &Element) {
        self.host.replace(Some(host.clone()));
        self.observe.iter().filter_map(Cell::get).for_each(|observe| observe(host));
    }

    /// Whether the styles on a hydrated element with fixed values are already what we would write:
    /// the container has read no signal, and no Content-Security-Policy has blocked them.
    pub fn trusts_server(&self, element: &Element) -> bool {
        let work = self.server_styles_work.get();
        let work = work.unwrap_or_else(|| js::style_of(element).length() > 0);
        self.server_styles_work.set(Some(work));
        work && self.watcher.is_idle()
    }

    /// A member has come, gone, moved or changed.
    pub fn changed(self: &Rc<Self>) {
        if self.on_change.borrow().is_some() && !self.has_changed.replace(true) {
            let this = self.clone();
            later::soon(Box::new(move || {
                this.has_changed.set(false);
                let on_change = this.on_change.borrow().clone();
                on_change.inspect(|list_anew| list_anew());
            }));
        }
    }
}

impl Job for Members {
    fn run(&self) {
        self.for_each(&mut Member::refresh);
    }
}

/// A container whose view lives. None of its functions runs after this is dropped.
pub struct Open {
    container: Container,
    _observing: Observing,
}

impl Deref for Open {
    type Target = Rc<Members>;

    fn deref(&self) -> &Rc<Members> {
        self.container.members()
    }
}

impl Drop for Open {
    fn drop(&mut self) {
        self.phase.set(Phase::Closed);
        self.watcher.stop();
        self.host.take();
        self.on_change.take();
    }
}
