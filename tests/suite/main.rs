//! One suite for both targets. Natively, each scenario is rendered by the server and saved. In a
//! browser, it is checked client-side, and again hydrated from what was saved.

#[macro_use]
mod support;

mod attached;
mod conformance;
mod contests;
mod highlighter;
mod layout;
mod leptos_quirks;
mod limits;
mod overlay;
mod selection;
mod sortable;
mod tabs;
mod workbench;
