//! Checked CSS text, for containers that write users' values into styles.
//!
//! Leptos escapes a `style` for HTML but not for CSS, so `"red;position:fixed"` would become two
//! declarations on the server.

mod length;
mod math;
mod number;
mod text;
mod units;

pub use length::Length;
pub(crate) use math::MAX_DEPTH;
pub use number::Number;
pub use text::is_single_value;
pub(super) use text::{kebab_case, quote};
