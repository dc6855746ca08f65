//! Code that exists only because of how Leptos behaves. Skip this folder on a first reading.
//!
//! Each file says what Leptos does, where that is reported, and when the file can be deleted.
//!
//! | Leptos | File |
//! |---|---|
//! | Replaces `style` and `class` as a whole | `replaced_attributes.rs` |
//! | Does the same from an attribute that a container added | `added_attributes.rs` |
//! | Cleans up owners at other times than it drops views | `cleanup_timing.rs` |
//! | Applies spread attributes to an erased view only once | `erased_views.rs` |
//! | ... so a root that is swapped loses them | `root_swaps.rs`, `root_history.rs` |
//! | ... and a view that starts with no element never gets them | `empty_root.rs`, `node_recorder.rs` |
//! | Drops their state when it rebuilds such a view | `rebuilt_views.rs` |
//! | On 0.9, hands them back to our own views | `forwarded_attributes.rs` |
//! | Writes a bare `Suspend`'s output under any owner | `bare_suspend.rs` |
//! | Can draw the rows of a `For` in the wrong order | `keyed_list.rs` |

pub mod added_attributes;
pub mod bare_suspend;
pub mod cleanup_timing;
mod empty_root;
pub mod erased_views;
pub mod forwarded_attributes;
pub mod keyed_list;
mod node_recorder;
mod rebuilt_views;
pub mod replaced_attributes;
mod root_history;
mod root_swaps;
mod spread;
