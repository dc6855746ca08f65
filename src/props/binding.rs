//! A prop that both the app and the container can change.

use std::{
    any::TypeId,
    sync::{
        Arc, Mutex,
        atomic::{AtomicU32, Ordering::Relaxed},
    },
};

use leptos::prelude::*;

use super::contest::Contest;
use crate::{
    attached::{Live, Setter, microtask::after_ticks, signals},
    page::{lock, warn},
};

/// A second container with the same signal answers a write after its own wait for all effects.
const TICKS_FOR_AN_ANSWER: u8 = 96;

/// A prop that the container changes too, such as the selected tab.
///
/// | You pass | The container |
/// |---|---|
/// | An `RwSignal`, a mapped signal, a store's field, or a `(getter, setter)` pair | Reads and writes it |
/// | A read-only signal, or a closure | Takes its value each time that it changes |
/// | A plain value | Starts with that value |
///
/// If the app keeps undoing what the container writes, as an `Effect` can, the app wins and debug builds warn. The
/// container then writes only what the user does.
pub struct Binding<T> {
    /// `None` once the signal is disposed.
    read: Arc<dyn Fn() -> Option<T> + Send + Sync>,
    write: Option<Arc<dyn Fn(T) + Send + Sync>>,
    /// True for a plain signal, whose every notification is a write of this very value.
    is_plain_signal: bool,
}

impl<T: Clone + Send + Sync + 'static> Binding<T> {
    fn following(source: Live<T>) -> Self {
        Self { read: Arc::new(move || source.given()), write: None, is_plain_signal: false }
    }

    fn two_way<Read: Get<Value = T> + Send + Sync + 'static>(
        read: Read,
        write: impl Set<Value = T> + Send + Sync + 'static,
    ) -> Self {
        Self {
            read: Arc::new(move || read.try_get()),
            write: Some(Arc::new(move |value| drop(write.try_set(value)))),
            is_plain_signal: [
                TypeId::of::<RwSignal<T>>(),
                TypeId::of::<ArcRwSignal<T>>(),
                TypeId::of::<ReadSignal<T>>(),
                TypeId::of::<ArcReadSignal<T>>(),
            ]
            .contains(&TypeId::of::<Read>()),
        }
    }
}

/// Who has caused a change of a container's state.
#[derive(Clone, Copy, PartialEq)]
pub enum Cause {
    User,
    Other,
}

/// A container's copy of a [`Binding`], from [`Binding::bind`].
///
/// The container's effects and handlers may read the copy at any time. The app's own signal is read only
/// after any `Show` that guards it has run.
pub struct Bound<T>(Arc<BindingState<T>>);

struct BindingState<T> {
    binding: Binding<T>,
    /// With `changed`, this is a signal that adds no wasm for each `T`.
    copy: Mutex<T>,
    changed: ArcTrigger,
    /// The value that we last wrote. The notification of our own write is ignored.
    known: Mutex<Option<T>>,
    revision: AtomicU32,
    changes: AtomicU32,
    contest: Arc<Mutex<Contest>>,
}

impl<T> BindingState<T> {
    fn expect(&self, value: Option<T>) -> Option<T> {
        std::mem::replace(&mut lock(&self.known), value)
    }

    fn note_write_by_app(&self) {
        let mut contest = lock(&self.contest);
        contest.note_write_by_app();
        if contest.has_app_won() {
            warn(format_args!(
                "a signal that is bound to a container is set back each time that the container writes \
                 it, so the container now writes only what the user does. Give each container its own \
                 signal, and pass a read-only one in place of an Effect that resets it."
            ));
        }
    }

    fn set_copy(&self, value: T) {
        *lock(&self.copy) = value;
        self.changes.fetch_add(1, Relaxed);
        self.changed.notify();
    }
}

