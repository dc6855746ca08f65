//! Leptos's signal types. A blanket `From` impl for them would overlap with the one for closures, so
//! each is listed.

pub use leptos::{
    prelude::{ArcReadSignal, ArcRwSignal, ReadSignal, RwSignal},
    reactive::signal::{ArcMappedSignal, MappedSignal},
};
pub use reactive_stores::{
    ArcField, ArcStore, AtIndex, AtKeyed, DerefedField, Field, Store, Subfield,
};

/// Calls a macro with the types that can be both read and written.
macro_rules! with_writable_signals {
    ($each:ident) => {
        $each!(
            RwSignal<V, S>,
            ArcRwSignal<V>,
            MappedSignal<V, S>,
            ArcMappedSignal<V>,
            Store<V, S>,
            ArcStore<V>,
            Field<V, S>,
            ArcField<V>,
            Subfield<Inner, Outer, V>,
            AtIndex<Inner, Outer>,
            DerefedField<Inner>
        );
        with_keyed_field!($each);
    };
}
