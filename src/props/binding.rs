use std::sync::{Arc, Mutex, PoisonError};

use leptos::prelude::*;

use crate::attached::{Live, Marks, Setter, signals};

/// A prop that the container changes too, such as the selected tab.
///
/// Whatever can be read and written is: an `RwSignal`, a local or mapped one, a store's field, or a
/// pair such as `signal` and `create_slice` return. A plain value says how to start. Any other
/// signal, or a closure, takes over each time that it changes.
pub struct Binding<T> {
    /// `None` once the signal is disposed.
    read: Arc<dyn Fn() -> Option<T> + Send + Sync>,
    write: Option<Arc<dyn Fn(T) + Send + Sync>>,
}

impl<T: Clone + Send + Sync + 'static> Binding<T> {
    fn following(source: Live<T>) -> Self {
        Self { read: Arc::new(move || source.given()), write: None }
    }

    fn two_way(
        read: impl Get<Value = T> + Send + Sync + 'static,
        write: impl Set<Value = T> + Send + Sync + 'static,
    ) -> Self {
        Self {
            read: Arc::new(move || read.try_get()),
            write: Some(Arc::new(move |value| drop(write.try_set(value)))),
        }
    }
}

/// A container's copy of a [`Binding`]. Its effects read this at any time, and the app's signal is
/// read only in its turn, after any `Show` that guards it.
pub(crate) struct Bound<T: 'static>(ArcRwSignal<T>, Arc<Source<T>>);

struct Source<T> {
    binding: Binding<T>,
    /// What we know the app's value to be, so that hearing of it again is no news.
    known: Mutex<Option<T>>,
}

impl<T> Source<T> {
    fn expect(&self, value: Option<T>) -> Option<T> {
        std::mem::replace(&mut self.known.lock().unwrap_or_else(PoisonError::into_inner), value)
    }
}

impl<T: Clone + Default + PartialEq + Send + Sync + 'static> Binding<T> {
    /// Also returns the attribute for the container's root that keeps the copy up to date.
    pub(crate) fn bind(self) -> (Bound<T>, Setter) {
        let first = untrack(|| (self.read)()).unwrap_or_default();
        let source = Source { binding: self, known: Mutex::new(Some(first.clone())) };
        let bound = Bound(ArcRwSignal::new(first), Arc::new(source));
        let Bound(copy, source) = bound.clone();
        let follow = Marks::on_element(move |_| {
            let (value, known) = ((source.binding.read)(), source.expect(None));
            value
                .filter(|value| known.as_ref() != Some(value))
                .into_iter()
                .for_each(|it| copy.set(it));
        });
        (bound, follow)
    }
}

impl<T: Clone + 'static> Bound<T> {
    pub fn get(&self) -> T {
        self.0.get()
    }

    pub fn get_untracked(&self) -> T {
        self.0.get_untracked()
    }

    pub fn set(&self, mut value: T) {
        if let Some(write) = &self.1.binding.write {
            write(value.clone());
            // The app may have refused it, or made another value of it.
            value = untrack(|| (self.1.binding.read)()).unwrap_or(value);
            self.1.expect(Some(value.clone()));
        }
        self.0.set(value);
    }
}

impl<T> Clone for Bound<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), self.1.clone())
    }
}

impl<T: Default + Send + Sync + 'static> Default for Binding<T> {
    fn default() -> Self {
        Self { read: Arc::new(|| None), write: None }
    }
}

impl<T: Clone + Send + Sync + 'static, F: Fn() -> T + Send + Sync + 'static> From<F>
    for Binding<T>
{
    fn from(read: F) -> Self {
        Self::following(read.into())
    }
}

impl<T: Clone + Send + Sync + 'static, Read, Write> From<(Read, Write)> for Binding<T>
where
    Read: Get<Value = T> + Send + Sync + 'static,
    Write: Set<Value = T> + Send + Sync + 'static,
{
    fn from((read, write): (Read, Write)) -> Self {
        Self::two_way(read, write)
    }
}

macro_rules! binding_from_writable {
    ($($signal:ident<$($parameter:ident),*> $(where [$($bound:tt)*])?),*) => {$(
        impl<T: Clone + Send + Sync + 'static, $($parameter),*>
            From<signals::$signal<$($parameter),*>> for Binding<T>
        where
            signals::$signal<$($parameter),*>:
                Get<Value = T> + Set<Value = T> + Clone + Send + Sync + 'static,
            $($parameter: 'static,)*
            $($($bound)*,)?
        {
            fn from(signal: signals::$signal<$($parameter),*>) -> Self {
                Self::two_way(signal.clone(), signal)
            }
        }
    )*};
}

with_writable_signals!(binding_from_writable);

macro_rules! binding_from_readable {
    ($($signal:ident $(<$storage:ident>)?),*) => {$(
        impl<T: Clone + Send + Sync + 'static, $($storage: Storage<T>)?>
            From<$signal<T, $($storage)?>> for Binding<T>
        where
            $signal<T, $($storage)?>: Into<Live<T>>,
        {
            fn from(signal: $signal<T, $($storage)?>) -> Self {
                Self::following(signal.into())
            }
        }
    )*};
}

binding_from_readable!(Signal<S>, ArcSignal<S>, Memo<S>, ArcMemo<S>, ReadSignal<S>, ArcReadSignal);

impl<T: Clone + Default + Send + Sync + 'static> From<MaybeProp<T>> for Binding<T> {
    fn from(prop: MaybeProp<T>) -> Self {
        Self::following(prop.into())
    }
}

macro_rules! binding_from_values {
    ($($value:ty),*) => {$(
        impl From<$value> for Binding<$value> {
            fn from(value: $value) -> Self {
                Self::following(Live::fixed(value))
            }
        }
    )*};
}

binding_from_values!(bool, usize, String);

impl From<&str> for Binding<String> {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}
