//! Signals that the server can read too, because they are kept in cookies.

use std::str::FromStr;

use cookie::{Cookie, SameSite, time::Duration};
use leptos::{prelude::*, wasm_bindgen::JsCast, web_sys::HtmlDocument};

#[cfg(feature = "ssr")]
fn all_cookies() -> Option<String> {
    let request = use_context::<axum::http::request::Parts>()?;
    let headers = request.headers.get_all("cookie").iter();
    Some(headers.filter_map(|header| header.to_str().ok()).collect::<Vec<_>>().join("; "))
}

#[cfg(not(feature = "ssr"))]
fn all_cookies() -> Option<String> {
    document().unchecked_into::<HtmlDocument>().cookie().ok()
}

/// Starts with the cookie's value, or with the default if that is missing or damaged.
pub fn cookie_signal<T>(name: &'static str) -> RwSignal<T>
where
    T: Default + FromStr + ToString + Send + Sync + 'static,
{
    let cookies = Cookie::split_parse_encoded(all_cookies().unwrap_or_default());
    let saved = cookies.flatten().find(|cookie| cookie.name() == name);
    let value =
        RwSignal::new(saved.and_then(|saved| saved.value().parse().ok()).unwrap_or_default());
    Effect::new(move || {
        let cookie = Cookie::build((name, value.with(T::to_string)))
            .path("/")
            .same_site(SameSite::Lax)
            .max_age(Duration::days(365))
            .build();
        _ = document().unchecked_into::<HtmlDocument>().set_cookie(&cookie.encoded().to_string());
    });
    value
}
