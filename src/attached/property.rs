use std::{
    any::Any,
    fmt::{self, Debug},
    ptr,
    sync::{
        Arc, OnceLock,
        atomic::{AtomicUsize, Ordering},
    },
};

use uuid::Uuid;

use super::{IntoLive, Setter, warn};

/// A property's value, with its type put aside.
pub(super) type AnyValue = Arc<dyn Any + Send + Sync>;

/// A typed value that a child carries and only its container understands.
///
/// Declare it as a `static`. [`set`](Self::set) makes the attribute that a child carries. A
/// container reads it with [`visit`](Self::visit), [`collect`](Self::collect) or
/// [`walk_children`](super::walk_children).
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
    // Interior mutability also gives each static an address of its own, which is its identity.
    key: OnceLock<Uuid>,
    default: Option<fn() -> T>,
    check: Option<Check<T>>,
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
        Self { name, key: OnceLock::new(), default: None, check: None }
    }

    /// Gives the value that is read from a child which carries none, or an invalid one.
    ///
    /// ```
    /// # use leptos_attached::prelude::*;
    /// static WEIGHT: AttachedProperty<u32> = AttachedProperty::new("weight").with_default(|| 1);
    /// ```
    pub const fn with_default(mut self, default: fn() -> T) -> Self {
        self.default = Some(default);
        self
    }

    /// Refuses values that fail `is_valid`. A refused value becomes the default, or counts as not
    /// set when there is none, and debug builds print it once together with `fix`.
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

    /// A key that no other property in this process has, whatever its name.
    ///
    /// It never appears in markup, and may differ from one run to the next.
    pub fn key(&self) -> Uuid {
        // A version 8 UUID: these fixed bits, then a serial number.
        const PREFIX: u128 = 0x6c65_7074_6f73_8a70_8000_0000_0000_0000;
        static SERIAL: AtomicUsize = AtomicUsize::new(0);
        *self.key.get_or_init(|| {
            Uuid::from_u128(PREFIX | SERIAL.fetch_add(1, Ordering::Relaxed) as u128)
        })
    }

    pub(super) fn default_value(&self) -> Option<T> {
        self.default.map(|default| default())
    }
}

impl<T: Clone + Send + Sync + 'static> AttachedProperty<T> {
    /// Makes the attribute by which a child carries `value`: a plain value, a signal or a closure.
    pub fn set<Marker>(&'static self, value: impl IntoLive<T, Marker>) -> Setter {
        Setter::new(self, value.into_live())
    }
}

impl<T> Debug for AttachedProperty<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "AttachedProperty({:?})", self.name)
    }
}

/// An [`AttachedProperty`] of any type, for lists such as `&[&ROW, &AREA]`.
pub trait AnyProperty: sealed::Admit + Sync {}

impl<T: Send + Sync + 'static> AnyProperty for AttachedProperty<T> {}

mod sealed {
    pub trait Admit {
        /// The value that stands for `value` after the validity check.
        fn admit(&self, value: super::AnyValue) -> Option<super::AnyValue>;

        fn label(&self) -> &'static str;
    }
}

impl<T: Send + Sync + 'static> sealed::Admit for AttachedProperty<T> {
    fn admit(&self, value: AnyValue) -> Option<AnyValue> {
        if let Some(check) = &self.check
            && let Some(typed) = value.downcast_ref::<T>()
            && !(check.is_valid)(typed)
        {
            let printed = (check.print)(typed);
            warn(format_args!("{printed} is not a valid value of `{}`. {}", self.name, check.fix));
            let default = self.default_value().filter(check.is_valid)?;
            return Some(Arc::new(default));
        }
        Some(value)
    }

    fn label(&self) -> &'static str {
        self.name
    }
}

/// A property's identity: the address of its `static`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct PropertyId(usize);

impl PropertyId {
    pub(super) fn of<P: ?Sized>(property: &P) -> Self {
        Self(ptr::from_ref(property).addr())
    }
}
