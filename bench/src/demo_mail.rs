//! The demo's mail client, from the demo's own files.

#[rustfmt::skip]
#[path = "../../demo/src/examples/confirm_dialog.rs"]
mod confirm_dialog;
#[rustfmt::skip]
#[allow(dead_code, reason = "some icons are the IDE's")]
#[path = "../../demo/src/examples/icons.rs"]
mod icons;
#[rustfmt::skip]
#[path = "../../demo/src/examples/mail/mod.rs"]
pub mod mail;
