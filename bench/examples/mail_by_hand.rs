//! The hand-written mail client, as a whole app.

#[path = "../src/mail_by_hand.rs"]
mod app;

use leptos::prelude::*;

fn main() {
    // `scripts/bench` changes this text to time a rebuild.
    mount_to_body(|| (option_env!("BENCH_EDIT"), app::Mail()));
}
