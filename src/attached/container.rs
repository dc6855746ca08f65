//! A container as its descendants see it. Nested containers form a chain in Leptos's context.

use std::{
    cell::RefCell,
    iter,
    ops::Deref,
    ptr::NonNull,
    rc::Rc,
    sync::{Arc, Mutex, Weak},
};

use leptos::prelude::*;
use scopeguard::guard;
use send_wrapper::SendWrapper;

use crate::{
    attached::{
        changes::{members::Members, observers::ObserverGuard},
        marks::{Marks, OWN_MARKS},
        value::{
            Breakpoint, ContainerId, Entry, PropertyId, Readers, Setter, Setting, Value, Values,
        },
    },
    page::{SERVER, is_in_island, lock, run_under, weak_owner},
    shared::push_pruned,
};

pub type Describe = Box<dyn Fn(&Values, &mut Marks) + Send + Sync>;

/// Some properties that a container reads, and its function from their values to marks.
pub struct Reader {
    /// `None` for `walk_children`, which sees every property and hides none from outer containers.
    pub properties: Option<Vec<PropertyId>>,
    pub describe: Describe,
    /// On the server: runs under each element's owner, and returns whether to describe the element.
    pub accepts_tag: Option<Box<dyn Fn() -> bool + Send + Sync>>,
}

impl Reader {
    pub fn new(properties: Option<Vec<PropertyId>>, describe: Describe) -> Self {
        Self { properties, describe, accepts_tag: None }
    }

    fn reads(&self, property: PropertyId) -> bool {
        self.properties.as_ref().is_none_or(|named| named.contains(&property))
    }
}

#[derive(Clone)]
pub struct Container(Arc<ContainerData>);

/// How its context, and anything below a container, refers to it. A container can hold its children's values, and a value can be a
/// view with setters of its own, so a strong reference would be a cycle.
#[derive(Clone, Default)]
pub struct WeakContainer(Weak<ContainerData>);

impl WeakContainer {
    pub fn upgrade(&self) -> Option<Container> {
        self.0.upgrade().map(Container)
    }

    pub fn is(&self, container: &Container) -> bool {
        self.0.as_ptr() == Arc::as_ptr(&container.0)
    }
}

thread_local! {
    /// The container whose children are being built, hydrated or written.
    static RENDERING: RefCell<Option<Container>> = const { RefCell::new(None) };
    static LIVE: RefCell<Vec<WeakContainer>> = const { RefCell::new(Vec::new()) };
}

struct ContainerData {
    readers: Vec<Reader>,
    /// For a container that CSS switches by width: the breakpoints of its own props.
    breakpoints: Option<Vec<Breakpoint>>,
    parent: Mutex<WeakContainer>,
    /// The owner of the container itself, under which its functions run.
    owner: Option<WeakOwner>,
    /// `None` on the server.
    members: Option<SendWrapper<Rc<Members>>>,
}

impl Container {
    /// Returns the container, and an owner for its children that has it in context.
    pub fn new(readers: Vec<Reader>, breakpoints: Option<Vec<Breakpoint>>) -> (Self, Owner) {
        let children_owner = Owner::new();
        let container = Self(Arc::new(ContainerData {
            readers,
            breakpoints,
            parent: Mutex::new(
                Self::nearest().map(|parent| parent.downgrade()).unwrap_or_default(),
            ),
            owner: weak_owner(),
            members: (!SERVER).then(|| SendWrapper::new(Members::new(&children_owner))),
        }));
        children_owner.with(|| provide_context(container.downgrade()));
        (container, children_owner)
    }

    /// The innermost container around the view that is being rendered.
    ///
    /// That is usually in context. But after `let rows = view! { <For ../> }`, the rows of `<Grid>{rows}</Grid>` have
    /// the context of the `let`. So the container that is rendering wins over one that is not inside it. For rows that
    /// come later, see `browser/adoption.rs`.
    pub fn nearest() -> Option<Self> {
        let in_context = with_context(WeakContainer::upgrade).flatten();
        RENDERING.with_borrow(|rendering| match rendering {
            Some(outer) if !in_context.as_ref().is_some_and(|inner| inner.is_within(outer)) => {
                if let Some(members) = outer.0.members.as_ref().filter(|_| !SERVER) {
                    members.distrust_server();
                }
                Some(outer.clone())
            }
            _ => in_context,
        })
    }

    pub fn rendering() -> Option<Self> {
        RENDERING.with_borrow(Clone::clone)
    }

    /// Runs `job` with `container` as the one that is rendering.
    pub fn while_rendering<T>(container: Option<&Self>, job: impl FnOnce() -> T) -> T {
        // Also after a panic, since a server's thread goes on to other requests.
        let _restore = guard(RENDERING.replace(container.cloned()), |outer| RENDERING.set(outer));
        job()
    }

    pub fn downgrade(&self) -> WeakContainer {
        WeakContainer(Arc::downgrade(&self.0))
    }

    fn parent(&self) -> Option<Self> {
        lock(&self.0.parent).upgrade()
    }

    /// Whether this is `outer`, or is inside it.
    pub fn is_within(&self, outer: &Self) -> bool {
        self.id() == outer.id() || self.parent().is_some_and(|parent| parent.is_within(outer))
    }

