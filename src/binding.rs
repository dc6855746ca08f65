use leptos::prelude::*;

use crate::attached::Live;

/// A prop that the container changes too, such as the selected tab.
///
/// An `RwSignal` is read and written. A plain value says how to start. Any other signal, or a
/// closure, takes over each time that it changes.
pub struct Binding<T>(pub(crate) RwSignal<T>);

impl<T: Clone + Send + Sync + 'static> Binding<T> {
    fn following(source: Live<T>) -> Self {
        let own = RwSignal::new(untrack(|| source.get()));
        Effect::watch(move || source.get(), move |value, _, _| own.set(value.clone()), false);
        Self(own)
    }
}

impl<T: Default + Send + Sync + 'static> Default for Binding<T> {
    fn default() -> Self {
        Self(RwSignal::default())
    }
}

impl<T> From<RwSignal<T>> for Binding<T> {
    fn from(signal: RwSignal<T>) -> Self {
        Self(signal)
    }
}

impl<T: Clone + Send + Sync + 'static, F: Fn() -> T + Send + Sync + 'static> From<F>
    for Binding<T>
{
    fn from(read: F) -> Self {
        Self::following(read.into())
    }
}

macro_rules! binding_from {
    ($($value:ty),*; $($signal:ident),*) => {
        $(impl From<$value> for Binding<$value> {
            fn from(value: $value) -> Self {
                Self(RwSignal::new(value))
            }
        })*
        $(impl<T: Clone + Send + Sync + 'static> From<$signal<T>> for Binding<T> {
            fn from(signal: $signal<T>) -> Self {
                Self::following(signal.into())
            }
        })*
    };
}

binding_from!(bool, usize; Signal, ReadSignal, Memo);
