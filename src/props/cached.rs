//! A memo that is compiled once for all types of value.
//!
//! Each `Memo<T>` adds about 2 KB of wasm for its own `T`.

use std::{any::Any, marker::PhantomData, sync::Arc};

use leptos::prelude::*;

/// Works like an `ArcMemo<T>`.
pub struct Cached<T>(ArcMemo<Erased>, PhantomData<fn() -> T>);

#[derive(Clone)]
struct Erased(Arc<dyn Any + Send + Sync>);

impl PartialEq for Erased {
    /// [`Cached::new`] returns the previous allocation if the value is equal.
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

type Compute = Box<dyn Fn(Option<&Erased>) -> Erased + Send + Sync>;

fn erased_memo(compute: Compute) -> ArcMemo<Erased> {
    ArcMemo::new(compute)
}

impl<T: PartialEq + Send + Sync + 'static> Cached<T> {
    /// `compute` gets the previous value, if there is one.
    pub fn new(compute: impl Fn(Option<&T>) -> T + Send + Sync + 'static) -> Self {
        let compute = move |previous: Option<&Erased>| {
            let previous_value = previous.and_then(|erased| erased.0.downcast_ref());
            let value = compute(previous_value);
            previous
                .filter(|_| previous_value == Some(&value))
                .cloned()
                .unwrap_or_else(|| Erased(Arc::new(value)))
        };
        Self(erased_memo(Box::new(compute)), PhantomData)
    }

    /// The value, without copying it. Tracked like a signal read.
    pub fn read(&self) -> Arc<T> {
        self.0.get().0.downcast().expect("the memo holds what `new` computes")
    }

    pub fn get(&self) -> T
    where
        T: Clone,
    {
        T::clone(&self.read())
    }
}

impl<T> Clone for Cached<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}
