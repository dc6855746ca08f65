//! The demo's mail client, as a whole app.

#[path = "../src/demo_mail.rs"]
mod app;

use leptos::prelude::*;

fn main() {
    // `scripts/bench` changes this text to time a rebuild.
    mount_to_body(|| (option_env!("BENCH_EDIT"), app::mail::Example()));
}
