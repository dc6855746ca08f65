//! A complete container in one screen. Read it to see how the others start.

use leptos::prelude::*;

use crate::{
    attached::{AttachedProperty, ContainerCss, IntoLive, Setter, Visitor},
    css,
};

static CSS: ContainerCss = ContainerCss::new("highlighter", css_file!("highlighter.css"));
static HIGHLIGHT: AttachedProperty<String> = AttachedProperty::new("Highlighter::highlight")
    .with_default(|| "currentColor".into())
    .with_check(|text| is_color(text), "Write a CSS color, like \"blue\" or \"#08f\".");

/// Outlines each descendant that asks for it. A Highlighter has no element of its own, and does not change
/// the layout.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! { <Highlighter><p>"Mind " <b {..Highlighter::highlight("blue")}>"this"</b></p></Highlighter> };
/// # });
/// ```
///
/// The stylesheet does not reach into a shadow root inside the Highlighter. Put another Highlighter there.
///
/// # Styling
/// An outlined element has `data-attached-highlight`, and its color in `--attached-highlight`.
#[component]
pub fn Highlighter(#[prop(optional)] children: Option<Children>) -> impl IntoView {
    let outlines = Visitor::new().marks(&[&HIGHLIGHT], |values, marks| {
        if let Some(color) = values.get(&HIGHLIGHT).filter(|color| !color.is_empty()) {
            marks.attribute("data-attached-highlight", "").style("--attached-highlight", color);
        }
    });
    outlines.css(&CSS).visit(children)
}

/// The setters of [`Highlighter()`].
#[non_exhaustive]
pub struct Highlighter {}

impl Highlighter {
    /// Gives the element a 4px solid outline in a CSS color. An empty string gives none.
    #[track_caller]
    pub fn highlight<Marker>(color: impl IntoLive<String, Marker>) -> Setter {
        HIGHLIGHT.set(color)
    }
}

fn is_color(text: &str) -> bool {
    // Only the warning needs the browser's opinion: CSS falls back from an unknown color by itself.
    let asks_browser = cfg!(debug_assertions) && !crate::page::SERVER;
    let is_known = || web_sys::css::supports_with_value("color", text) != Ok(false);
    text.is_empty() || css::is_single_value(text) && (!asks_browser || is_known())
}
