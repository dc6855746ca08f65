//! Tests of `src/attached/`.

mod bad_input;
mod by_width;
mod collect;
mod created_elsewhere;
mod dom_proxies;
mod empty_roots;
mod leaks;
mod model;
mod own_attributes;
mod parts;
mod precedence;
mod property;
mod props;
mod real_apps;
#[cfg(not(target_arch = "wasm32"))]
mod requests;
mod router;
#[cfg(not(target_arch = "wasm32"))]
mod server_html;
mod walk;
mod wrong_element;
