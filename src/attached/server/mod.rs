//! On the server: writes marks into the start tag that Leptos is writing.

pub mod bare_suspend;
pub mod notes;
pub mod open_tag;
pub mod prerender;
pub mod start_tag;
pub mod tag_marks;
