//! The Console as a lazy route. Its wasm, with the Workbench in it, is fetched when the route is first visited.

use leptos::prelude::*;
use leptos_router::{LazyRoute, lazy_route};

use crate::console::Console;

pub struct LazyConsole;

#[lazy_route]
impl LazyRoute for LazyConsole {
    fn data() -> Self {
        Self
    }

    fn view(_this: Self) -> AnyView {
        view! { <Console/> }.into_any()
    }
}
