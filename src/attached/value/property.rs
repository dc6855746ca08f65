//! The declaration of a property: its type, name, default and validity check.

use std::{
    fmt::{self, Debug},
    sync::atomic::{AtomicU32, Ordering::Relaxed},
};

use uuid::Uuid;

use crate::page::warn;

/// A typed value that a child carries and only its container understands.
///
/// Declare it as a `static`. [`set`](Self::set) makes the attribute that a child carries. A
/// container reads it with [`visit`](Self::visit), [`collect`](Self::collect) or
/// [`walk_children`](crate::attached::walk_children).
///
/// ```
/// use leptos::prelude::*;
/// use leptos_attached::prelude::*;
///
/// static TONE: AttachedProperty<String> = AttachedProperty::new("tone");
///
/// #[component]
/// fn Toned(children: Children) -> impl IntoView {
///     TONE.visit(children, |tone: Signal<String>| {
///         custom_attribute("data-tone", move || tone.get())
///     })
/// }
///
/// let html = Owner::new().with(|| view! { <Toned><p {..TONE.set("warm")}/></Toned> }.to_html());
/// assert!(html.contains(r#"<p data-tone="warm">"#));
/// ```
pub struct AttachedProperty<T> {
    name: &'static str,
    /// Its [`PropertyId`]. It is assigned on first use, and is 0 until then.
    serial: AtomicU32,
    default: Option<fn() -> T>,
    check: Option<Check<T>>,
}

/// Identifies a property within this process.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct PropertyId(u32);

impl PropertyId {
    /// No declared property has this id.
    pub const NONE: Self = Self(0);
}

struct Check<T> {
    is_valid: fn(&T) -> bool,
    fix: &'static str,
    print: fn(&T) -> String,
}

impl<T> AttachedProperty<T> {
    /// Declares a property. The name is for warnings and CSS variables, and need not be unique.
    ///
    /// # Panics
    /// If the name is empty, which in a `static` is a compile error.
    ///
    /// ```compile_fail
    /// # use leptos_attached::prelude::*;
    /// static NAMELESS: AttachedProperty<u8> = AttachedProperty::new("");
    /// ```
    pub const fn new(name: &'static str) -> Self {
        assert!(
            !name.is_empty(),
            "an attached property needs a name: write AttachedProperty::new(\"tone\")"
        );
        Self { name, serial: AtomicU32::new(0), default: None, check: None }
    }

    /// Sets the value that is used for a child which has no value, or an invalid one.
    ///
    /// ```
    /// # use leptos_attached::prelude::*;
    /// static WEIGHT: AttachedProperty<u32> = AttachedProperty::new("weight").with_default(|| 1);
    /// ```
    pub const fn with_default(mut self, default: fn() -> T) -> Self {
        self.default = Some(default);
        self
    }

    /// Refuses values that fail `is_valid`. The default is used instead, and if there is no default, the
    /// property counts as not set. Debug builds print a warning with the value and `fix`.
    ///
    /// ```
    /// # use leptos_attached::prelude::*;
    /// static STARS: AttachedProperty<u8> =
    ///     AttachedProperty::new("stars").with_check(|stars| *stars <= 5, "Use 0 to 5.");
    /// ```
    pub const fn with_check(mut self, is_valid: fn(&T) -> bool, fix: &'static str) -> Self
    where
        T: Debug,
    {
        self.check = Some(Check {
            is_valid,
            fix,
            print: |value| {
                if cfg!(debug_assertions) { format!("{value:?}") } else { String::new() }
            },
        });
        self
    }

    /// The name given to [`new`](Self::new).
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// A unique identifier for the property. No other property in this
    /// process has the same, whatever its name.
    ///
    /// It never appears in markup, and may differ from one run to the next.
    pub fn key(&self) -> Uuid {
        // A version 8 UUID: these fixed bits, and then the id.
        const PREFIX: u128 = 0x6c65_7074_6f73_8a70_8000_0000_0000_0000;
        Uuid::from_u128(PREFIX | u128::from(self.id().0))
    }

    #[inline]
    pub(crate) fn id(&self) -> PropertyId {
        match self.serial.load(Relaxed) {
            0 => assign_id(&self.serial),
            serial => PropertyId(serial),
        }
    }

    pub(crate) fn default_value(&self) -> Option<T> {
        self.default.map(|default| default())
    }
}

#[cold]
fn assign_id(serial: &AtomicU32) -> PropertyId {
    static NEXT: AtomicU32 = AtomicU32::new(1);
    _ = serial.compare_exchange(0, NEXT.fetch_add(1, Relaxed), Relaxed, Relaxed);
    PropertyId(serial.load(Relaxed))
}

impl<T> AttachedProperty<T> {
    /// Returns `value` if it is valid, or else the default.
    pub(super) fn validated(&self, value: T) -> Option<T> {
        match &self.check {
            Some(check) if !(check.is_valid)(&value) => {
                if cfg!(debug_assertions) {
                    let (name, fix, printed) = (self.name, check.fix, (check.print)(&value));
                    warn(format_args!("{printed} is not a valid value of `{name}`. {fix}"));
                }
                self.default_value().filter(check.is_valid)
            }
            _ => Some(value),
        }
    }
}

impl<T> Debug for AttachedProperty<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "AttachedProperty({:?})", self.name)
    }
}

/// An [`AttachedProperty`] of any type, for lists such as `&[&ROW, &AREA]`.
pub trait AnyProperty: sealed::Keyed + Sync {}

impl<T: Send + Sync + 'static> AnyProperty for AttachedProperty<T> {}

mod sealed {
    pub trait Keyed {
        fn identity(&self) -> super::PropertyId;
    }
}

impl<T> sealed::Keyed for AttachedProperty<T> {
    fn identity(&self) -> PropertyId {
        self.id()
    }
}

pub fn keys_of(properties: &[&'static dyn AnyProperty]) -> Vec<PropertyId> {
    properties.iter().map(|property| property.identity()).collect()
}
