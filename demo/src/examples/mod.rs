//! Each file is compiled to run, and included as text to be read.

pub mod areas;
pub mod canvas;
pub mod commands;
pub mod context;
pub mod dock;
pub mod form;
pub mod highlight;
pub mod ide;
pub mod idea;
pub mod menus;
pub mod parts;
pub mod placement;
pub mod playground;
pub mod scene;
pub mod selection;
pub mod sentence;
pub mod splitter;
pub mod stacked;
pub mod table;
pub mod tabs;
pub mod tooltips;
pub mod unsaved;
pub mod visit;
pub mod walk;

use leptos::prelude::AnyView;

#[derive(Clone, Copy)]
pub struct Example {
    pub view: fn() -> AnyView,
    pub source: &'static str,
}

macro_rules! example {
    ($name:ident) => {
        $crate::examples::Example {
            view: || $crate::examples::$name::Example().into_any(),
            source: include_str!(concat!(
                "examples/",
                stringify!($name),
                ".rs"
            )),
        }
    };
}

pub(crate) use example;
