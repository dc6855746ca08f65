//! Checked CSS lengths, numbers and text. Users reach these as `attached::css`.

mod length;
mod math;
mod number;
mod text;
mod units;

pub use length::Length;
pub(crate) use math::MAX_DEPTH;
pub use number::{Number, push_digits};
pub use text::is_single_value;
pub(crate) use text::{kebab_case, quote};
