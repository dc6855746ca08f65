//! One suite for both targets. Natively, each scenario is rendered by the server and saved. In a
//! browser, it is checked client-side, and again hydrated from what was saved.

#[macro_use]
mod support;

mod bad_input;
mod by_width;
mod canvas;
mod collect;
mod conformance;
mod dock_panel;
mod empty_roots;
mod grid;
mod highlighter;
mod menus;
mod modal;
mod model;
mod own_attributes;
mod panels;
mod parts;
mod property;
mod props;
mod real_apps;
#[cfg(not(target_arch = "wasm32"))]
mod requests;
mod router;
#[cfg(not(target_arch = "wasm32"))]
mod server_html;
mod splitter;
mod tabs;
#[cfg(not(target_arch = "wasm32"))]
mod tracks;
mod viewbox3d;
mod walk;
mod xaml;
