//! The one way in which a container owns an element.

mod element_ref;

use std::sync::Arc;

use leptos::prelude::*;
use web_sys::{Element, Event};

pub use self::element_ref::ElementRef;
use super::{Listener, effect};
use crate::{
    attached::{
        Marks, Setter,
        adapter::{OwnAttribute, Tag},
    },
    page::{SERVER, run_under},
    props::{Binding, Bound},
};

/// Each name with its value, or with `None` while the element must not have it. The names must be the
/// same each time.
pub type AttributeList = Vec<(&'static str, Option<String>)>;

/// A container's effects, bindings and marks, which last exactly as long as one element. Spread it on that.
///
/// The surrounding owner can last a few ticks longer, because handlers and inner `For`s hold it. An
/// effect under that owner could read the props of a view that is gone. And an effect that holds one of
/// the app's handlers would keep that owner alive for good.
#[derive(Clone)]
pub struct Root {
    owner: Owner,
    element: ElementRef,
    jobs: Vec<Arc<dyn Fn(Element) + Send + Sync>>,
    handlers: Vec<(&'static str, Handler)>,
    setters: Vec<Setter>,
}

type Handler = Arc<dyn Fn(&Event) + Send + Sync>;

impl Root {
    pub fn new() -> Self {
        let owner = Owner::new();
        if SERVER {
            // The server drops an attribute as soon as its tag is written.
            let owner = owner.clone();
            on_cleanup(|| drop(owner));
        }
        Self {
            element: owner.with(ElementRef::new),
            owner,
            jobs: Vec::new(),
            handlers: Vec::new(),
            setters: Vec::new(),
        }
    }

    /// A root that starts with one setter.
    pub fn of(setter: Setter) -> Self {
        let mut root = Self::new();
        root.add(setter);
        root
    }

    /// Unlike setters that are joined with `and`, each of these is read again only for its own signals.
    pub fn add(&mut self, setter: Setter) {
        self.setters.push(setter);
    }

    pub fn element(&self) -> ElementRef {
        self.element.clone()
    }

    pub fn bind<T: Clone + Default + PartialEq + Send + Sync + 'static>(
        &mut self,
        binding: Binding<T>,
    ) -> Bound<T> {
        let (bound, follow) = binding.bind();
        self.add(follow);
        bound
    }

    /// The effects that `create` starts end with the element.
    pub fn with<T>(&self, create: impl FnOnce() -> T) -> T {
        self.owner.with(create)
    }

    /// Runs `create` as an effect once there is an element, and keeps its result until it runs again.
    pub fn keep<Held: 'static>(&self, create: impl Fn(Element) -> Option<Held> + 'static) {
        let (element, mut held) = (self.element(), None);
        let renew = move || {
            drop(held.take());
            held = element.tracked().and_then(&create);
        };
        self.with(|| effect(Box::new(renew)));
    }

    /// Runs `job` as soon as the element is built or hydrated, before its children, and never on the
    /// server. The effects that it starts end with the element.
    pub fn on_element(&mut self, job: impl Fn(Element) + Send + Sync + 'static) {
        self.jobs.push(Arc::new(job));
    }

    /// Use this in place of `on:`. With Leptos's feature `delegation`, that runs at the window, after the
    /// listeners of the containers around the element, and an app's handler on the element replaces it.
    pub fn on(&mut self, name: &'static str, handle: impl Fn(&Event) + Send + Sync + 'static) {
        self.handlers.push((name, Arc::new(handle)));
    }

    /// Keeps attributes up to date. In the browser they are not marks, because a mark would yield to a
    /// different value in the server's HTML. And each type of closure in `view!` adds an effect to the wasm.
    pub fn keep_attributes(&mut self, read: Arc<dyn Fn() -> AttributeList + Send + Sync>) {
        if SERVER {
            return self.add(Marks::on_element(move |marks| {
                for (name, value) in read() {
                    if let Some(value) = value {
                        marks.attribute(name, value);
                    }
                }
            }));
        }
        self.on_element(move |element| {
            let (read, mut written) = (read.clone(), AttributeList::new());
            let mut write = move || written = write_changes(&element, read(), &written);
            write();
            effect(Box::new(write));
        });
    }

    fn connect(&self, element: &Element) -> Vec<Listener> {
        self.element.set(element);
        for job in &self.jobs {
            self.with(|| untrack(|| job(element.clone())));
        }
        let mut listeners = Vec::new();
        for (name, handle) in &self.handlers {
            let (handle, owner) = (handle.clone(), self.owner.downgrade());
            let run = move |event: &Event| run_under(Some(&owner), &mut || handle(event));
            listeners.push(Listener::bubbling(element, name, run));
        }
        listeners
    }
}

fn write_changes(
    element: &Element,
    wanted: AttributeList,
    written: &AttributeList,
) -> AttributeList {
    for (index, (name, value)) in wanted.iter().enumerate() {
        match value {
            _ if written.get(index).is_some_and(|(_, old)| old == value) => {}
            Some(value) => _ = element.set_attribute(name, value),
            None => _ = element.remove_attribute(name),
        }
    }
    wanted
}

/// Leptos keeps this for as long as the element is in its view.
pub struct ConnectedRoot {
    element: Element,
    listeners: Vec<Listener>,
    setters: Vec<<Setter as OwnAttribute>::State>,
    owner: Owner,
}

impl OwnAttribute for Root {
    type State = ConnectedRoot;
    type Held = Self;

    fn into_held(self) -> Self {
        self
    }

    fn write(self, tag: &mut Tag) {
        for setter in self.setters {
            setter.write(tag);
        }
    }

    fn attach(self, element: &Element, is_hydrating: bool) -> ConnectedRoot {
        let listeners = self.connect(element);
        let mut setters = Vec::with_capacity(self.setters.len());
        for setter in self.setters {
            setters.push(setter.attach(element, is_hydrating));
        }
        ConnectedRoot { element: element.clone(), listeners, setters, owner: self.owner }
    }

    fn replace(self, state: &mut ConnectedRoot) {
        state.listeners = self.connect(&state.element);
        state.setters.truncate(self.setters.len());
        for (index, setter) in self.setters.into_iter().enumerate() {
            match state.setters.get_mut(index) {
                Some(old) => setter.replace(old),
                None => state.setters.push(setter.attach(&state.element, false)),
            }
        }
        state.owner = self.owner;
    }

    fn read_sources(&self) {
        for setter in &self.setters {
            setter.read_sources();
        }
    }
}

impl_attribute!(Root);
