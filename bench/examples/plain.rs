mod app;

use leptos::prelude::*;

fn main() {
    app::start(|_| view! { <div><p>"One"</p><p>"Two"</p></div> });
}
