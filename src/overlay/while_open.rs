//! Ties an overlay's listeners and observers to its `open` prop.

use leptos::prelude::*;

use super::CloseReason;
use crate::{dom, props::Bound};

/// Changes to these attributes could close an overlay, rearrange it, or take its focus away.
pub const WATCHED_ATTRIBUTES: &[&str] = &["open", "disabled", "hidden", "slot"];

/// Keeps what `start` returns while `open` is true. Then passes it to `end`, and calls `on_close`.
///
/// If the component is removed first, the value is only dropped.
pub fn while_open<Open: 'static>(
    open: Bound<bool>,
    on_close: Option<Callback<CloseReason>>,
    start: impl Fn() -> Option<Open> + 'static,
    end: fn(Open) -> CloseReason,
) {
    let mut current = None;
    dom::effect(Box::new(move || {
        if open.get() {
            current = current.take().or_else(&start);
        } else if let Some(reason) = current.take().map(end) {
            on_close.and_then(|report| untrack(|| report.try_run(reason)));
        }
    }));
}
