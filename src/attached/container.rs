//! A container as its descendants see it. Nested containers form a chain in Leptos's context.

use std::{
    ops::Deref,
    ptr::NonNull,
    rc::Rc,
    sync::{Arc, Mutex},
};

use leptos::prelude::*;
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

struct ContainerData {
    readers: Vec<Reader>,
    /// For a container that CSS switches by width: the breakpoints of its own props.
    breakpoints: Option<Vec<Breakpoint>>,
    parent: Mutex<Option<Container>>,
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
            parent: Mutex::new(Self::nearest()),
            owner: weak_owner(),
            members: (!SERVER).then(|| SendWrapper::new(Members::new(&children_owner))),
        }));
        children_owner.with(|| provide_context(container.clone()));
        (container, children_owner)
    }

    pub fn nearest() -> Option<Self> {
        use_context()
    }

    pub fn id(&self) -> ContainerId {
        ContainerId(NonNull::from_ref(&*self.0).addr())
    }

    /// Looks up the outer container again. A view can be created in one place and rendered in another.
    pub fn find_parent(&self) {
        if let Some(parent) = Self::nearest() {
            *lock(&self.0.parent) = Some(parent);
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
            let Some(parent) = lock(&container.0.parent).clone() else { return found };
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
        let mut breakpoints = Vec::new();
        if let Some(of_props) = &self.0.breakpoints {
            let of_setters = values.visible().map(|entry| &entry.breakpoint);
            for breakpoint in
                of_props.iter().chain(of_setters).filter(|width| **width != Breakpoint::ALWAYS)
            {
                breakpoints.push(*breakpoint);
            }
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

    /// Call this in the browser before building the children, and [`Members::built`] after.
    pub fn start(self) -> LiveContainer {
        self.find_parent();
        LiveContainer { container: self, _observers: ObserverGuard::new() }
    }
}

/// Whether `setter` does anything on an element whose nearest container is `container`.
pub fn has_effect(setter: &Setter, container: Option<&Container>) -> bool {
    setter.settings().any(|setting| {
        setting.property == OWN_MARKS
            || container
                .is_some_and(|nearest| nearest.readers_of(setting.property, &mut |_| ()).any())
    })
}

/// A container whose view exists. None of its functions runs after this is dropped.
pub struct LiveContainer {
    container: Container,
    _observers: ObserverGuard,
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
