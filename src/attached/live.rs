use std::sync::Arc;

use leptos::prelude::*;

/// A value that may change: a plain value, a signal or a closure.
///
/// As a prop it takes all three. A plain value costs no signal and no effect.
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
pub struct Live<T>(pub(super) Source<T>);

#[derive(Clone)]
pub(super) enum Source<T> {
    Fixed(T),
    Changing(Arc<dyn Fn() -> T + Send + Sync>),
}

impl<T> Live<T> {
    /// A value that never changes.
    pub const fn fixed(value: T) -> Self {
        Self(Source::Fixed(value))
    }

    fn changing(read: impl Fn() -> T + Send + Sync + 'static) -> Self {
        Self(Source::Changing(Arc::new(read)))
    }

    /// Whether it is a plain value, so that what follows from it can be worked out once.
    pub const fn is_fixed(&self) -> bool {
        matches!(self.0, Source::Fixed(_))
    }

    /// The current value, tracked like a signal read.
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        match &self.0 {
            Source::Fixed(value) => value.clone(),
            Source::Changing(read) => read(),
        }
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

macro_rules! live_from_signals {
    ($($signal:ident),*) => {$(
        impl<T, V: Into<T> + Clone + Send + Sync + 'static> From<$signal<V>> for Live<T> {
            fn from(signal: $signal<V>) -> Self {
                Self::changing(move || signal.get().into())
            }
        }
    )*};
}

live_from_signals!(Signal, RwSignal, ReadSignal, Memo);
live_from_signals!(ArcSignal, ArcRwSignal, ArcReadSignal, ArcMemo);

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
    f64: f64, i32;
    String: String, &str, &String;
    super::css::Length: super::css::Length, f64, i32, u32, usize, &str, String;
}

/// What a setter takes: a `T`, a signal of one, or a closure that returns one.
///
/// A `&str` serves for a `String`, and a whole number for an `f64`. `Marker` is inferred.
#[diagnostic::on_unimplemented(
    message = "this setter takes a `{T}`, but was given a `{Self}`",
    label = "not a `{T}`",
    note = "write a `{T}`, a signal of `{T}`, or a closure `move || ..` that returns `{T}`"
)]
pub trait IntoLive<T, Marker> {
    /// Wraps the value.
    fn into_live(self) -> Live<T>;
}

mod marker {
    pub struct Plain;
    pub struct Converted;
    pub struct Closure;
    pub struct Signal;
    pub struct TextClosure;
    pub struct TextSignal;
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
