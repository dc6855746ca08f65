//! In the browser: keeps each element's marks up to date with its setters.
//!
//! A setter on a node is an [`Attachment`]. A node with its attachments is a [`Carrier`]. A
//! container knows the carriers below it as its [`Members`].

pub mod attachment;
pub mod carrier;
pub mod js;
pub mod members;
pub mod moves;
pub mod observers;
pub mod watcher;
pub mod written_marks;
