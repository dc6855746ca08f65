//! What `build/` has read from the crate's source.

use leptos::prelude::*;

use crate::source::Source;

static SECTIONS: &[(&str, &str)] =
    &include!(concat!(env!("OUT_DIR"), "/reference.rs"));

#[component]
pub fn Reference(names: &'static [&'static str]) -> impl IntoView {
    let section = |name: &&'static str| {
        let (_, html) = SECTIONS.iter().find(|(its, _)| its == name)?;
        // HTML and blocks of CSS take turns.
        let pieces =
            html.split('\u{1}').enumerate().map(|(at, piece)| {
                if at % 2 == 0 {
                    view! { <div inner_html=piece/> }.into_any()
                } else {
                    view! { <Source code=piece/> }.into_any()
                }
            });
        Some(view! {
            <section class="reference" data-of=*name>{pieces.collect_view()}</section>
        })
    };
    (!names.is_empty()).then(|| {
        view! {
            <h2>"Reference"</h2>
            <p>
                "A " <code>"Live"</code> " takes a value, a signal or a closure. A "
                <code>"Binding"</code> " takes those too, and writes back to a signal. A "
                <code>"Length"</code> " is pixels, or CSS text such as "
                <code>"\"1rem\""</code> "."
            </p>
            {names.iter().map(section).collect_view()}
        }
    })
}
