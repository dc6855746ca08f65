//! Each file is compiled to run, and included as text to be read.
//! `app_shell.rs` needs the page's address, so the input tests run it.

pub mod aligned_form;
pub mod areas;
pub mod canvas;
pub mod commands;
pub mod confirm;
pub mod context;
pub mod dock;
pub mod file_table;
pub mod form;
pub mod highlight;
pub mod ide;
pub mod idea;
pub mod layers;
pub mod menus;
pub mod parts;
pub mod placement;
pub mod playground;
pub mod scene;
pub mod screen;
pub mod selection;
pub mod sentence;
pub mod splitter;
pub mod stack;
pub mod stacked;
pub mod table;
pub mod tabs;
pub mod tooltips;
pub mod unsaved;
pub mod visit;
pub mod walk;
pub mod wrap;

use leptos::prelude::AnyView;

#[derive(Clone, Copy)]
pub struct Example {
    pub view: Option<fn() -> AnyView>,
    pub source: &'static str,
    /// Its source goes below it, not beside it.
    pub is_wide: bool,
}

impl Example {
    pub const fn unrun(source: &'static str) -> Self {
        Self { view: None, source, is_wide: false }
    }

    pub const fn wide(self) -> Self {
        Self { is_wide: true, ..self }
    }
}

macro_rules! example {
    ($name:ident) => {
        $crate::examples::Example {
            view: Some(|| {
                let view = $crate::examples::$name::Example();
                leptos::prelude::IntoAny::into_any(view)
            }),
            is_wide: false,
            source: include_str!(concat!(
                "examples/",
                stringify!($name),
                ".rs"
            )),
        }
    };
}

pub(crate) use example;
