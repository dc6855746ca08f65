//! An element is marked: marks, and putting them on an element or into a start tag.

mod element;
mod guest;
pub mod js;
mod marks;
mod stylesheet;
mod tag;

pub use element::{Origin, Written};
pub use guest::attribute_names;
pub use marks::{BY_WIDTH, ByWidth, Describe, Guest, GuestSource, Kind, Mark, Marks, OWN_MARKS};
pub use stylesheet::{AfterHead, ContainerCss, InRoot, Sheet, Usage};
pub use tag::{attribute_value, splice_marks, start_of_tag};
