//! An example's preview, with the files that it is made of.

use leptos::prelude::*;
use leptos_attached::prelude::*;

use crate::source::Source;

#[derive(Clone, Copy)]
pub struct Example {
    pub view: fn() -> AnyView,
    /// The name and the text of each Rust file.
    pub files: &'static [(&'static str, &'static str)],
    pub css: &'static [&'static str],
    /// Lines for `Cargo.toml`, if it needs more than Leptos and this crate.
    pub needs: &'static str,
    /// Whether it is a whole app, which can fill the window.
    pub is_app: bool,
}

/// `example!(name, css: tile cell)` is for `examples/name.rs`, with
/// `tile.css` and `cell.css`. List its files if it has several.
macro_rules! example {
    ($name:ident $(, css: $($css:ident)*)?) => {
        example!($name [concat!(stringify!($name), ".rs")] $(, css: $($css)*)?)
    };
    ($name:ident [$($file:expr),*] $(, css: $($css:ident)*)?) => {
        $crate::showcase::Example {
            view: || leptos::prelude::IntoAny::into_any($crate::examples::$name::Example()),
            files: &[$(($file, include_str!(concat!("examples/", $file)))),*],
            css: &[$($(include_str!(concat!("examples/css/", stringify!($css), ".css"))),*)?],
            needs: "",
            is_app: false,
        }
    };
}

pub(crate) use example;

/// The CSS that is shown with an example is the CSS that it runs with.
/// Its keys work while the focus is in it, unless it fills the window.
#[component]
pub fn Preview(
    example: Example,
    #[prop(optional)] fills_window: bool,
) -> impl IntoView {
    view! {
        <style>{example.css.concat()}</style>
        <div {..Shortcut::scope().when(!fills_window)} tabindex="-1"
            class=if example.is_app { "live app" } else { "live small" }>
            {(example.view)()}
        </div>
    }
}

#[component]
pub fn Showcase(example: Example) -> impl IntoView {
    let file = |&(name, code): &(&'static str, &'static str)| {
        view! { <Source {..Tabs::header(name)} code/> }
    };
    let css = (!example.css.is_empty()).then(|| {
        view! { <Source {..Tabs::header("style.css")} code=example.css.join("\n")/> }
    });
    let needs = example
        .needs
        .lines()
        .map(|line| view! { <code>{line}</code> " " });
    view! {
        <div class="showcase">
            <Preview example/>
            <Tabs label="Files of the example">
                {example.files.iter().map(file).collect_view()} {css}
            </Tabs>
            {(!example.needs.is_empty()).then(|| view! {
                <p class="needs">"Also add to Cargo.toml: " {needs.collect_view()}</p>
            })}
        </div>
    }
}
