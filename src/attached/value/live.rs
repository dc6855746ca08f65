//! The type of a prop or a setter argument that may be a value, a signal or a closure.

use std::sync::Arc;

use super::Breakpoint;
use leptos::{prelude::*, text_prop::TextProp};

use super::signals;
use crate::css::Length;

/// A value that may change: a plain value, a signal or a closure.
///
/// A prop of this type, with `#[prop(into)]`, takes all three. Any kind of signal works: a local or mapped
/// one, a memo, a store's field, or a `MaybeProp`. For a plain value, no signal or effect is created.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_attached::attached::{Live, css::Length};
///
/// #[component]
/// fn Spacer(#[prop(into)] size: Live<Length>) -> impl IntoView {
///     view! { <div style:height=move || size.get().to_string()/> }
/// }
///
/// # Owner::new().with(|| {
/// let size = RwSignal::new(8);
/// view! { <Spacer size="1rem"/> <Spacer size=size/> <Spacer size=move || size.get() * 2/> };
/// # });
/// ```
#[derive(Clone)]
pub struct Live<T>(pub(super) LiveSource<T>);

#[derive(Clone)]
pub(super) enum LiveSource<T> {
    Fixed(T),
    Changing(Arc<dyn Changing<T>>),
}

pub trait Changing<T>: Send + Sync {
    fn get(&self) -> T;

    fn given(&self) -> Option<T> {
        Some(self.get())
    }

    fn widths(&self) -> Vec<Breakpoint> {
        Vec::new()
    }

    /// Whether each notification is a write of this very value. A closure also runs for other reasons.
    fn is_plain_signal(&self) -> bool {
        false
    }

    fn at_width(&self, _: Breakpoint) -> Option<T> {
        self.given()
    }
}

impl<T, F: Fn() -> T + Send + Sync> Changing<T> for F {
    fn get(&self) -> T {
        self()
    }
}

/// Reads a `MaybeProp`.
struct Maybe<F>(F);

impl<T: Default, F: Fn() -> Option<T> + Send + Sync> Changing<T> for Maybe<F> {
    fn get(&self) -> T {
        self.given().unwrap_or_default()
    }

    fn given(&self) -> Option<T> {
        (self.0)()
    }
}

impl<T> Live<T> {
    /// A value that never changes.
    pub const fn fixed(value: T) -> Self {
        Self(LiveSource::Fixed(value))
    }

    pub(crate) fn changing(source: impl Changing<T> + 'static) -> Self {
        Self(LiveSource::Changing(Arc::new(source)))
    }

    /// The breakpoints at which a [`Responsive`](crate::Responsive) value changes. It is empty for any other value.
    pub fn widths(&self) -> Vec<Breakpoint> {
        match &self.0 {
            LiveSource::Fixed(_) => Vec::new(),
            LiveSource::Changing(source) => source.widths(),
        }
    }

    /// Whether this is a plain value, which never changes.
    pub const fn is_fixed(&self) -> bool {
        matches!(self.0, LiveSource::Fixed(_))
    }
}

impl<T: Clone> Live<T> {
    /// The current value, tracked like a signal read. An empty `MaybeProp` gives `T`'s default.
    pub fn get(&self) -> T {
        match &self.0 {
            LiveSource::Fixed(value) => value.clone(),
            LiveSource::Changing(source) => source.get(),
        }
    }

    /// Calls `read` with the current value. Unlike [`get`](Self::get), it does not clone a plain value.
    pub fn with<Output>(&self, read: impl FnOnce(&T) -> Output) -> Output {
        let changing;
        read(match &self.0 {
            LiveSource::Fixed(value) => value,
            LiveSource::Changing(source) => {
                changing = source.get();
                &changing
            }
        })
    }

    /// Like [`given`](Self::given), at this breakpoint. `None` means the narrowest window. The
    /// actual window is not read.
    pub fn at_width(&self, width: Option<Breakpoint>) -> Option<T> {
        match &self.0 {
            LiveSource::Fixed(value) => Some(value.clone()),
            LiveSource::Changing(source) => source.at_width(width.unwrap_or_default()),
        }
    }

    /// Like [`get`](Self::get), but returns `None` for an empty `MaybeProp`. Use it for a prop that has its
    /// own default.
    pub fn given(&self) -> Option<T> {
        match &self.0 {
            LiveSource::Fixed(value) => Some(value.clone()),
            LiveSource::Changing(source) => source.given(),
        }
    }
}

impl<T> Live<T> {
    pub(crate) fn is_plain_signal(&self) -> bool {
        matches!(&self.0, LiveSource::Changing(source) if source.is_plain_signal())
    }
}

impl<T: Default> Default for Live<T> {
    fn default() -> Self {
        Self::fixed(T::default())
    }
}

impl<T, V: Into<T>, F: Fn() -> V + Send + Sync + 'static> From<F> for Live<T> {
    fn from(read: F) -> Self {
        Self::changing(move || read().into())
    }
}

struct FromSignal<Read> {
    read: Read,
    is_plain: bool,
}

impl<T, Read: Fn() -> T + Send + Sync> Changing<T> for FromSignal<Read> {
    fn get(&self) -> T {
        (self.read)()
    }

    fn is_plain_signal(&self) -> bool {
        self.is_plain
    }
}

