//! In the browser: keeps each element's marks up to date with its setters.
//!
//! A setter on a node is an [`Attachment`](attachment::Attachment). A node with its attachments is a
//! [`Carrier`](carrier::Carrier). A container knows the carriers below it as its members.

mod added_attributes;
pub mod adoption;
pub mod attachment;
pub mod carrier;
mod covered;
pub mod moves;
pub mod written_marks;