impl<T: Clone + Default + PartialEq + Send + Sync + 'static> Binding<T> {
    /// For a container of your own. Returns the value to read and write, and a setter that keeps it up to
    /// date. Spread that on your root by itself: if it is joined with `and`, a change of the other setter
    /// counts as a write by the app.
    ///
    /// ```
    /// use leptos::prelude::*;
    /// use leptos_attached::{Binding, prelude::*};
    ///
    /// #[component]
    /// fn Switch(#[prop(optional, into)] on: Binding<bool>) -> impl IntoView {
    ///     let (on, follow) = on.bind();
    ///     let shown = on.clone();
    ///     view! {
    ///         <button on:click=move |_| on.set(!on.get()) {..follow}>
    ///             {move || if shown.get() { "On" } else { "Off" }}
    ///         </button>
    ///     }
    /// }
    ///
    /// assert!(Owner::new().with(|| view! { <Switch on=true/> }.to_html()).contains("On"));
    /// ```
    pub fn bind(self) -> (Bound<T>, Setter) {
        self.bind_with(T::eq)
    }

    /// Like [`bind`](Self::bind), for a value that can hold news although it is equal to the last one.
    pub(crate) fn bind_with(
        self,
        is_same: impl Fn(&T, &T) -> bool + Send + Sync + 'static,
    ) -> (Bound<T>, Setter) {
        let first = untrack(|| (self.read)()).unwrap_or_default();
        let source = Arc::new(BindingState {
            binding: self,
            known: Mutex::new(Some(first.clone())),
            copy: Mutex::new(first),
            changed: ArcTrigger::new(),
            revision: 0.into(),
            changes: 0.into(),
            contest: Arc::default(),
        });
        let bound = Bound(source.clone());
        let follow = Setter::effect(move || {
            let (value, known) = ((source.binding.read)(), source.expect(None));
            if let Some(value) = value
                && !known.is_some_and(|known| is_same(&known, &value))
            {
                if source.binding.is_plain_signal || !is_same(&lock(&source.copy), &value) {
                    source.revision.fetch_add(1, Relaxed);
                    source.note_write_by_app();
                }
                source.set_copy(value);
            }
        });
        (bound, follow)
    }
}

impl<T: Clone> Bound<T> {
    /// The value. Tracked like a signal read.
    pub fn get(&self) -> T {
        self.track();
        self.get_untracked()
    }

    pub(crate) fn track(&self) {
        self.0.changed.track();
    }

    /// The value, without tracking it.
    pub fn get_untracked(&self) -> T {
        lock(&self.0.copy).clone()
    }

    /// Counts the writes of both sides. Tracked.
    pub(crate) fn changes(&self) -> u32 {
        self.track();
        self.0.changes.load(Relaxed)
    }

    /// Counts the times that the app has set the value.
    pub(crate) fn revision(&self) -> u32 {
        self.0.revision.load(Relaxed)
    }

    /// Writes to the app's signal, if it gave one, and takes on the value that the signal has then.
    pub fn set(&self, mut value: T) {
        if let Some(write) = &self.0.binding.write {
            write(value.clone());
            // The app may have refused it, or made another value of it.
            value = untrack(|| (self.0.binding.read)()).unwrap_or(value);
            self.0.expect(Some(value.clone()));
        }
        self.0.set_copy(value);
    }

    /// Like [`set`](Self::set). A change that no user has asked for cannot loop with an app that undoes it.
    pub(crate) fn write(&self, value: T, cause: Cause) {
        if cause == Cause::User {
            return self.set(value);
        } else if self.has_app_won() {
            return self.0.set_copy(value);
        }
        let contest = self.0.contest.clone();
        let correction = lock(&contest).note_correction();
        after_ticks(TICKS_FOR_AN_ANSWER, Box::new(move || lock(&contest).stop_waiting(correction)));
        self.set(value);
    }

    /// Whether this side or the other has given up.
    pub(crate) fn is_contested(&self) -> bool {
        lock(&self.0.contest).is_long()
    }

    pub(crate) fn has_app_won(&self) -> bool {
        lock(&self.0.contest).has_app_won()
    }
}

impl<T> Clone for Bound<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: Default + Send + Sync + 'static> Default for Binding<T> {
    fn default() -> Self {
        Self { read: Arc::new(|| None), write: None, is_plain_signal: false }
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

binding_from_values!(bool, usize, String, Vec<String>);

impl From<&str> for Binding<String> {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}
