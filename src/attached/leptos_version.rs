//! Everything that differs between Leptos 0.8 and 0.9.
//!
//! `next/Cargo.toml` builds the same source on 0.9, and its build script sets `cfg(leptos_0_9)`.

pub use version::*;

#[cfg(not(leptos_0_9))]
#[macro_use]
mod version {
    use leptos::{
        attr::any_attribute::AnyAttribute,
        prelude::*,
        tachys::{ssr::StreamBuilder, view::Position},
    };

    macro_rules! style_folder {
        () => {
            concat!(env!("CARGO_MANIFEST_DIR"), "/style/")
        };
    }

    /// Calls a macro with the type of a store's keyed field, and the bound that it needs.
    macro_rules! with_keyed_field {
        ($each:ident) => {
            $each!(AtKeyed<Inner, Outer, Key, V> where [for<'a> &'a V: IntoIterator]);
        };
    }

    /// Implements `RenderHtml`'s two writing methods by calling `$write`.
    macro_rules! html_methods {
        ($write:path) => {
            html_methods_with_flags!($write, [escape: bool, mark_branches: bool] => RenderFlags {
                escape,
                mark_branches
            });
        };
    }

    #[derive(Clone, Copy)]
    pub struct RenderFlags {
        pub escape: bool,
        pub mark_branches: bool,
    }

    impl RenderFlags {
        pub const HYDRATE: Self = Self { escape: true, mark_branches: false };
    }

    pub fn to_text(
        view: impl RenderHtml,
        text: &mut String,
        position: &mut Position,
        flags: RenderFlags,
        spread: Vec<AnyAttribute>,
    ) {
        view.to_html_with_buf(text, position, flags.escape, flags.mark_branches, spread);
    }

    pub fn to_stream<const OUT_OF_ORDER: bool>(
        view: impl RenderHtml,
        stream: &mut StreamBuilder,
        position: &mut Position,
        RenderFlags { escape, mark_branches }: RenderFlags,
        spread: Vec<AnyAttribute>,
    ) {
        view.to_html_async_with_buf::<OUT_OF_ORDER>(
            stream,
            position,
            escape,
            mark_branches,
            spread,
        );
    }
}

#[cfg(leptos_0_9)]
#[macro_use]
mod version {
    pub use leptos::tachys::view::RenderFlags;
    use leptos::{
        attr::any_attribute::AnyAttribute,
        prelude::*,
        tachys::{ssr::StreamBuilder, view::Position},
    };

    macro_rules! style_folder {
        () => {
            concat!(env!("CARGO_MANIFEST_DIR"), "/../style/")
        };
    }

    macro_rules! with_keyed_field {
        ($each:ident) => {
            $each!(AtKeyed<Inner, Outer, Key, V> where [V: reactive_stores::KeyedIterable]);
        };
    }

    macro_rules! html_methods {
        ($write:path) => {
            html_methods_with_flags!($write, [flags: RenderFlags] => flags);
        };
    }

    pub fn to_text(
        view: impl RenderHtml,
        text: &mut String,
        position: &mut Position,
        flags: RenderFlags,
        spread: Vec<AnyAttribute>,
    ) {
        view.to_html_with_buf(text, position, flags, spread);
    }

    pub fn to_stream<const OUT_OF_ORDER: bool>(
        view: impl RenderHtml,
        stream: &mut StreamBuilder,
        position: &mut Position,
        flags: RenderFlags,
        spread: Vec<AnyAttribute>,
    ) {
        view.to_html_async_with_buf::<OUT_OF_ORDER>(stream, position, flags, spread);
    }
}

/// Whether `AnyView` passes spread attributes to the view inside it. Otherwise it applies them to
/// the elements that the view has at first.
pub const ANY_VIEW_FORWARDS_ATTRIBUTES: bool = cfg!(all(leptos_0_9, erase_components));
