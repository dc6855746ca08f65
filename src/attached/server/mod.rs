//! Writing values into HTML text.

mod open_tag;
mod tag;

pub(super) use open_tag::{forget_open_tag, write_setter};
pub(super) use tag::{Tag, attribute_value, splice_marks, start_of_tag};