macro_rules! live_from_signals {
    ($($signal:ident<$($parameter:ident),*> $(where [$($bound:tt)*])?),*) => {$(
        impl<T, $($parameter),*> From<signals::$signal<$($parameter),*>> for Live<T>
        where
            signals::$signal<$($parameter),*>: Get<Value: Into<T>> + Send + Sync + 'static,
            $($parameter: 'static,)*
            $($($bound)*,)?
        {
            fn from(signal: signals::$signal<$($parameter),*>) -> Self {
                let is_plain =
                    matches!(stringify!($signal), "RwSignal" | "ArcRwSignal" | "ReadSignal" | "ArcReadSignal");
                Self::changing(FromSignal { read: move || signal.get().into(), is_plain })
            }
        }
    )*};
}

with_writable_signals!(live_from_signals);
live_from_signals!(ReadSignal<V, S>, ArcReadSignal<V>);

macro_rules! live_from_stored_signals {
    ($($signal:ident),*) => {$(
        impl<T, V: 'static, S: Storage<V>> From<$signal<V, S>> for Live<T>
        where
            $signal<V, S>: Get<Value: Into<T>> + Send + Sync + 'static,
        {
            fn from(signal: $signal<V, S>) -> Self {
                Self::changing(move || signal.get().into())
            }
        }
    )*};
}

live_from_stored_signals!(Signal, ArcSignal, Memo, ArcMemo);

impl<T: Default, V: Into<T> + 'static, S> From<MaybeProp<V, S>> for Live<T>
where
    S: Storage<Option<V>> + Storage<SignalTypes<Option<V>, S>>,
    MaybeProp<V, S>: Get<Value = Option<V>> + Send + Sync + 'static,
{
    fn from(prop: MaybeProp<V, S>) -> Self {
        Self::changing(Maybe(move || prop.get().map(Into::into)))
    }
}

impl From<TextProp> for Live<String> {
    fn from(text: TextProp) -> Self {
        Self::changing(move || text.get().into_owned())
    }
}

macro_rules! live_from_values {
    ($($target:ty: $($value:ty),*;)*) => {$($(
        impl From<$value> for Live<$target> {
            fn from(value: $value) -> Self {
                Self::fixed(value.into())
            }
        }
    )*)*};
}

live_from_values! {
    bool: bool;
    usize: usize;
    u32: u32;
    f64: f64, i32;
    String: String, &str, &String;
    Length: Length, f64, i32, u32, usize, &str, String;
}

/// A number with no suffix is an `i32`. A negative one gives 0.
impl From<i32> for Live<u32> {
    fn from(value: i32) -> Self {
        Self::fixed(value.max(0).unsigned_abs())
    }
}

/// What a setter takes: a `T`, a signal of one, or a closure that returns one.
///
/// You can pass a `&str` for a `String`, and a whole number for an `f64`. An empty `MaybeProp` sets
/// nothing. The compiler infers `Marker`.
#[diagnostic::on_unimplemented(
    message = "this setter takes a `{T}`, but was given a `{Self}`",
    label = "not a `{T}`",
    note = "write a `{T}`, a signal of `{T}`, or a closure `move || ..` that returns `{T}`"
)]
pub trait IntoLive<T, Marker> {
    /// Converts to a [`Live`].
    fn into_live(self) -> Live<T>;
}

mod marker {
    pub struct Plain;
    pub struct Converted;
    pub struct Closure;
    pub struct Signal;
    pub struct TextClosure;
    pub struct TextSignal;
    pub struct Maybe;
}

#[diagnostic::do_not_recommend]
impl<T> IntoLive<T, marker::Plain> for T {
    fn into_live(self) -> Live<T> {
        Live::fixed(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T> IntoLive<T, marker::Converted> for Live<T> {
    fn into_live(self) -> Self {
        self
    }
}

#[diagnostic::do_not_recommend]
impl IntoLive<String, marker::Converted> for &str {
    fn into_live(self) -> Live<String> {
        self.into()
    }
}

#[diagnostic::do_not_recommend]
impl IntoLive<String, marker::Converted> for &String {
    fn into_live(self) -> Live<String> {
        self.into()
    }
}

#[diagnostic::do_not_recommend]
impl IntoLive<f64, marker::Converted> for i32 {
    fn into_live(self) -> Live<f64> {
        self.into()
    }
}

#[diagnostic::do_not_recommend]
impl<T, F: Fn() -> T + Send + Sync + 'static> IntoLive<T, marker::Closure> for F {
    fn into_live(self) -> Live<T> {
        Live::changing(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T, S: Get<Value = T> + Send + Sync + 'static> IntoLive<T, marker::Signal> for S {
    fn into_live(self) -> Live<T> {
        Live::changing(move || self.get())
    }
}

#[diagnostic::do_not_recommend]
impl<F> IntoLive<String, marker::TextClosure> for F
where
    F: Fn() -> &'static str + Send + Sync + 'static,
{
    fn into_live(self) -> Live<String> {
        self.into()
    }
}

#[diagnostic::do_not_recommend]
impl<S> IntoLive<String, marker::TextSignal> for S
where
    S: Get<Value = &'static str> + Send + Sync + 'static,
{
    fn into_live(self) -> Live<String> {
        Live::changing(move || self.get().to_owned())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Default + 'static, S> IntoLive<T, marker::Maybe> for MaybeProp<T, S>
where
    S: Storage<Option<T>> + Storage<SignalTypes<Option<T>, S>>,
    Self: Get<Value = Option<T>> + Send + Sync + 'static,
{
    fn into_live(self) -> Live<T> {
        self.into()
    }
}