    /// Whether this container itself reads any property of `setter`.
    pub fn reads(&self, setter: &Setter) -> bool {
        let is_read = |property| self.0.readers.iter().any(|reader| reader.reads(property));
        setter.settings().any(|setting| setting.property != OWN_MARKS && is_read(setting.property))
    }

    /// The nearest container from here outward that reads any property of `setter`.
    pub fn first_reader(&self, setter: &Setter) -> Option<Self> {
        iter::successors(Some(self.clone()), Self::parent).find(|it| it.reads(setter))
    }

    pub fn id(&self) -> ContainerId {
        ContainerId(NonNull::from_ref(&*self.0).addr())
    }

    /// Looks up the outer container again. A view can be created in one place and rendered in another.
    pub fn find_parent(&self) {
        if let Some(parent) = Self::nearest() {
            *lock(&self.0.parent) = parent.downgrade();
        }
    }

    /// Finds the containers that see `property` from here, and calls `each` with them.
    pub fn readers_of(&self, property: PropertyId, each: &mut dyn FnMut(&Self)) -> Readers {
        let (mut found, mut outer, mut container) = (Readers::default(), None, self);
        loop {
            for reader in &container.0.readers {
                match &reader.properties {
                    Some(named) if named.contains(&property) => {
                        each(container);
                        return Readers { by_name: Some(container.id()), ..found };
                    }
                    None if found.walk.is_none() => {
                        each(container);
                        found.walk = Some(container.id());
                    }
                    _ => {}
                }
            }
            let Some(parent) = container.parent() else { return found };
            container = outer.insert(parent);
        }
    }

    /// Adds `value` to an element's `values`, and calls `each` with the containers that see it.
    pub fn add_value(
        &self,
        setting: &Setting,
        value: Value,
        values: &mut Values,
        each: &mut dyn FnMut(&Self),
    ) {
        let readers = self.readers_of(setting.property, each);
        if readers.any() {
            let (property, breakpoint) = (setting.property, setting.breakpoint);
            values.put(Entry { property, value, breakpoint, readers });
        }
    }

    /// Adds the marks that this container wants on an element with `values`.
    pub fn describe(&self, values: &mut Values, marks: &mut Marks) {
        let accepts = |reader: &Reader| reader.accepts_tag.as_ref().is_none_or(|accepts| accepts());
        if SERVER && !self.0.readers.iter().all(accepts) {
            return;
        }
        values.reader = Some(self.id());
        let mut breakpoints = self.0.breakpoints.clone().unwrap_or_default();
        if self.0.breakpoints.is_some() {
            let of_setters = values.visible().map(|entry| entry.breakpoint);
            breakpoints.extend(of_setters.filter(|width| *width != Breakpoint::ALWAYS));
            breakpoints.retain(|width| *width != Breakpoint::ALWAYS);
        }
        run_under(self.0.owner.as_ref(), &mut || {
            marks.by_width(&breakpoints, &mut |width, marks| {
                values.width = width;
                for reader in &self.0.readers {
                    if values.visible().any(|entry| reader.reads(entry.property)) {
                        (reader.describe)(values, marks);
                    }
                }
            });
        });
    }

    /// Whether the container that reads `property` lets CSS switch its marks by width.
    pub fn reads_by_width(&self, property: PropertyId) -> bool {
        let mut is_by_width = false;
        self.readers_of(property, &mut |reader| is_by_width = reader.0.breakpoints.is_some());
        is_by_width
    }

    pub fn is_in_island(&self) -> bool {
        let owner = self.0.owner.as_ref().and_then(WeakOwner::upgrade);
        owner.is_some_and(|owner| owner.with(is_in_island))
    }

    /// The container's state in the browser. Panics on the server.
    pub fn members(&self) -> &Rc<Members> {
        self.0.members.as_ref().expect("only a browser has members")
    }

    /// In the browser: the containers whose views exist.
    pub fn all_live() -> Vec<Self> {
        LIVE.with_borrow(|live| live.iter().filter_map(WeakContainer::upgrade).collect())
    }

    /// Call this in the browser before building the children, and [`Members::built`] after.
    pub fn start(self) -> LiveContainer {
        self.find_parent();
        self.members().built_under.replace(weak_owner());
        LIVE.with_borrow_mut(|live| {
            push_pruned(live, self.downgrade(), |it| it.0.strong_count() > 0)
        });
        LiveContainer { container: self, _observers: ObserverGuard::new() }
    }
}

/// A container whose view exists. None of its functions runs after this is dropped.
pub struct LiveContainer {
    container: Container,
    _observers: ObserverGuard,
}

impl LiveContainer {
    /// `owner` is the one that has this container in context.
    pub fn while_building<T>(&self, owner: &Owner, build: impl FnOnce() -> T) -> T {
        Container::while_rendering(Some(&self.container), || owner.with(build))
    }
}

impl Deref for LiveContainer {
    type Target = Rc<Members>;

    fn deref(&self) -> &Rc<Members> {
        self.container.members()
    }
}

impl Drop for LiveContainer {
    fn drop(&mut self) {
        self.stop();
    }
}
