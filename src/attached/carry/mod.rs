//! A value travels: from its setter, by its element, to the nearest container that reads it.
//!
//! In the browser a setter on an element is an [`Attachment`](attachment::Attachment), and an
//! element with its attachments is a [`Carrier`]. On the server there is only the open tag.

// Each imports only those before it.
mod watcher;

mod observers;

mod container;

mod attachment;

mod carrier;

mod swaps;

mod spread;

mod loans;

mod node_recorder;

mod empty_root;

mod open_tag;

mod setter;

pub use carrier::Carrier;
pub use container::{Container, Members, Open, Reader};
pub use open_tag::forget_open_tag;
pub use setter::Attached;
pub use swaps::watch_moves;
