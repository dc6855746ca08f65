//! In the browser: how a container learns that a signal, the DOM or one of its children has changed.

pub mod cleanup_timing;
pub mod members;
pub mod observers;
pub mod watcher;
