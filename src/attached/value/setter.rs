//! A setter as plain data. `setter_attribute.rs` makes it a Leptos attribute.

use std::{cell::Cell, iter, panic::Location, sync::Arc};

use leptos::prelude::WeakOwner;
use scopeguard::guard;

use super::{AttachedProperty, Breakpoint, IntoLive, Live, PropertyId, Value, live};
use crate::page::{SERVER, weak_owner};

/// An attribute that carries a value for a container. Spread it on any element or component.
///
/// A setter finds its container when it is rendered, so you can create it anywhere, clone it, and spread it
/// many times. Outside a container that reads it, it does nothing. If a child has two setters of one
/// property, the later wins.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_attached::prelude::*;
///
/// # Owner::new().with(|| {
/// let wide = RwSignal::new(false);
/// let second_row = Grid::row(2);
/// view! {
///     <Grid rows=2 columns=2>
///         <p {..second_row.clone()} {..Grid::column_span(2).when(wide)}/>
///         <p {..second_row}/>
///     </Grid>
/// };
/// # });
/// ```
#[derive(Clone)]
#[must_use = "a setter does nothing until it is spread on a child: <Child {..setter}/>"]
pub struct Setter {
    first: Setting,
    rest: Vec<Setting>,
    /// Only debug builds have one.
    pub(crate) origin: Option<SetterOrigin>,
    /// On the server, a `Suspend` inside a `Suspend` is written under no owner, so this one is used.
    pub(crate) made_under: Option<WeakOwner>,
}

/// Which setter this is, and where it was written, for warnings.
#[derive(Clone, Copy)]
pub struct SetterOrigin {
    pub name: &'static str,
    pub location: &'static Location<'static>,
}

type Read = Arc<dyn Fn() -> Option<Value> + Send + Sync>;

/// One property of a setter.
#[derive(Clone, Default)]
pub struct Setting {
    pub property: PropertyId,
    /// The value when it was last read. `None` while the setter's condition is off.
    pub value: Option<Value>,
    /// The breakpoint from which the value applies.
    pub breakpoint: Breakpoint,
    /// Reads a value that can change.
    pub read: Option<Read>,
}

impl Setting {
    pub fn changing(property: PropertyId, read: Read) -> Self {
        Self { property, value: None, breakpoint: Breakpoint::ALWAYS, read: Some(read) }
    }

    pub fn current(&self) -> Option<Value> {
        self.read.as_ref().map_or_else(|| self.value.clone(), |read| read())
    }
}

impl<T: Clone + Send + Sync + 'static> AttachedProperty<T> {
    /// Creates a setter for `value`, which may be a plain value, a signal or a closure.
    #[track_caller]
    pub fn set<Marker>(&'static self, value: impl IntoLive<T, Marker>) -> Setter {
        self.set_live(value.into_live())
    }

    /// Compiled once for each type of value, and not for each closure.
    #[track_caller]
    fn set_live(&'static self, value: Live<T>) -> Setter {
        let (property, validated) = (self.id(), |value| self.validated(value).map(Value::new));
        let setting = match value.0 {
            live::LiveSource::Fixed(value) => Setting {
                property,
                value: validated(value),
                breakpoint: Breakpoint::ALWAYS,
                read: None,
            },
            live::LiveSource::Changing(source) => {
                Setting::changing(property, Arc::new(move || validated(source.given()?)))
            }
        };
        Setter::new(self.name(), setting)
    }
}

thread_local! {
    /// A container is making its children, so it will write their setters under its owner.
    static IS_IN_CHILDREN: Cell<bool> = const { Cell::new(false) };
}

/// Makes a container's children.
pub fn as_children<T>(make: impl FnOnce() -> T) -> T {
    // Also after a panic, since the thread goes on to serve other requests.
    let _restore =
        SERVER.then(|| guard(IS_IN_CHILDREN.replace(true), |was| IS_IN_CHILDREN.set(was)));
    make()
}

impl Setter {
    #[track_caller]
    pub(crate) fn new(name: &'static str, first: Setting) -> Self {
        Self {
            first,
            rest: Vec::new(),
            origin: cfg!(debug_assertions)
                .then_some(SetterOrigin { name, location: Location::caller() }),
            made_under: (SERVER && !IS_IN_CHILDREN.get()).then(weak_owner).flatten(),
        }
    }

    /// A setter that sets nothing. It calls `run` when it is attached, and again when a signal that `run` has read
    /// changes. Unlike an `Effect`, it waits for a `Show` around its element, and ends with the element.
    #[track_caller]
    pub(crate) fn effect(run: impl Fn() + Send + Sync + 'static) -> Self {
        let read = move || {
            run();
            None
        };
        Self::new("an effect", Setting::changing(PropertyId::NONE, Arc::new(read)))
    }

    /// Applies this setter only while `condition` is true. It may be a `bool`, a signal or a closure.
    ///
    /// While it is false, an earlier setter of the same property applies.
    pub fn when<Marker>(mut self, condition: impl IntoLive<bool, Marker>) -> Self {
        let condition = condition.into_live();
        for setting in self.settings_mut() {
            let (condition, inner) = (condition.clone(), setting.clone());
            setting.read = Some(Arc::new(move || condition.get().then(|| inner.current())?));
        }
        self
    }

    /// Joins two setters into one, as `Grid::cell` joins a row and a column.
    pub fn and(mut self, mut later: Self) -> Self {
        self.rest.reserve_exact(1 + later.rest.len());
        self.rest.push(later.first);
        self.rest.append(&mut later.rest);
        self
    }

    /// Like `at_width`, without the code for containers that CSS cannot switch.
    pub(crate) fn at_breakpoint(mut self, breakpoint: Breakpoint) -> Self {
        self.first.breakpoint = breakpoint;
        self
    }

    /// Whether none of its values can change.
    pub(crate) fn is_fixed(&self) -> bool {
        self.settings().all(|setting| setting.read.is_none())
    }

    pub(crate) fn settings(&self) -> impl Iterator<Item = &Setting> {
        iter::once(&self.first).chain(&self.rest)
    }

    pub(crate) fn settings_mut(&mut self) -> impl Iterator<Item = &mut Setting> {
        iter::once(&mut self.first).chain(&mut self.rest)
    }
}
