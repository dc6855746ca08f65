use codee::string::JsonSerdeCodec;
use leptos::prelude::*;
use leptos_use::storage::{
    UseStorageOptions, use_local_storage_with_options,
};
use serde::{Serialize, de::DeserializeOwned};

/// A value that is kept in `localStorage`, and is the same in every tab.
pub fn stored<T>(key: impl Into<String>, first: T) -> RwSignal<T>
where
    T: Clone + Default + PartialEq + Send + Sync + 'static,
    T: Serialize + DeserializeOwned,
{
    let value = RwSignal::new(first);
    let options = UseStorageOptions::default().initial_value(value);
    _ = use_local_storage_with_options::<T, JsonSerdeCodec>(
        key.into(),
        options,
    );
    value
}
