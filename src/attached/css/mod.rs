//! Checked CSS text, for containers that write users' values into styles.
//!
//! Leptos escapes a `style` for HTML but not for CSS, so `"red;position:fixed"` would become two
//! declarations on the server.

pub use crate::css::{Length, Number, is_single_value};
