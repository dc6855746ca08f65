//! The first steps. Their code is the README's, which the tests run.

use leptos::prelude::*;

use crate::source::Source;

const README: &str = include_str!("../../README.md");

/// The README's block number `index` in `language`.
fn block(language: &str, index: usize) -> impl IntoView + use<> {
    let blocks = README.split("```").skip(1).step_by(2);
    let found = blocks.filter(|it| it.starts_with(language)).nth(index);
    let (_, code) =
        found.and_then(|it| it.split_once('\n')).unwrap_or_default();
    view! { <Source code/> }
}

pub fn view() -> AnyView {
    view! {
        <h2>"Add the crate"</h2>
        <p>
            "It is not published yet, so depend on a copy of its repository, by "
            <code>"path"</code> " or " <code>"git"</code> ". With Trunk, in "
            <code>"Cargo.toml"</code> ":"
        </p>
        {block("toml", 0)}
        <p>
            "With cargo-leptos, forward both features, and keep "
            <code>"<MetaTags/>"</code> " in the shell's " <code>"<head>"</code> ":"
        </p>
        {block("toml", 1)}
        <h2>"A first Grid"</h2>
        <p>
            "This is all of " <code>"src/main.rs"</code>
            ". There is no provider and no stylesheet to link. Rows and columns count from 1."
        </p>
        {block("rust", 0)}
        <p>
            "Put this " <code>"index.html"</code> " beside " <code>"Cargo.toml"</code>
            ", and run " <code>"trunk serve"</code> "."
        </p>
        {block("html", 0)}
        <h2>"A container of your own"</h2>
        <p>"Declare a property, and say what an element that carries it gets."</p>
        {block("rust", 1)}
        <p>
            "Next, copy a " <a href="#/recipes">"recipe"</a> ", or see "
            <a href="#/your-own">"what else a container can do"</a> "."
        </p>
    }
    .into_any()
}
