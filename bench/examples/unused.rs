mod app;

use leptos::prelude::*;
#[expect(unused_imports, reason = "the crate is linked, and no container is used")]
use leptos_attached::prelude::*;

fn main() {
    app::start(|_| view! { <div><p>"One"</p><p>"Two"</p></div> });
}
