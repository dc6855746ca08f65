//! Keeping values on elements in the browser.
//!
//! A [`Carrier`] is a node with the setters applied to it. A [`Site`] is one container with its
//! carriers. The observers repair what Leptos undoes behind our back.

mod application;
mod carrier;
mod guest_attribute;
mod js;
mod observers;
mod registry;
mod root_swap;
mod site;
mod upkeep;
mod watcher;
mod written_marks;

pub use application::Application;
pub(super) use carrier::Carrier;
pub(super) use guest_attribute::GuestAttribute;
pub(super) use js::nonce_of;
pub(super) use site::{OpenSite, Site};
pub(super) use written_marks::WrittenMarks;
