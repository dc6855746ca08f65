//! On the server: writes marks into start tags.
//!
//! Leptos writes an element's attributes one by one, so a setter cannot see those that follow it. Inside a container,
//! [`unfinished_tags`] therefore adds the marks once the children are written. Anywhere else, [`open_tag`] adds them at
//! once.

pub mod bare_suspend;
mod children;
pub mod from_outside;
pub mod notes;
pub mod open_tag;
pub mod prerender;
pub mod start_tag;
pub mod tag_marks;
mod tag_values;
mod unfinished_tags;

use leptos::prelude::{WeakOwner, untrack};

use crate::attached::{adapter::Tag, container::Container, value::Setter};

pub fn write_setter(setter: &Setter, tag: &mut Tag) {
    let mut write = |container: Option<Container>| {
        untrack(|| {
            if !unfinished_tags::defer(setter, container.as_ref(), tag) {
                open_tag::write_now(setter, container.as_ref(), tag);
            }
        });
    };
    let container = Container::nearest();
    // With no container above, the current owner may be another request's. See `Request`.
    let made_under = setter.made_under.as_ref().filter(|_| container.is_none());
    match made_under.and_then(WeakOwner::upgrade) {
        Some(owner) => owner.with(|| write(Container::nearest())),
        None => write(container),
    }
}
