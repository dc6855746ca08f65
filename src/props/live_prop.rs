//! Conversions from plain values to `Live` props.

/// Lets a `Live<$target>` prop take plain values of these types, beside signals and closures.
macro_rules! live_prop {
    ($target:ty: $($value:ty),*) => {$(
        impl From<$value> for $crate::attached::Live<$target> {
            fn from(value: $value) -> Self {
                Self::fixed(value.into())
            }
        }
    )*};
}
